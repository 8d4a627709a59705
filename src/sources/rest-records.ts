import type { Class } from '../../decorators/options.js'
import { copyModel } from '../access/model.js'
import { checkArgument } from '../check-argument.js'
import { blankInstance, classOf, isObject, type Bean } from '../classes.js'
import { ownText } from '../convert/own-text.js'
import { textOf } from '../convert/text-of.js'
import { DAY, timeOfDay } from '../convert/wall-clock.js'
import { alike } from '../json/alike.js'
import { withChanges, type Edits } from '../json/apply-changes.js'
import { DateSpellings } from '../json/date-spelling.js'
import { markHiddenEdits, omitAt } from '../json/hidden-edits.js'
import { ExactNumber } from '../json/json-text.js'
import type { JsonObject } from '../json/json-value.js'
import { factsOf, ownKindAt } from '../json/model-facts.js'
import { keepsRemoved, patchBetween, withRemovals } from '../json/patch.js'
import { Reader } from '../json/read.js'
import { RecordWriter } from '../json/record-writer.js'
import { Restorer, type Fidelity } from '../json/restore.js'
import { exposedName } from '../json/transformer.js'
import { isStructured, originOf, toPlain, UnsendableError, WireObject, type Wire } from '../json/wire.js'
import { setOnCopy } from '../objects/copy.js'
import { isBlank } from '../values.js'
import { DataSourceError } from './data-source-error.js'
import type { Filter, Id, Update } from './data-source.js'
import { holdsFile } from './multipart.js'
import type { RestSourceOptions } from './rest-options.js'

/** A record's whole JSON on each side of an edit, and what is sent for it. */
export interface Edit {
  readonly before: WireObject
  readonly after: WireObject
  readonly patch: WireObject
}

/** Turns the records of one source into JSON and back. */
export class RestRecords<T extends object> {
  readonly key: string
  readonly versionKey: string
  readonly #dates = new DateSpellings()

  constructor(
    readonly type: Class<T>,
    private readonly settings: RestSourceOptions<never>,
  ) {
    this.key = settings.key ?? 'id'
    this.versionKey = settings.versionKey ?? 'version'
  }

  readonly onWire = (name: string): string => exposedName(this.type, name)

  readonly isProperty = (key: string): boolean => factsOf(this.type).renamed.has(key)

  checkedId(id: unknown): Id {
    // A URL resolves dots, even escaped ones, which would address the whole collection.
    const fits = !isBlank(id) && id !== '.' && id !== '..'
    checkArgument(fits, `The source of ${this.type.name}`, `a saved record's "${this.key}"`, id)
    return id as Id
  }

  identify(item: T): { id: Id; version: unknown } {
    return { id: this.checkedId((item as Bean)[this.key]), version: (item as Bean)[this.versionKey] }
  }

  /** The record in what a server sent. It throws if that is none. */
  read(json: unknown, response?: Response): T {
    const record = this.settings.mapRecord ? this.settings.mapRecord(json, response) : json
    const key = this.onWire(this.key)
    // Asked of the JSON, since the class's defaults would make a record of anything.
    if (!isObject(record) || record[key] == null)
      throw new Error(
        `A record has no "${key}". If another property identifies it, name that as the source's "key".`,
      )
    const item = this.instanceOf(record)
    const [id, sent] = [(item as Bean)[this.key], originOf(item)?.json.get(key)]
    if (
      typeof id === 'number' &&
      Math.abs(id) > 2 ** 53 - 1 &&
      String(id) !== String(sent instanceof ExactNumber ? sent.text : sent)
    )
      throw new Error(
        `The ${key} ${String(record[key])} does not fit a number. Make it a string or a bigint.`,
      )
    return item
  }

