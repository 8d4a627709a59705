import type { Changes } from '../binder/binder.js'

/** What identifies a record. */
export type Id = string | number

/** One condition of a query. `contains` ignores case, and `in` takes an array. */
export interface Filter {
  /** The property to test. */
  readonly property: string
  /** Equals, contains, at least, at most, or one of. */
  readonly operator: 'eq' | 'contains' | 'gte' | 'lte' | 'in'
  /** What to compare with, in the model's type. */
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
  /** Conditions on single properties. */
  readonly filters?: readonly Filter[]
  /** Records that tie come in the order of their ids, so that pages never overlap. */
  readonly sort?: Sort
  /** How many matching records to skip. */
  readonly offset: number
  /** The most records to return. */
  readonly limit: number
}

/** One page of a list. */
export interface Page<T> {
  /** The records, in the query's order. */
  readonly items: readonly T[]
  /** How many records match, on all pages. */
  readonly total: number
}

/** A change to one record. */
export interface Update<T> {
  /** The record as it was loaded, for its id and version. */
  readonly item: T
  /** The changed properties only. */
  readonly changes: Changes<T>
}

/** Several changes that succeed or fail together. A list binder's `changes` is one. */
export interface Batch<T> {
  /** The records to create. */
  readonly added: readonly T[]
  /** The records to update. */
  readonly changed: readonly Update<T>[]
  /** The records to delete, as they were loaded. */
  readonly removed: readonly T[]
}

/** What every call to a source takes. */
export interface CallOptions {
  /** Aborts the call, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal
  /** The same for each try of one creation, so that a retry after a lost reply makes no second record. */
  readonly requestId?: string
}

/** What a source can do with a query. Whatever is left out, it can. */
export interface Capabilities {
  /** Whether it takes `search`. */
  readonly search?: boolean
  /** Whether it sorts, or by which properties. */
  readonly sort?: boolean | readonly string[]
  /** Whether it filters, or with which operators: on every property, or on each of those named. */
  readonly filters?:
    boolean | readonly Filter['operator'][] | Readonly<Record<string, readonly Filter['operator'][]>>
  /** Whether it saves several records at once. It also needs a `batch` method for that. */
  readonly batch?: boolean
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
  /** A screen offers no more than this. */
  readonly capabilities?: Capabilities
  /** One page of the records that match. */
  list(query: Query, options?: CallOptions): Promise<Page<T>>
  /** One record. If there is none, the failure is `'notFound'`. */
  get(id: Id, options?: CallOptions): Promise<T>
  /** Resolves to the stored record, with its id and version. */
  create(item: T, options?: CallOptions): Promise<T>
  /** Resolves to the stored record, with its new version. */
  update(update: Update<T>, options?: CallOptions): Promise<T>
  /** Deletes a record. Pass it as it was loaded, for its id and version. */
  remove(item: T, options?: CallOptions): Promise<void>
  /** Resolves to the added and the changed records, each in the order given. Without it there is no bulk edit. */
  batch?(batch: Batch<T>, options?: CallOptions): Promise<{ added: T[]; changed: T[] }>
  /** Returns a function that ends the subscription. */
  subscribe?(listener: (event: DataSourceEvent<T>) => void): () => void
}
