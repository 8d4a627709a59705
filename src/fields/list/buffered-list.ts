import { computed, toRaw, type ComputedRef } from 'vue'
import type { ListOptions } from '../../../decorators/list.js'
import type { Class } from '../../../decorators/options.js'
import type { Rebase } from '../../binder/rebase.js'
import type { Plan } from '../../binder/transaction.js'
import { BindError } from '../../errors.js'
import type { Bean } from '../../classes.js'
import type { FieldBuilderContext } from '../../scan/field-builder-context.js'
import type { PropertyRules } from '../../scan/rules.js'
import { NONE } from '../../rules/validation.js'
import { sameData, sameValue } from '../../values.js'
import type { AbstractField } from '../abstract-field.js'
import { CompositeField } from '../nested/composite-field.js'
import { copyModel } from '../draft/copy-model.js'
import type { Field } from '../field.js'
import { valuePlan } from '../draft/object-plan.js'
import { recordOf } from '../draft/record-of.js'
import { detach, type Copies } from '../draft/snapshot.js'
import { splitEachRules } from './each-rules.js'
import { ListPlan } from './list-plan.js'
import { mergeRows } from './merge-rows.js'
import { reloadRows } from './reload-rows.js'
import type { Row } from './row.js'
import { RowTypes } from './row-types.js'
import { Rows } from './rows.js'

/** A list's own part of an undo step. */
export type ListState = readonly [rows: readonly Row[], ticked: boolean]

/** How a list buffers its array. `ListField` adds the operations on rows. */
export abstract class BufferedList<Item> extends CompositeField<Item[] | null> {
  readonly #context: FieldBuilderContext
  #rows?: Rows
  #types?: RowTypes
  #written?: ListPlan
  #snapshot?: ComputedRef<unknown>

  constructor(context: FieldBuilderContext) {
    super()
    this.#context = context
  }

