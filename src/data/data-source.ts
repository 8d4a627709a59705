import type { Changes } from '../binder/binder.js'

/** What identifies a record. */
export type Id = string | number

/** One condition of a query. `contains` ignores case, and `in` takes an array. */
export interface Filter {
  readonly property: string
  readonly operator: 'eq' | 'contains' | 'gte' | 'lte' | 'in'
  readonly value: unknown
}

/** The order of a query's records, or of a table's rows. */
export interface Sort {
  /** The property to sort by. */
  readonly property: string
  /** Defaults to false. */
  readonly descending?: boolean
}

/** Which records to list. All of its conditions must hold. */
export interface Query {
  /** Text to find, as it is, in whichever properties the source searches. */
  readonly search?: string
  readonly filters?: readonly Filter[]
  /** Records that tie come in the order of their ids, so that pages never overlap. */
  readonly sort?: Sort
  readonly offset: number
  readonly limit: number
}

/** One page of a list. */
export interface Page<T> {
  readonly items: readonly T[]
  /** How many records match, on all pages. */
  readonly total: number
}

/** A change to one record. */
export interface Update<T> {
  /** The record as it was loaded, for its id and version. */
  readonly item: T
  readonly changes: Changes<T>
}

/** Several changes that succeed or fail together. A list binder's `changes` is one. */
export interface Batch<T> {
  readonly added: readonly T[]
  readonly changed: readonly Update<T>[]
  readonly removed: readonly T[]
}

/** What every call to a source takes. */
export interface CallOptions {
  readonly signal?: AbortSignal
  /** The same for each try of one creation, so that a retry after a lost reply makes no second record. */
  readonly requestId?: string
}

/** Something that was committed. After `'missed'`, as on a reconnection, anything may have changed. */
export type DataSourceEvent<T> =
  | { readonly type: 'created' | 'updated'; readonly item: T }
  | { readonly type: 'removed'; readonly id: Id }
  | { readonly type: 'missed' }

/**
 * Where an admin screen reads and writes its records. Each result is a new object that the caller may keep and
 * change. A failure is a `DataSourceError`, and a write to a record whose version has moved on is a `'conflict'`.
 */
export interface DataSource<T extends object> {
  /** The property that identifies a record. Defaults to `'id'`. */
  readonly key?: string
  /** The property that grows with each change to a record. Defaults to `'version'`. */
  readonly versionKey?: string
  list(query: Query, options?: CallOptions): Promise<Page<T>>
  get(id: Id, options?: CallOptions): Promise<T>
  create(item: T, options?: CallOptions): Promise<T>
  update(update: Update<T>, options?: CallOptions): Promise<T>
  remove(item: T, options?: CallOptions): Promise<void>
  /** Resolves to the added and the changed records, each in the order given. Without it there is no bulk edit. */
  batch?(batch: Batch<T>, options?: CallOptions): Promise<{ added: T[]; changed: T[] }>
  /** Returns a function that ends the subscription. */
  subscribe?(listener: (event: DataSourceEvent<T>) => void): () => void
}
