import { toRaw } from 'vue'
import { isObject, type Bean } from '../../classes.js'
import type { FieldNode } from '../../fields/node.js'
import { outcomePlan } from '../../fields/outcome.js'
import type { Claim, Plan, Transaction } from '../../fields/transaction.js'
import { sameValue } from '../../values.js'
import { mergeOrder } from './merge-order.js'
import type { RowNode } from './row.js'
import type { Rows, RowsOwner } from './rows.js'

export const sameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, i) => Object.is(item, b[i]) || toRaw(item) === toRaw(b[i]))

/** Writes a list's rows in place, and then its order. The array and the items that stay keep their identity. */
export class ListPlan implements Plan {
  /** By row, for the edited rows. */
  readonly edits = new Map<RowNode, Plan>()
  /** What each row's item became, where the write made it another value. */
  readonly written = new Map<RowNode, unknown>()
  changes: unknown
  readonly #list: RowsOwner
  readonly #loaded: readonly unknown[]
  /** The rows as written, if that is not as they were loaded. */
  readonly order?: readonly RowNode[]
  readonly #sources?: readonly unknown[]
  readonly #origins?: readonly number[]

  constructor(
    rows: Rows,
    private readonly array: unknown[] | undefined,
    private readonly onWrite: (plan: ListPlan | undefined) => void,
    skipped?: Set<FieldNode>,
  ) {
    this.#loaded = rows.items
    this.#list = rows.list
    this.order = rows.order
    this.#sources = rows.order?.map((row) => row.source)
    this.#origins = rows.order?.map((row) => row.origin)
    const edited = [...rows.modifiedFields]
      .map((field) => rows.rowOf(field))
      .sort((a, b) => a.position - b.position)
    for (const row of edited) {
      const plan = outcomePlan(row.built!, skipped)
      if (plan) this.edits.set(row, plan)
    }
  }

  claim(claim: Claim): void {
    this.edits.forEach((plan) => plan.claim?.(claim))
    const isRewritten = this.order ?? this.#list.rowTypes.plain
    if (this.array && isRewritten) claim(this.array, '', this.#list.face.path, this.changes)
  }

  write(transaction: Transaction): unknown[] {
    this.edits.forEach((plan, row) => {
      const value = plan.write(transaction)
      if (toRaw(value) !== toRaw(row.source)) this.written.set(row, value)
    })
    this.onWrite(this)
    transaction.onRollback(() => this.onWrite(undefined))
    const { array } = this
    if (array && !this.order && !this.written.size) return array
    const items = this.#items()
    if (!array) return items
    if (sameItems(items, toRaw(array))) return array
    if (Object.isFrozen(array)) return Object.freeze(items) as unknown[]
    transaction.refill(array, items)
    return array
  }

  #items(): unknown[] {
    const items = (this.#sources ?? this.#loaded).slice()
    const order = this.order
    if (order) order.forEach((row, i) => this.written.has(row) && (items[i] = this.written.get(row)))
    else this.written.forEach((value, row) => (items[row.origin] = value))
    const now = toRaw(this.array)?.map(toRaw)
    if (!now || sameItems(now, this.#loaded)) return items
    // Someone else has changed the array during the save. What they added stays in, and what they removed out.
    const unclaimed = new Map<unknown, number[]>()
    this.#loaded.forEach((item, i) => unclaimed.get(toRaw(item))?.push(i) ?? unclaimed.set(toRaw(item), [i]))
    const theirs = now.map((item) => unclaimed.get(item)?.shift() ?? { item })
    const kept = new Set<unknown>(theirs)
    const ours = items.flatMap((item, i) => {
      const origin = this.#origins?.[i] ?? i
      return origin < 0 || kept.has(origin) || !sameItems([item], [this.#loaded[origin]])
        ? [{ origin, item }]
        : []
    })
    const byOrigin = new Map(ours.map((entry) => [entry.origin, entry]))
    const mine = new Set(items.map(toRaw).filter(isObject))
    const other = theirs.flatMap((at) =>
      typeof at === 'number' ? (byOrigin.get(at) ?? []) : mine.has(at.item as Bean) ? [] : at,
    )
    return mergeOrder<{ item: unknown }>(ours, other, () => true).map(({ item }) => item)
  }
}

/** Whether the rows of a list of plain values hold these values, by the equality of their fields. */
export const sameValues = (rows: readonly RowNode[], items: readonly unknown[]): boolean =>
  rows.length === items.length &&
  rows.every(({ built, source }, i) =>
    built ? !built.unparsed && built.same(built.face.value, items[i]) : sameValue(source, items[i]),
  )
