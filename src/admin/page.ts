import { shallowRef } from 'vue'
import type { Query, DataSourceEvent } from '../sources/data-source.js'
import type { Bean } from '../classes.js'
import { kindOf } from '../sources/data-source-error.js'
import { sameData } from '../values.js'
import type { Schema } from './schema.js'
import { ShownQuery } from './shown-query.js'

/** Others' changes may come in bursts, which cost one request in this many milliseconds. */
const PAUSE = 300

/** The one page of records that a screen holds, kept up with the source. */
export class CurrentPage<T extends object> {
  readonly total = shallowRef<number>()
  readonly loading = shallowRef(true)
  readonly failure = shallowRef<{ readonly error: unknown }>()
  /** While the rows are being edited they stay the same records, wherever the query would put them by now. */
  pinned = false
  readonly #lister: ShownQuery<T>
  #items: readonly T[] = []
  #query?: Query
  /** The query that the rows on screen answer. */
  #shown?: Query
  #request?: {
    readonly controller: AbortController
    readonly overtaken: DataSourceEvent<T>[]
    again?: boolean
  }
  #timer?: ReturnType<typeof setTimeout>

  constructor(
    private readonly schema: Schema<T>,
    /** Told which page is the last, when the one asked for is past it. */
    private readonly onPastEnd: (last: number) => void,
  ) {
    this.#lister = new ShownQuery(
      schema.records.source,
      schema.filters.map(({ column }) => column.name),
    )
  }

  get items(): readonly T[] {
    return this.#items
  }

  /** Fetches a page. Only the latest request counts. */
  load(wanted: Query): Promise<void> {
    const query = (this.#query = this.#shown && sameData(wanted, this.#shown) ? this.#shown : wanted)
    this.loading.value = true
    // Rows that are on their way out take no more edits.
    this.#lock(query !== this.#shown)
    for (const related of this.schema.relations.values()) related.expire()
    return this.#fetch()
  }

  receive(event: DataSourceEvent<T>): void {
    this.#request?.overtaken.push(event)
    this.#hold(this.#after(this.#items, event))
    // Only the source knows whether the change moves a record onto the page, or off it.
    if (!this.pinned || event.type === 'missed') this.reloadSoon()
  }

  /** With no sign of loading, since nobody asked for it. */
  reloadSoon(): void {
    if (this.#request) this.#request.again = true
    else this.#timer ??= setTimeout(() => void this.#fetch(), PAUSE)
  }

  /** Fetches the same records again. */
  async catchUp(signal?: AbortSignal): Promise<void> {
    const { records } = this.schema
    const before = this.#items
    const ids = before.map((item) => records.idOf(item))
    const found = new Map((await records.fetch(ids, signal)).map((item) => [records.keyOf(item), item]))
    signal?.throwIfAborted()
    const events = before.map((old): DataSourceEvent<T> => {
      const item = found.get(records.keyOf(old))
      return item ? { type: 'updated', item } : { type: 'removed', id: records.idOf(old) }
    })
    this.#hold(events.reduce((items, event) => this.#after(items, event), this.#items))
  }

  /** Keeps records that the table has just created in view, for as long as the rows are pinned. */
  append(created: readonly T[]): void {
    if (created.length) this.#hold([...this.#items, ...created])
  }

  /** Merges the records beneath the table's draft. During a save that waits until this is called again. */
  show(): void {
    const { rows, relations } = this.schema
    for (const [path, related] of relations) related.prefetch(this.#items.map((item) => (item as Bean)[path]))
    if (!rows.committing) rows.refresh([...this.#items])
  }

  stop(): void {
    clearTimeout(this.#timer)
    this.#request?.controller.abort()
    this.#timer = this.#request = undefined
  }

  async #fetch(): Promise<void> {
    const query = this.#query
    if (!query) return
    this.stop()
    const request = (this.#request = { controller: new AbortController(), overtaken: [], again: false })
    const { signal } = request.controller
    try {
      if (this.pinned && query === this.#shown) await this.catchUp(signal)
      else await this.#list(query, signal, request.overtaken)
      if (!signal.aborted) this.failure.value = undefined
    } catch (error) {
      if (signal.aborted) return
      this.failure.value = { error }
      if (query !== this.#shown) {
        // The old rows would pass for the answer.
        this.#hold([])
        this.total.value = this.#shown = undefined
      }
    }
    if (signal.aborted) return
    this.#request = undefined
    this.loading.value = false
    this.#lock(false)
    if (request.again) this.reloadSoon()
  }

  async #list(query: Query, signal: AbortSignal, overtaken: readonly DataSourceEvent<T>[]): Promise<void> {
    const { records } = this.schema
    const { items, total } = await this.#lister.list(query, signal).catch((error: unknown) => {
      // Some servers have no page past their last, and do not say which that is.
      if (!query.offset || kindOf(error) !== 'notFound') throw error
      return this.#lister.list({ ...query, offset: 0 }, signal).then(({ total }) => {
        if (query.offset < total) throw error
        return { items: [], total }
      })
    })
    if (signal.aborted) return
    // Editing began meanwhile.
    if (this.pinned && query === this.#shown) return this.catchUp(signal)
    if (!items.length && query.offset > 0 && query.offset >= total)
      return this.onPastEnd(Math.max(1, Math.ceil(total / query.limit)))
    const held = new Map(this.#items.map((item) => [records.keyOf(item), item]))
    const latest = items.map((item) => {
      const other = held.get(records.keyOf(item))
      return other && records.isOlder(item, other) ? other : item
    })
    this.#shown = query
    this.total.value = total
    this.#hold(overtaken.reduce<readonly T[]>((all, event) => this.#after(all, event), latest))
  }

  /** The same array if the event changes nothing in it. */
  #after(items: readonly T[], event: DataSourceEvent<T>): readonly T[] {
    const { records } = this.schema
    const subject = records.subjectOf(event)
    const index = items.findIndex((item) => records.keyOf(item) === subject)
    if (index < 0 || event.type === 'missed') return items
    if (event.type === 'removed') return items.toSpliced(index, 1)
    return records.isNewer(event.item, items[index]!) ? items.with(index, event.item) : items
  }

  #lock(on: boolean): void {
    const { rows } = this.schema
    if (rows.readOnly !== on) rows.readOnly = on
  }

  #hold(items: readonly T[]): void {
    if (items === this.#items) return
    this.#items = items
    this.show()
  }
}
