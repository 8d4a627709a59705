import { classToPlainFromExist } from 'class-transformer'
import type { Class } from '../../decorators/options.js'
import { cached } from '../convert/cached.js'
import { standInFor } from '../scan/property-type.js'
import { tellingKeys, watch } from '../scan/wire-name.js'
import { perProperty } from './per-property.js'

// class-transformer has no public reader for its decorators, so we watch it convert a stand-in.

/** The name that `@Expose` gives a property, even one that is excluded. */
export const exposedName = perProperty((owner, name) => {
  class Holder {
    // The keys of a Map are renamed, but never left out.
    entries = new Map([[name, null]])
  }
  let found = name
  watch((stop) => {
    const entries = tellingKeys((key) => ((found = key), stop()))
    const targetMaps = [{ target: Holder, properties: { entries: owner } }]
    classToPlainFromExist(new Holder(), { entries }, { targetMaps })
  })
  return found
})

/** The key and the value by which the `@Type` of a property names a subclass, or else its nearest base. */
export const discriminatorOf = (owner: Class, name: string, type: Class): [string, string] | undefined =>
  discriminators(owner, name)(type)

const discriminators = perProperty((owner, name) =>
  cached((type: Class) => {
    for (let at = type; at?.prototype; at = Object.getPrototypeOf(at) as Class) {
      const value = Object.create({ constructor: at }) as Record<string, string>
      const holder = Object.assign(new (standInFor(owner))(), { [name]: value })
      watch((stop) => classToPlainFromExist(holder, tellingKeys(stop), { ignoreDecorators: true }))
      const [entry] = Object.entries(value)
      if (entry) return entry
    }
  }),
)
