import { toRaw } from 'vue'
import type { ListOptions } from '../../../decorators/list.js'
import type { Bean } from '../../classes.js'
import { BindError } from '../../errors.js'
import { follow, readSource } from '../../fields/buffer.js'
import type { FieldBuilderContext } from '../../fields/builder/field-builder-context.js'
import { change } from '../../fields/edit.js'
import { failSource } from '../../fields/external-errors.js'
import { nodeOf } from '../../fields/node-of.js'
import type { FieldNode, Reread } from '../../fields/node.js'
import { outcomeCopy } from '../../fields/outcome.js'
import type { Plan } from '../../fields/transaction.js'
import { forEachBuilt } from '../../fields/tree.js'
import { detach, type Copies } from '../../objects/copy.js'
import { signal, trigger } from '../../reactivity.js'
import type { PropertyRules } from '../../scan/rules.js'
import { NONE, sameData } from '../../values.js'
import { CompositeNode } from '../nested/composite-node.js'
import { copyModel, revived } from '../nested/copy-model.js'
import { recordOf } from '../nested/record-of.js'
import { noteEditor, noteHolder, otherEditors } from '../nested/shared-objects.js'
import { splitEachRules } from './each-rules.js'
import { ListPlan, sameItems, sameValues } from './list-plan.js'
import { RowMatch } from './match-rows.js'
import { mergeOrder } from './merge-order.js'
import { mergeRows, type ListState } from './merge-rows.js'
import { reloadRows } from './reload-rows.js'
import { RowTypes } from './row-types.js'
import type { RowNode } from './row.js'
import { Rows, type RowsOwner } from './rows.js'

/** The buffer of an array: its rows, and their order. */
export class ListNode extends CompositeNode implements RowsOwner {
  /** Tells a table that `focus()` may be waiting for one of its cells. */
  readonly uncovered = signal()
  readonly checksEditedRowsOnly: boolean = false
  readonly #rows = new Rows(this)
  #types?: RowTypes
  #written?: ListPlan
  #sample?: RowNode

  constructor(private readonly context: FieldBuilderContext) {
    super()
  }

  override get inner(): Rows {
    return this.#rows
  }

  override buildInner(): Rows | undefined {
    follow(this)
    return this.fault ? undefined : this.#rows
  }

