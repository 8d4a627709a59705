import { classToPlainFromExist, Transform, type ClassTransformOptions } from 'class-transformer'
import type { Class } from '../../decorators/options.js'
import type { Bean } from '../scan/classes.js'
import { standInFor } from '../scan/property-type.js'
import { tellingKeys, watch } from '../scan/wire-name.js'
import { perProperty } from './per-property.js'

// class-transformer has no public reader for its decorators, and its own walk takes apart whatever it does not know.
// So we ask it about one property at a time, and walk the values ourselves.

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
export function discriminatorOf(owner: Class, name: string, type: Class): [string, string] | undefined {
  for (let at = type; at?.prototype; at = Object.getPrototypeOf(at) as Class) {
    const value = Object.create({ constructor: at }) as Record<string, string>
    const holder = Object.assign(new (recorderFor(owner, name))(), { [name]: value })
    watch((stop) => classToPlainFromExist(holder, tellingKeys(stop), { ignoreDecorators: true }))
    const [entry] = Object.entries(value)
    if (entry) return entry
  }
}

/** What a property's outgoing transforms made of its value. */
export interface Transformed {
  readonly value: unknown
  /** The conversion that a `@Type` of `String`, `Number` or `Boolean` asks for. */
  coerce?: (value: unknown) => unknown
}

let recorded: Transformed | undefined

const COERCIONS: Partial<Record<string, Transformed['coerce']>> = {
  string: String,
  number: Number,
  boolean: Boolean,
}

/** A subclass whose own transform runs last. It keeps the result, and hands on a function, which is not walked. */
const recorderFor = perProperty((owner, name) => {
  const Recorder = standInFor(owner)
  const record = ({ value }: { value: unknown }) => ((recorded = { value }), record)
  Transform(record, { toPlainOnly: true })(Recorder.prototype as object, name)
  return Recorder
})

/** Runs the outgoing transforms of one property on `value`. They see all of `instance` as their `obj`. */
export function transformOut(
  instance: Bean,
  owner: Class,
  name: string,
  value: unknown,
  options?: ClassTransformOptions,
): Transformed {
  // Until the transforms start, it shows an instance with just this property.
  let shown: Bean = Object.assign(new (recorderFor(owner, name))(), { [name]: undefined })
  const view = new Proxy(
    {},
    {
      get(_, key: string) {
        if (shown !== instance) return shown[key]
        const member = key === name ? value : instance[key]
        // A method that reads `#private` state needs the instance itself.
        return typeof member === 'function' && key !== 'constructor' ? member.bind(instance) : member
      },
      has: (_, key) => key in shown,
      ownKeys: () => Reflect.ownKeys(shown),
      getPrototypeOf: () => Reflect.getPrototypeOf(shown),
      getOwnPropertyDescriptor(_, key) {
        const descriptor = Reflect.getOwnPropertyDescriptor(shown, key)
        return descriptor && { ...descriptor, configurable: true }
      },
    },
  )
  const target = new Proxy(
    tellingKeys(() => (shown = instance)),
    {
      set(_, __, converted) {
        recorded!.coerce = COERCIONS[typeof converted]
        throw recorded
      },
    },
  )
  recorded = undefined
  try {
    classToPlainFromExist(view, target, { ...options, strategy: 'exposeAll', excludeExtraneousValues: false })
  } catch (error) {
    if (!recorded) throw error
  }
  const result = recorded ?? { value }
  recorded = undefined
  return result
}