  instanceOf(json: object): T {
    const item = new Reader(this.settings.transform, this.#dates).read(this.type, json)
    const origin = originOf(item)
    if (origin) origin.omit = this.settings.omit
    return item
  }

  /** A whole record, in which what nobody has touched is as it came. */
  whole(item: T): WireObject {
    return this.#restorer(item, 'exact')(this.#written(item))
  }

  creation(item: T): WireObject {
    const written = this.#written(item)
    markHiddenEdits(written, undefined, undefined, this.settings.transform)
    // A new record is all that its form shows, whatever JSON it was started from.
    const json = this.#restorer(item, originOf(item)?.isFromServer ? 'content' : 'spelling')(written)
    // The server assigns these, and a strict one refuses even an empty one.
    for (const key of this.settings.dialect ? [this.key, this.versionKey].map(this.onWire) : [])
      if (!json.get(key)) json.delete(key)
    return json
  }

  edit({ item, changes }: Update<T>): Edit {
    const edits: Edits = new Map()
    // Both are copies, so that they differ only by the changes.
    const [old, now] = [
      this.#written(withChanges(item, this.type, {})),
      this.#written(withChanges(item, this.type, changes as Bean, edits), edits),
    ]
    markHiddenEdits(now, old, edits, this.settings.transform)
    const restore = this.#restorer(item, 'exact')
    const [before, after] = [restore(old), restore(now)]
    return this.#versioned(item, {
      before,
      after,
      patch: patchBetween(before, after, this.settings.patch ?? 'nested'),
    })
  }

  /** The edit that is left if `saved` still has keys that were removed, which shows that the server merges. */
  removalsLeft({ before, after }: Edit, saved: T): Edit | undefined {
    const now = originOf(saved)?.json
    const left = [...after].filter(([key, value]) => keepsRemoved(before.get(key), value, now?.get(key)))
    if (!left.length) return undefined
    const patch = new WireObject(left.map(([key, value]) => [key, withRemovals(value, before.get(key))]))
    return this.#versioned(saved, { before: this.whole(saved), after, patch })
  }

  /** The edit that is left after `sent` went as multipart, which has no sure way to say null, a list, an object or a bare line feed. */
  leftByMultipart(sent: WireObject, saved: T): Edit | undefined {
    const now = originOf(saved)?.json
    if (!now || !this.settings.multipart || !holdsFile(this.body(sent))) return undefined
    const isLost = ([key, value]: [string, Wire]) => {
      const stored = now.get(key)
      const isSame =
        alike(value, stored) &&
        !(value instanceof WireObject && stored instanceof WireObject && !stored.size !== !value.size)
      const isFragile =
        value === null || isStructured(value) || (typeof value === 'string' && /[\r\n]/.test(value))
      return isFragile && !isSame && !holdsFile(toPlain(value, true))
    }
    const patch = new WireObject([...sent].filter(isLost))
    if (!patch.size) return undefined
    const before = this.whole(saved)
    return this.#versioned(saved, { before, after: new WireObject([...before, ...patch]), patch })
  }

  /** The id and the version of a record, as they came. */
  reference(item: T, json = this.whole(item)): WireObject {
    this.identify(item)
    const entries = [this.key, this.versionKey].map((name) => this.#entry(item, json, name))
    return new WireObject(entries.filter((entry): entry is [string, Wire] => entry[1] !== undefined))
  }

  /** Plain JSON. What cannot be sent is an `'invalid'` failure, on its field. */
  body(json: WireObject): JsonObject {
    return this.#sendable(() => toPlain(json, !!this.settings.multipart) as JsonObject)
  }

  /** A filter's value as the property's JSON would hold it. A transform sees the values of the `others`. */
  filterValue(property: string, value: unknown, others: readonly Filter[]): unknown {
    const instance = blankInstance(this.type) as Bean
    for (const other of others)
      if (other.operator === 'eq') setOnCopy(instance, {}, other.property, other.value)
    setOnCopy(instance, {}, property, value)
    const { wire, transformed } = this.#writer().property(instance, property)
    const isPlainValue = typeof wire === 'string' || typeof wire === 'number' || typeof wire === 'boolean'
    const own = ownKindAt(this.type, property)
    // A URL cannot carry an object.
    if (own && !isPlainValue) return ownText(own, value) ?? textOf(value)
    return isPlainValue && (transformed || (isObject(value) && !(value instanceof Date))) ? wire : value
  }

  /** One end of a range of dates, or a date to equal, as the server writes that property. */
  dateBound({ property, operator }: Filter, date: Date): Date | string {
    const spelling = this.#dates.of(this.type, property)
    if (spelling === 'instant') return date
    const past = spelling === 'day' && (operator === 'gte' || operator === 'lte') ? timeOfDay(+date) : 0
    return this.#dates.write(
      this.type,
      property,
      new Date(+date - past + (past && operator === 'gte' ? DAY : 0)),
    )
  }

  #writer(edits?: Edits): RecordWriter {
    return new RecordWriter(this.settings.transform, this.#dates, edits)
  }

  #written(item: object, edits?: Edits): WireObject {
    const instance = classOf(item) ? item : (copyModel(item, this.type, new Map()) as object)
    return this.#sendable(() => this.#writer(edits).writeRecord(instance))
  }

  /** Both sides of an edit go through one, which then reads the original JSON again only once. */
  #restorer(item: T, fidelity: Fidelity): (written: WireObject) => WireObject {
    const restorer = new Restorer(this.#writer(), fidelity, originOf(item)?.isFromServer)
    return (written) => {
      for (const path of this.settings.omit ?? []) omitAt(written, path.split('.'))
      return restorer.restore(written)
    }
  }

  #versioned(item: T, edit: Edit): Edit {
    const [key, version] = this.#entry(item, edit.before, this.versionKey)
    // A `version` that the form edits is no version of ours.
    if (version !== undefined && !edit.patch.has(key)) edit.patch.set(key, version)
    return edit
  }

  #entry(item: T, json: WireObject, name: string): [string, Wire | undefined] {
    const key = this.onWire(name)
    return [key, json.has(key) ? json.get(key) : this.#writer().write((item as Bean)[name])]
  }

  #sendable<R>(make: () => R): R {
    try {
      return make()
    } catch (cause) {
      if (!(cause instanceof UnsendableError)) throw cause
      const { path, message } = cause
      throw new DataSourceError('invalid', message, { errors: [{ path, message }], cause })
    }
  }
}
