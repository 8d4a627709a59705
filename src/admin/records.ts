import type { Class } from '../../decorators/options.js'
import { copyModel } from '../access/model.js'
import type { Bean } from '../classes.js'
import { messageOf } from '../errors.js'
import { canFilter } from '../sources/capabilities.js'
import { Contradiction, kindOf, type DataSourceError } from '../sources/data-source-error.js'
import type { DataSource, DataSourceEvent, Id } from '../sources/data-source.js'
import { versionOf } from '../sources/version.js'
import { sameData } from '../values.js'

declare const process: { env: { NODE_ENV?: string } }

/** Tells the records of one source apart, and which of two copies is the later one. */
export class Records<T extends object> {
  readonly key: string
  readonly #versionKey: string
  #takesIds: boolean

  constructor(readonly source: DataSource<T>) {
    this.key = source.key ?? 'id'
    this.#versionKey = source.versionKey ?? 'version'
    this.#takesIds = canFilter(source, this.key, 'in')
  }

  idOf(item: T): Id {
    return (item as Bean)[this.key] as Id
  }

  /** The id as text, which is how a URL holds it. */
  keyOf(item: T): string {
    return String(this.idOf(item))
  }

  /** The record that an event is about. */
  subjectOf(event: DataSourceEvent<T>): string | undefined {
    if (event.type === 'missed') return undefined
    return event.type === 'removed' ? String(event.id) : this.keyOf(event.item)
  }

  isVersioned(item: T): boolean {
    return versionOf(item, this.#versionKey) != null
  }

  /** Without versions, whatever arrives last counts as newer. */
  isNewer(item: T, than: T): boolean {
    const [a, b] = [item, than].map((each) => versionOf(each, this.#versionKey))
    if (a == null || b == null) return true
    const difference = Number(a) - Number(b)
    return Number.isNaN(difference) ? String(a) > String(b) : difference > 0
  }

  /** Whether a reply to a request is out of date already. */
  isOlder(item: T, than: T): boolean {
    return this.isNewer(than, item) && !this.isNewer(item, than)
  }

  /** A copy of a deleted record, to be stored under an id of its own. */
  withoutIdentity(item: T, type: Class<T>): T {
    const copy = copyOf(item, type)
    for (const name of [this.key, ...(this.isVersioned(item) ? [this.#versionKey] : [])])
      Reflect.deleteProperty(copy, name)
    return copy
  }

  /** Those of the records that still exist. Only a `get` that finds none shows that one does not. */
  async fetch(ids: readonly unknown[], signal?: AbortSignal): Promise<readonly T[]> {
    const found = new Map((await this.#listed(ids, signal)).map((item) => [this.keyOf(item), item]))
    const items = ids.map(async (id) => found.get(String(id)) ?? this.#find(id as Id, signal))
    return (await Promise.all(items)).flatMap((item) => item ?? [])
  }

  /** Undefined if there is no such record. */
  async #find(id: Id, signal?: AbortSignal): Promise<T | undefined> {
    try {
      return await this.source.get(id, { signal })
    } catch (error) {
      if (kindOf(error) !== 'notFound') throw error
    }
  }

  /** Whether a conflict was about `newer`, a copy fetched after it, being another version than the one that was sent. */
  hasMovedOn(sent: T, newer: T, conflict: unknown): boolean {
    if (this.isVersioned(newer)) return this.isNewer(newer, sent)
    // With no versions, a 409 is about something else, such as a name that is taken.
    const { status } = conflict as DataSourceError
    return status === 412 || (status === undefined && !sameData(sent, newer))
  }

  async #listed(ids: readonly unknown[], signal?: AbortSignal): Promise<readonly T[]> {
    if (!this.#takesIds || !ids.length) return []
    const filters = [{ property: this.key, operator: 'in', value: ids }] as const
    try {
      return (await this.source.list({ filters, offset: 0, limit: ids.length }, { signal })).items
    } catch (error) {
      if (!(error instanceof Contradiction) && kindOf(error) !== 'invalid') throw error
      this.#takesIds = false
      if (process.env.NODE_ENV !== 'production')
        console.warn(
          `[fieldwright] Records are fetched one by one, since a list of ids failed. ${messageOf(error)}`,
        )
      return []
    }
  }
}

/** A commit writes to its item, so no two binders may share one. */
export const copyOf = <T extends object>(item: T, type: Class<T>): T => copyModel(item, type, new Map()) as T

/** Not `randomUUID`, which a page served over plain HTTP lacks. */
export const newRequestId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(4)), (n) => n.toString(16).padStart(8, '0')).join('')
