import type { Class } from '../../decorators/options.js'
import type { DataSource, Id, DataSourceEvent } from '../sources/data-source.js'
import { copyModel } from '../fields/draft/copy-model.js'
import type { Bean } from '../scan/classes.js'

/** Tells the records of one source apart, and which of two copies is the later one. */
export class Records<T extends object> {
  readonly key: string
  readonly #versionKey: string

  constructor(readonly source: DataSource<T>) {
    this.key = source.key ?? 'id'
    this.#versionKey = source.versionKey ?? 'version'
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

  /** Without versions, whatever arrives last counts as newer. */
  isNewer(item: T, than: T): boolean {
    const [a, b] = [item, than].map((each) => (each as Bean)[this.#versionKey])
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
    for (const name of [this.key, this.#versionKey]) Reflect.deleteProperty(copy, name)
    return copy
  }

  /** Those of the records that still exist, in one request. */
  async fetch(ids: readonly unknown[], signal?: AbortSignal): Promise<readonly T[]> {
    if (!ids.length) return []
    const filters = [{ property: this.key, operator: 'in', value: ids }] as const
    return (await this.source.list({ filters, offset: 0, limit: ids.length }, { signal })).items
  }
}

/** A commit writes to its item, so no two binders may share one. */
export const copyOf = <T extends object>(item: T, type: Class<T>): T => copyModel(item, type, new Map()) as T

/** Not `randomUUID`, which a page served over plain HTTP lacks. */
export const newRequestId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(4)), (n) => n.toString(16).padStart(8, '0')).join('')
