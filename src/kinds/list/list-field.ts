import { isObject, type Bean } from '../../classes.js'
import { mistake } from '../../errors.js'
import { AbstractField } from '../../fields/abstract-field.js'
import { follow } from '../../fields/buffer.js'
import type { FieldBuilderContext } from '../../fields/builder/field-builder-context.js'
import type { HoldsRows, Row, RowType } from '../../fields/field-of.js'
import { writingTwin } from '../../fields/outcome.js'
import type { Copies } from '../../objects/copy.js'
import { origins } from '../../objects/origins.js'
import { privateState } from '../../objects/private-state.js'
import { batch } from '../../reactivity.js'
import { ListNode } from './list-node.js'
import { RowNode } from './row.js'

/** A field for an array of objects or of plain values. Adding, removing and moving are buffered like any edit. */
export class ListField<Item = unknown> extends AbstractField<Item[] | null> implements HoldsRows<Item> {
  readonly #node: ListNode

  /** @internal */
  constructor(context: FieldBuilderContext, node = new ListNode(context)) {
    super(node)
    this.#node = node
  }

  /** The loaded array while nothing is modified; otherwise a detached copy that holds the draft. */
  get value(): Item[] | null {
    return this.#node.value as Item[] | null
  }

  set value(items: readonly Item[] | null) {
    if (items != null && !Array.isArray(items)) throw mistake('wrongValue', this.path, 'array', items)
    batch(() => this.#node.holds(items) || this.#node.setValue(items))
  }

  /** How many rows there are, in words. */
  get text(): string {
    const { hasValue, form, inner } = this.#node
    return hasValue ? form.text('rowCount', { count: inner.length }) : ''
  }

  get empty(): boolean {
    return this.#node.empty
  }

  override get widget(): string {
    return this.options.widget ?? 'List'
  }

  override get readOnly(): boolean {
    const node = this.#node
    // Its rows are not those of another place that holds the same array, and is editing it.
    return super.readOnly || node.unfit || (!node.modified && !!writingTwin(node))
  }

  override set readOnly(readOnly: boolean) {
    super.readOnly = readOnly
  }

  get rows(): readonly Row<Item>[] {
    follow(this.#node)
    return this.#node.inner.all as never
  }

  get types(): readonly RowType[] {
    const { rowTypes, form } = this.#node
    return rowTypes.offered.map(({ label, type }) => ({ label: form.translate(label), type }))
  }

  add(item?: Item, index?: number): Row<Item> {
    const { rowTypes, inner } = this.#node
    const source = item === undefined ? rowTypes.newItem() : item
    if (!rowTypes.plain && !isObject(source)) throw mistake('badRowItem', this.label)
    const row = inner.create(source)
    batch(() => {
      const at = placeWithin(index, inner.length)
      // First, since a new row is validated through its fields, and write-through asks at once.
      inner.fieldOf(row)
      this.#node.arrange((rows) => rows.toSpliced(at, 0, row), true)
    })
    return row as never
  }

  remove(row: Row<Item>): void {
    this.#node.inner.remove(this.#own(row))
  }

  move(given: Row<Item>, index: number): void {
    const row = this.#own(given)
    if (row.position < 0) throw mistake('rowRemoved')
    const to = placeWithin(index, this.#node.inner.length - 1)
    if (to !== row.position)
      this.#node.arrange((rows) => rows.toSpliced(row.position, 1).toSpliced(to, 0, row))
  }

  duplicate(given: Row<Item>): Row<Item> {
    const { rowTypes, keyProperty: key } = this.#node
    const row = this.#own(given)
    const copies: Copies = new Map()
    const copy = batch(() => this.#node.copyRow(row, copies))
    const after = row.position < 0 ? undefined : row.position + 1
    if (rowTypes.plain) return this.add((copy ?? null) as Item, after)
    if (!isObject(copy)) return this.add(undefined, after)
    copies.forEach((each) => privateState.separate?.(each as object, false))
    // What the server keeps in the original, unknown to the class, is not the copy's.
    origins.delete(copy)
    const blank = rowTypes.newItem(rowTypes.classFor(copy)) as Bean
    if (key in blank) Reflect.set(copy, key, blank[key])
    else Reflect.deleteProperty(copy, key)
    return this.add(copy as Item, after)
  }

  clear(): void {
    if (this.#node.nullable) this.present = false
    else if (this.#node.inner.length) this.#node.arrange(() => [])
  }

  /** Goes to the first invalid row. If the fault is in the whole, it goes to the one edited last. */
  override focus(): void {
    this.#node.focus()
  }

  #own(row: unknown): RowNode {
    if (row instanceof RowNode && row.rows === this.#node.inner) return row
    throw mistake('notARow', this.label)
  }
}

function placeWithin(index: number | undefined, last: number): number {
  if (index !== undefined && !Number.isInteger(index)) throw mistake('badRowIndex', index)
  return Math.max(0, Math.min(index ?? last, last))
}
