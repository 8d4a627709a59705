import type { ClassTransformOptions } from 'class-transformer'
import { toRaw } from 'vue'
import type { Class } from '../../decorators/options.js'
import { accessorsOf, classOf, readQuietly, type Bean } from '../classes.js'
import { isExcluded, wireName } from '../scan/wire-name.js'
import { sameData } from '../values.js'
import type { Edits } from './apply-changes.js'
import type { DateSpellings } from './date-spelling.js'
import { factsOf } from './model-facts.js'
import { perProperty } from './per-property.js'
import { exposedName } from './transformer.js'
import { keysByName, originOf, WireObject, type Wire } from './wire.js'
import { Writer, type Place, type Written } from './write.js'

/**
 * Writes a record for a server, with the fields that its class reads but does not write: accessors, and values such as
 * a password, which are hidden from the server's replies and not from the server.
 */
export class RecordWriter extends Writer {
  readonly #isWritten = perProperty((owner, name) => !!wireName(owner, name, this.options))
  readonly #isExcluded = perProperty((owner, name) => isExcluded(owner, name, this.options))

  constructor(
    options: ClassTransformOptions | undefined,
    private readonly dates: DateSpellings,
    private readonly edits?: Edits,
  ) {
    super(options)
  }

  override write(given: unknown, place?: Place): Wire | undefined {
    const json = super.write(given, place)
    const edits = json instanceof WireObject && this.edits?.get(toRaw(given) as object)
    if (!edits) return json
    const keys = keysByName(json)
    // The keys of a `toJSON()` need not be the properties' names.
    const keyOf = (name: string) =>
      keys.get(name) ?? (!json.instance || (!json.names && json.has(name)) ? name : [])
    json.edited = new Set([...edits.keys()].flatMap(keyOf))
    return json
  }

  /** A property's JSON, and whether a `@Transform` made it. */
  override property(instance: Bean, name: string): Written {
    const owner = classOf(instance)!
    const options = this.#isWritten(owner, name) ? this.options : { ...this.options, ignoreDecorators: true }
    const written = super.property(instance, name, options)
    const held = typeof written.wire === 'string' && !written.transformed && readQuietly(instance, name)
    return held instanceof Date ? { wire: this.dates.write(owner, name, held) } : written
  }

  protected override instance(instance: Bean, type: Class): WireObject {
    const json = super.instance(instance, type)
    const { editable, blank } = factsOf(type)
    const written = new Set(json.names!.values())
    const edits = this.edits?.get(instance)
    const came = originOf(instance)?.json
    for (const name of new Set([...editable, ...(edits?.keys() ?? [])])) {
      if (written.has(name) || this.#isExcluded(type, name)) continue
      const key = exposedName(type, name)
      const value = readQuietly(instance, name)
      const isDefault =
        !this.#isWritten(type, name) && !came?.has(key) && sameData(value, readQuietly(blank, name))
      if (!edits?.has(name) && (value === undefined || isDefault)) continue
      const { wire } = this.property(instance, name)
      json.names!.set(key, name)
      if (wire !== undefined) json.set(key, wire)
      // The property behind an accessor is no business of the server's, unless it came from there.
      if (accessorsOf(type.prototype as object).has(name) && !came?.has(`_${name}`)) json.delete(`_${name}`)
    }
    return json
  }
}
