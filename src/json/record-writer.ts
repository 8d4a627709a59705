import type { ClassTransformOptions } from 'class-transformer'
import { toRaw } from 'vue'
import type { Class } from '../../decorators/options.js'
import { setOnCopy, shallowCopy } from '../fields/draft/snapshot.js'
import { accessorsOf, classOf, readQuietly, type Bean } from '../scan/classes.js'
import { isExcluded, wireName } from '../scan/wire-name.js'
import { sameData } from '../values.js'
import type { Edits } from './apply-changes.js'
import type { DateSpellings } from './date-spelling.js'
import { factsOf } from './model-facts.js'
import { perProperty } from './per-property.js'
import { exposedName } from './transformer.js'
import { originOf, sameWire, Unsendable, WireObject, type Wire } from './wire.js'
import { Writer, type Place, type Written } from './write.js'

const OMIT = 'or name it in the source\'s "omit" if only the form needs it.'
const EXCLUDED = `is left out of the JSON by @Exclude or @Expose. Expose it, give the source its group in "transform", ${OMIT}`
const DROPPED = `is left out of the JSON by a @Transform or toJSON(). Have that return it, ${OMIT}`

/** What a source says about the JSON of its records. */
export interface RecordSettings {
  readonly transform?: ClassTransformOptions
  readonly omit?: readonly string[]
  readonly dates: DateSpellings
}

/** Writes a record for a server. Whatever a form can edit is in its JSON, or else marked as unsendable. */
export class RecordWriter extends Writer {
  readonly #isWritten = perProperty((owner, name) => !!wireName(owner, name, this.options))
  readonly #isExcluded = perProperty((owner, name) => isExcluded(owner, name, this.options))

  constructor(
    private readonly settings: RecordSettings,
    private readonly edits?: Edits,
  ) {
    super(settings.transform)
  }

  override write(given: unknown, place?: Place): Wire | undefined {
    const json = super.write(given, place)
    const edits = json instanceof WireObject && this.edits?.get(toRaw(given) as object)
    if (edits) this.#markEdits(json, given as Bean, edits)
    return json
  }

  /** A property's JSON, and whether a `@Transform` made it. */
  override property(instance: Bean, name: string): Written {
    const owner = classOf(instance)!
    if (this.settings.omit?.includes(name)) return {}
    if (this.#isExcluded(owner, name)) return { wire: new Unsendable(readQuietly(instance, name), EXCLUDED) }
    // What a class reads but does not write, such as a password, is hidden from the server's replies and not from it.
    const options = this.#isWritten(owner, name) ? this.options : { ...this.options, ignoreDecorators: true }
    const written = super.property(instance, name, options)
    const held = typeof written.wire === 'string' && !written.transformed && readQuietly(instance, name)
    return held instanceof Date ? { wire: this.settings.dates.write(owner, name, held) } : written
  }

  protected override instance(instance: Bean, type: Class): WireObject {
    const json = super.instance(instance, type)
    const { shapes, blank, isComputed } = factsOf(type)
    const written = new Set(json.names!.values())
    const edits = this.edits?.get(instance)
    const editable = [...shapes.values()].filter(({ options }) => !options.readOnly).map(({ name }) => name)
    for (const name of new Set([...editable, ...(edits?.keys() ?? [])])) {
      if (written.has(name) || isComputed(name)) continue
      const value = readQuietly(instance, name)
      const isDefault =
        !this.#isWritten(type, name) && !originOf(instance) && sameData(value, readQuietly(blank, name))
      if (!edits?.has(name) && (value === undefined || isDefault)) continue
      const key = exposedName(type, name)
      const { wire } = this.property(instance, name)
      json.names!.set(key, name)
      if (wire !== undefined) json.set(key, wire)
      // The property behind an accessor is no business of the server's, unless it came from there.
      const hasBacking = accessorsOf(type.prototype as object).has(name)
      if (hasBacking && !originOf(instance)?.json.has(`_${name}`)) json.delete(`_${name}`)
    }
    return json
  }

  #markEdits(json: WireObject, object: Bean, edits: ReadonlyMap<string, unknown>): void {
    const keys = new Map([...(json.names ?? [])].map(([key, name]) => [name, key]))
    const hasOwnKeys = !json.names && !!json.instance
    json.edited = new Set()
    for (const [name, before] of edits) {
      if (this.settings.omit?.includes(name)) continue
      const key = keys.get(name) ?? name
      const value = readQuietly(object, name)
      const isLost = hasOwnKeys ? !this.#showsInToJson(object, name, before) : value != null && !json.has(key)
      if (isLost) json.set(key, new Unsendable(value, DROPPED))
      if (!hasOwnKeys || json.has(key)) json.edited.add(key)
    }
  }

  /** Whether an edit makes a difference to what `toJSON()` gives. */
  #showsInToJson(object: Bean, name: string, before: unknown): boolean {
    if (sameData(before, readQuietly(object, name))) return true
    const undone = shallowCopy(object, classOf(object)!)
    setOnCopy(undone, object, name, before)
    const plain = new Writer(this.options)
    return !sameWire(plain.write(undone), plain.write(object))
  }
}
