import { toRaw } from 'vue'
import type { Claims, Plan, Transaction } from '../../binder/transaction.js'
import { isObject } from '../../values.js'
import type { AbstractField } from '../abstract-field.js'
import type { Row } from './row.js'
import type { Rows } from './rows.js'
import { weave } from './weave.js'

export const sameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, i) => Object.is(item, b[i]) || toRaw(item) === toRaw(b[i]))

/** Writes a list's rows in place, and then its order. The array and the items that stay keep their identity. */
export class ListPlan implements Plan {
  /** By row, for the edited rows. */
  readonly edits = new Map<Row, Plan>()
  /** What each row's item became, where the write made it another value. */
  readonly written = new Map<Row, unknown>()
  changes: unknown
  readonly #loaded: readonly unknown[]
  /** The rows as written, if that is not as they were loaded. */
  readonly order?: readonly Row[]
  readonly #sources?: readonly unknown[]

  constructor(
    rows: Rows,
    private readonly array: unknown[] | undefined,
    private readonly onWrite: (plan: ListPlan | undefined) => void,
    skipped?: Set<AbstractField>,
  ) {
    this.#loaded = rows.items
    this.order = rows.order
    this.#sources = rows.order?.map((row) => row.source)
    const edited = [...rows.modifiedFields]
      .map((field) => rows.rowOf(field))
      .sort((a, b) => a.position - b.position)
    for (const row of edited) {
      const plan = row.built!.plan(skipped)
      if (plan) this.edits.set(row, plan)
    }
  }

  claim(claims: Claims): void {
    this.edits.forEach((plan) => plan.claim?.(claims))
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
    if (!now || sameItems(now, this.#loaded) || !items.every(isObject) || !now.every(isObject)) return items
    // Someone else has changed the array since it was loaded. What they added stays in, and what they removed out.
    const before = new Set(this.#loaded.map(toRaw))
    const present = new Set<unknown>(now)
    const ours = items.map(toRaw).filter((item) => present.has(item) || !before.has(item))
    return weave<unknown>(ours, now, (item) => !before.has(item))
  }
}