  /** The loaded array while nothing is modified; otherwise a detached copy that holds the draft. */
  get value(): Item[] | null {
    this.follow()
    if (!this.modified) return this.base as Item[] | null
    return (this.#snapshot ??= computed(() => (this.follow(), this.copyOut(new Map(), false)))).value as
      Item[] | null
  }

  set value(items: readonly Item[] | null) {
    if (items != null && !Array.isArray(items))
      throw new BindError(`"${this.path}" holds an array, not ${String(items)}.`)
    if (this.modified ? items === this.#snapshot?.value : items === this.base) return
    this.change(() => {
      const rows = this.inner
      const spare = new Map(rows.loaded.map((row) => [toRaw(row.source), row]))
      const reuse = (item: unknown) => {
        const row = spare.get(toRaw(item))
        spare.delete(toRaw(item))
        row?.built?.discard()
        return row ?? rows.create(item)
      }
      this.ticked = items != null
      rows.arrange((items as readonly unknown[] | null)?.map(reuse) ?? NONE)
    })
  }

  override get readOnly(): boolean {
    return super.readOnly || this.#unfit
  }

  override set readOnly(readOnly: boolean) {
    super.readOnly = readOnly
  }

  /** How many rows there are, in words. */
  get text(): string {
    return this.hasValue ? this.context.text('rowCount', { count: this.inner.length }) : ''
  }

  /** @internal */
  override get inner(): Rows {
    return (this.#rows ??= new Rows((widget) => this.parent!.fieldClass(widget), this as never))
  }

  /** @internal */
  override buildInner(): Rows | undefined {
    this.follow()
    return this.fault ? undefined : this.inner
  }

  /** @internal */
  get exists(): boolean {
    this.follow()
    return this.ticked || (!this.nullable && this.inner.length > 0)
  }

  /** @internal */
  get hasValue(): boolean {
    return this.exists && this.inner.length > 0
  }

  /** @internal */
  override get emptyValue(): unknown {
    const none = super.emptyValue
    return this.nullable || this.base == null ? none : NONE
  }

  /** @internal */
  get array(): unknown[] | undefined {
    return Array.isArray(this.base) ? this.base : undefined
  }

  /** @internal A long table leaves the rows that nobody edited as they are, valid or not. */
  get checksEditedRowsOnly(): boolean {
    return false
  }

  /** @internal */
  get holdsPlainValues(): boolean {
    return this.rowTypes.plain
  }

  /** @internal */
  get rowTypes(): RowTypes {
    return (this.#types ??= new RowTypes(this.#context.info, this.listOptions, this.array?.[0]))
  }

  /** @internal */
  get listOptions(): ListOptions<Bean> {
    return this.options as ListOptions<Bean>
  }

  /** @internal */
  get keyProperty(): string {
    return this.listOptions.key ?? 'id'
  }

  /** @internal An item's data, or that of an array of them. */
  recordOf(item: unknown): unknown {
    return this.holdsPlainValues ? item : recordOf(item, this.rowTypes.classFor(item), this)
  }

  /** @internal */
  rowLabel(index: number): string {
    const { rowLabel } = this.listOptions
    const name = rowLabel
      ? this.context.translate(rowLabel)
      : this.holdsPlainValues
        ? this.label
        : this.context.text('row')
    return index < 0 ? name : `${name} ${index + 1}`
  }

  /** @internal */
  buildRowField(item: unknown): AbstractField {
    return this.#context.builder.buildField(this.rowTypes.infoFor(item), this.inner)
  }

  /** @internal A detached copy of one row's draft. */
  copyRow(row: Row, copies: Copies): unknown {
    const field = this.inner.peekField(row)
    return field ? field.detached(copies) : this.#copyItem(row.source, copies)
  }

  /** @internal */
  capture(): ListState {
    return [this.inner.all, this.ticked]
  }

  /** @internal */
  restore(state: unknown): void {
    const [rows, ticked] = state as ListState
    this.ticked = ticked
    this.inner.arrange(rows)
  }

  /** @internal */
  protected override get editsInDialog(): boolean {
    return false
  }

  /** @internal */
  protected override get ownRules(): PropertyRules | undefined {
    const { rules } = this
    return rules && this.exists && this.holdsPlainValues ? splitEachRules(rules).list : rules
  }

  /** @internal */
  protected override descends(rules: PropertyRules): boolean {
    return this.holdsPlainValues || super.descends(rules)
  }

  /** @internal */
  protected get target(): object | undefined {
    return this.array
  }

  /** @internal */
  differs(): boolean {
    const { order, items, modifiedFields } = this.inner
    const exists = this.ticked || (!this.nullable && (order ?? items).length > 0)
    if (!exists || this.base == null) return exists !== (this.base != null)
    if (!order) return modifiedFields.size > 0
    if (order.length !== items.length) return true
    if (!this.holdsPlainValues)
      return modifiedFields.size > 0 || order.some((row, i) => toRaw(row.source) !== toRaw(items[i]))
    return order.some(
      ({ built, source }, i) =>
        (built as Field | undefined)?.unparsed || !sameValue(built ? built.value : source, items[i]),
    )
  }

  /** @internal */
  protected take(value: unknown): void {
    this.base = this.computed ? this.readSource() : value
    this.ticked = this.base != null
    this.#types = undefined
    // Asked now, so that a list with no class for its items fails when it is bound.
    void this.rowTypes
    reloadRows(this.inner, this.#items())
    this.#checkArray()
  }

  /** @internal */
  protected rebaseOn(value: unknown, keep: boolean, rebase: Rebase): void {
    const plan = this.#written
    const nulledByMe = this.base != null && !this.exists
    const before = this.inner.items
    this.#written = undefined
    if (!keep || (rebase.merging && this.ticked === (this.base != null) && !this.nullable))
      this.ticked = value != null
    this.base = value
    const items = this.#items()
    if (rebase.merging) {
      const overruled = mergeRows(this.inner, items, rebase)
      if (value == null && before.length) this.ticked &&= this.inner.length > 0
      const nulledInDialog = rebase.aside.some(
        (step) => (step.get(this) as ListState | undefined)?.[1] === false,
      )
      const moved = () => overruled || !sameData(this.recordOf(before), this.recordOf(items))
      if (nulledByMe && moved()) rebase.conflict(this)
      else if (nulledInDialog && moved()) rebase.moved(this)
    } else reloadRows(this.inner, items, { rebase, keep, plan })
    this.#checkArray()
    this.changed()
  }

  /** @internal */
  protected resetInput(): void {
    this.inner.arrange(NONE)
  }

  /** @internal */
  protected planInner(skipped?: Set<AbstractField>): Plan | undefined {
    if (!this.exists) return valuePlan(null)
    const plan = new ListPlan(this.inner, this.array, (done) => (this.#written = done), skipped)
    plan.changes = this.describeChanges(plan)
    return plan
  }

  /** @internal A server replaces an array whole, so its change is all of it. */
  protected describeChanges(_plan: ListPlan): unknown {
    return this.copyInner(new Map(), false)
  }

  /** @internal */
  protected copyInner(copies: Copies, loaded: boolean): unknown {
    if (this.#unfit) return detach(this.base, copies)
    const rows = this.inner
    if (loaded) return rows.items.map((item) => this.#copyItem(item, copies))
    return rows.all.map((row) => this.copyRow(row, copies))
  }

  /** A Set, say, has no rows to show, and a commit of the rows would drop all that it holds. */
  get #unfit(): boolean {
    return this.base != null && !this.array
  }

  #checkArray(): void {
    if (this.#unfit) this.failSource(new BindError(`"${this.path}" must hold an array, or null.`), true)
  }

  #copyItem(item: unknown, copies: Copies): unknown {
    return this.holdsPlainValues ? item : copyModel(item, this.rowTypes.classFor(item) as Class, copies)
  }

  #items(): readonly unknown[] {
    return toRaw(this.array)?.slice() ?? NONE
  }
}
