import { toRaw } from 'vue'
import { isObject, type Bean } from '../../classes.js'
import { sameData } from '../../values.js'
import type { RowNode } from './row.js'
import type { Rows } from './rows.js'

/** How many unclaimed items a row with no key is compared with, so that a long list is not searched for each. */
const REACH = 100

/** Finds the places of rows in a new array. */
export class RowMatch {
  /** Sparse, by place in the new array. */
  readonly places: (RowNode | undefined)[] = []
  readonly #taken = new Set<RowNode>()
  /** Keys that several items have, and that so identify none. */
  readonly #shared = new Set<unknown>()

  constructor(
    private readonly rows: Rows,
    private readonly items: readonly unknown[],
    private readonly itemOf = (row: RowNode) => row.source,
  ) {}

  has(row: RowNode): boolean {
    return this.#taken.has(row)
  }

  /** Whether a place has the very item of a row. */
  holds(index: number, row: RowNode): boolean {
    return Object.is(this.items[index], this.itemOf(row))
  }

  set(index: number, row: RowNode): void {
    this.#taken.add((this.places[index] = row))
  }

  /** The value of an item's key property, if that identifies it. */
  keyOf(item: unknown): unknown {
    const value = isObject(item) ? (item as Bean)[this.rows.list.keyProperty] : undefined
    return value === '' || this.#shared.has(value) ? undefined : (value ?? undefined)
  }

  /** By the item itself, or else by its key. */
  byIdentity(rows: readonly RowNode[]): this {
    this.#pair(rows, toRaw)
    if (rows.every((row) => this.has(row))) return this
    for (const items of [this.items, rows.map(this.itemOf)]) {
      const keys = new Set<unknown>()
      for (const key of items.map((item) => this.keyOf(item))) (keys.has(key) ? this.#shared : keys).add(key)
    }
    this.#pair(rows, (item) => this.keyOf(item))
    return this
  }

  /** Pairs rows with the items that hold their data, and perhaps a key and more that a server has filled in. */
  byContent(rows: readonly RowNode[], dataOf = this.itemOf): this {
    const { list } = this.rows
    const waiting = rows.filter((row) => !this.has(row))
    if (!waiting.length || list.rowTypes.plain) return this
    const free = [...this.items.keys()].filter((i) => !this.places[i]).reverse()
    const records: unknown[] = []
    const unset = (name: string, value: unknown) =>
      value === undefined || (name === list.keyProperty && !value)
    for (const row of waiting) {
      const data = list.recordOf(dataOf(row))
      for (let at = free.length - 1; at >= Math.max(0, free.length - REACH); at--) {
        const i = free[at]!
        if (!this.#fits(row, i) || !sameData(data, (records[i] ??= list.recordOf(this.items[i])), unset))
          continue
        this.set(i, row)
        free.splice(at, 1)
        break
      }
    }
    return this
  }

  /** Those whose key, if any, may be a class's default that a server replaces. */
  keyless(rows: readonly RowNode[]): RowNode[] {
    return rows.filter((row) => !this.has(row) && !this.keyOf(this.itemOf(row)))
  }

  /** Fills the gaps with new rows, and returns those. */
  complete(): Set<RowNode> {
    const added = new Set<RowNode>()
    this.items.forEach((item, i) => this.places[i] ?? added.add((this.places[i] = this.rows.create(item))))
    return added
  }

  /** A row's fields are those of one class. */
  #fits(row: RowNode, index: number): boolean {
    const { rowTypes } = this.rows.list
    return (
      rowTypes.plain ||
      (row.built?.info?.type ?? rowTypes.classFor(row.source)) === rowTypes.classFor(this.items[index])
    )
  }

  #pair(rows: readonly RowNode[], identify: (item: unknown) => unknown): void {
    const waiting = new Map<unknown, RowNode[]>()
    // Backwards, so that of equal values the first gets the first place.
    for (const row of rows.toReversed()) {
      const id = this.has(row) ? undefined : identify(this.itemOf(row))
      if (id === undefined) continue
      if (waiting.has(id)) waiting.get(id)!.push(row)
      else waiting.set(id, [row])
    }
    if (!waiting.size) return
    this.items.forEach((item, i) => {
      const row = this.places[i] ? undefined : waiting.get(identify(item))?.pop()
      if (row && this.#fits(row, i)) this.set(i, row)
    })
  }
}