  get exists(): boolean {
    follow(this)
    return this.ticked || (!this.nullable && this.#rows.length > 0)
  }

  get hasValue(): boolean {
    return this.exists && this.#rows.length > 0
  }

  override get emptyValue(): unknown {
    const none = super.emptyValue
    return this.nullable || this.loaded == null ? none : []
  }

  get array(): unknown[] | undefined {
    return Array.isArray(this.loaded) ? this.loaded : undefined
  }

  get target(): object | undefined {
    return this.array
  }

  /** A Set, say, has no rows to show, and a commit of the rows would drop all that it holds. */
  get unfit(): boolean {
    return this.loaded != null && !this.array
  }

  get rowTypes(): RowTypes {
    return (this.#types ??= new RowTypes(this.context.info, this.listOptions, this.array?.[0]))
  }

  get listOptions(): ListOptions<Bean> {
    return this.face.options as ListOptions<Bean>
  }

  get keyProperty(): string {
    return this.listOptions.key ?? 'id'
  }

  /** Also the lists elsewhere in the form that hold the same array. */
  override get twins(): readonly FieldNode[] {
    return [...super.twins, ...otherEditors(this.#rows).map(({ owner }) => owner!)]
  }

  /** A row that is in no draft. Its fields format and parse values for the rows that have none. */
  get sampleRow(): RowNode {
    if (!this.#sample?.built || !this.#rows.rowOf(this.#sample.built))
      this.#rows.fieldOf((this.#sample = this.#rows.create(this.rowTypes.newItem(this.rowTypes.type))))
    return this.#sample
  }

  /** The draft's rows, with those removed since the load where they stood. */
  get rowsAndRemoved(): readonly RowNode[] {
    const { all, order } = this.#rows
    return order ? mergeOrder(all, this.#rows.loaded, () => true) : all
  }

  recordOf(item: unknown): unknown {
    return this.rowTypes.plain ? item : recordOf(item, this.rowTypes.classFor(item), this)
  }

  rowLabel(index: number): string {
    const { rowLabel } = this.listOptions
    const name = rowLabel
      ? this.form.translate(rowLabel)
      : this.rowTypes.plain
        ? this.label
        : this.form.text('row')
    return index < 0 ? name : `${name} ${index + 1}`
  }

  buildRowField(item: unknown): FieldNode {
    return nodeOf(this.context.builder.buildField(this.rowTypes.infoFor(item), this.#rows))
  }

  /** A detached copy of one row's outcome. */
  copyRow(row: RowNode, copies: Copies): unknown {
    const node = this.#rows.peekField(row)
    return node ? outcomeCopy(node, copies) : this.#copyItem(row.source, copies)
  }

  arrange(next: (rows: readonly RowNode[]) => readonly RowNode[], adds = false): void {
    follow(this)
    if (!this.key && Object.isFrozen(this.loaded))
      throw new BindError(
        'The array is frozen, so its rows cannot be added, removed or moved. Pass a copy of it.',
      )
    change(this, () => {
      if (adds && this.nullable) this.ticked = true
      this.#rows.arrange(next(this.#rows.all))
    })
  }

  /** Appends items that are known to be valid, and builds no fields for them. */
  append(items: readonly unknown[]): RowNode[] {
    const added = items.map((item) => this.#rows.create(item))
    if (added.length) this.arrange((rows) => rows.concat(added), true)
    return added
  }

  setValue(items: readonly unknown[] | null): void {
    change(this, () => {
      const spare = new Map(this.#rows.loaded.map((row) => [row.source, row]))
      const reuse = (item: unknown) => {
        const row = spare.get(toRaw(item))
        spare.delete(toRaw(item))
        row?.built?.face.discard()
        return row ?? this.#rows.create(item)
      }
      this.ticked = items != null
      this.#rows.arrange(items?.map(reuse) ?? NONE)
    })
  }

  override onUncover(): void {
    trigger(this.uncovered)
  }

  override recount(): void {
    super.recount()
    noteEditor(this.#rows, this.modified && this.ticked ? this.array : undefined)
  }

  capture(): ListState {
    return [this.#rows.all, this.ticked]
  }

  restore(state: unknown): void {
    const [rows, ticked] = state as ListState
    this.ticked = ticked
    this.#rows.arrange(rows)
  }

  differs(): boolean {
    const { order, items, modifiedFields } = this.#rows
    const exists = this.ticked || (!this.nullable && (order ?? items).length > 0)
    if (!exists || this.loaded == null) return exists !== (this.loaded != null)
    if (!order) return modifiedFields.size > 0
    if (this.rowTypes.plain) return !sameValues(order, items)
    const sources = () => order.map(({ source }) => source)
    return modifiedFields.size > 0 || !sameItems(sources(), items)
  }

  take(value: unknown): void {
    this.loaded = this.computed ? readSource(this) : value
    this.ticked = this.loaded != null
    this.#types = undefined
    // Asked now, so that a list with no class for its items fails when it is bound.
    void this.rowTypes
    reloadRows(this.#rows, this.#items())
    this.#arrayLoaded()
  }

  rebase(value: unknown, keep: boolean, reread: Reread): void {
    const plan = this.#written
    const nulledByMe = this.loaded != null && !this.exists
    const nulledByThem = this.loaded != null && value == null && this.modified && !nulledByMe
    const before = this.#rows.items
    this.#written = undefined
    if (!keep || (reread.merging && this.ticked === (this.loaded != null) && !this.nullable))
      this.ticked = value != null
    this.loaded = value
    const items = this.#items()
    if (reread.merging) {
      const overruled = mergeRows(this.#rows, items, reread)
      if (value == null && before.length) this.ticked &&= this.#rows.length > 0
      const nulls = (state: unknown) => (state as ListState | undefined)?.[1] === false
      const nulledInDialog = reread.dialogEdits.some((step) => nulls(step.get(this)))
      const moved = () => overruled || !sameData(this.recordOf(before), this.recordOf(items))
      // A row that I edited and they deleted has a conflict of its own.
      const rowsConflict = nulledByThem && this.#rows.all.some(({ built }) => built?.conflicts.length)
      if ((nulledByMe && moved()) || (nulledByThem && !rowsConflict)) reread.conflict(this)
      else if (nulledInDialog && moved()) reread.moved(this)
    } else {
      // A list that needed no write may still have rows of its own, and one of them an edit made since.
      if (!plan && this.#rows.order) forEachBuilt(this, (node) => (keep ||= reread.keeps(node)))
      reloadRows(this.#rows, items, { reread, keep, plan })
    }
    this.#arrayLoaded()
    this.changed()
  }

  protected override isChangedInPlace(): boolean {
    return !sameItems(this.#items(), this.#rows.items)
  }

  protected override lacksEdited(items: unknown): boolean {
    const edited = this.#rows.made.filter((row) => row.origin >= 0 && !row.removed && row.built?.modified)
    const match = Array.isArray(items) && new RowMatch(this.#rows, toRaw(items)).byIdentity(edited)
    return edited.some((row) => match && !match.has(row))
  }

  resetInput(): void {
    this.#rows.arrange(NONE)
  }

  protected override get ownRules(): PropertyRules | undefined {
    const rules = super.ownRules
    return rules && this.exists && this.rowTypes.plain ? splitEachRules(rules).list : rules
  }

  protected override descends(rules: PropertyRules): boolean {
    return this.rowTypes.plain || super.descends(rules)
  }

  protected planInner(skipped?: Set<FieldNode>): Plan | undefined {
    const plan = new ListPlan(this.#rows, this.array, (done) => (this.#written = done), skipped)
    if (this.array && !plan.order && !plan.edits.size) return undefined
    plan.changes = this.describeChanges(plan)
    return plan
  }

  /** A server replaces an array whole, so its change is all of it. */
  protected describeChanges(_plan: ListPlan): unknown {
    return this.copyInner(new Map(), false)
  }

  protected copyInner(copies: Copies, loaded: boolean): unknown {
    if (this.unfit) return detach(this.loaded, copies)
    return loaded
      ? this.#rows.items.map((item) => this.#copyItem(item, copies))
      : this.#rows.all.map((row) => this.copyRow(row, copies))
  }

  #arrayLoaded(): void {
    noteHolder(this.#rows)
    if (this.unfit) failSource(this, new BindError(`"${this.face.path}" must hold an array, or null.`), true)
  }

  #copyItem(item: unknown, copies: Copies): unknown {
    if (!this.rowTypes.plain) return copyModel(item, this.rowTypes.classFor(item), copies)
    // A row has no field to read its date until it is shown.
    return this.info ? (revived([item], this.info) as unknown[])[0] : item
  }

  #items(): readonly unknown[] {
    return toRaw(this.array)?.slice() ?? NONE
  }
}
