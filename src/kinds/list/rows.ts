import { isReactive, isShallow, reactive, toRaw } from 'vue'
import { isObject } from '../../classes.js'
import { attach, joinForm, leaveForm, release, reload } from '../../fields/buffer.js'
import type { Host } from '../../fields/builder/abstract-field-builder.js'
import { change } from '../../fields/edit.js'
import { Field } from '../../fields/field.js'
import { FieldContainer } from '../../fields/group/field-container.js'
import { Container, type Access, type FieldNode, type Reread } from '../../fields/node.js'
import { outcomeValue } from '../../fields/outcome.js'
import { forEachBuilt } from '../../fields/tree.js'
import { ruleDraftOf, rulesFor } from '../../fields/validation.js'
import type { Copies } from '../../objects/copy.js'
import { batch, signal, track, trigger } from '../../reactivity.js'
import type { PropertyRules } from '../../scan/rules.js'
import { NONE } from '../../values.js'
import { editedObjects } from '../nested/shared-objects.js'
import { splitEachRules } from './each-rules.js'
import { mergeOrder } from './merge-order.js'
import type { RowTypes } from './row-types.js'
import { RowNode, type RowHolder } from './row.js'

/** What the rows, and the merging of them, need of their list. */
export interface RowsOwner extends FieldNode {
  readonly array: unknown[] | undefined
  readonly exists: boolean
  readonly rowTypes: RowTypes
  readonly keyProperty: string
  /** A long table leaves the rows that nobody edited as they are, valid or not. */
  readonly checksEditedRowsOnly: boolean
  /** An item's data, or that of an array of them. */
  recordOf(item: unknown): unknown
  rowLabel(index: number): string
  buildRowField(item: unknown): FieldNode
  copyRow(row: RowNode, copies: Copies): unknown
  /** Gives the draft other rows, as an edit. */
  arrange(next: (rows: readonly RowNode[]) => readonly RowNode[], adds?: boolean): void
}

/** The rows of a list: those loaded, those in the draft, and the fields built for them so far. */
export class Rows extends Container implements RowHolder, Host {
  readonly item = null
  readonly plainField = Field
  /** A copy of the loaded array, which its owner may change under us. */
  items: readonly unknown[] = NONE
  /** Sparse: a row is made when first asked for, so that opening a long list costs next to nothing. */
  #loaded: (RowNode | undefined)[] = []
  #complete = false
  /** The draft, once it is not simply what was loaded. Replaced, never changed. */
  #order?: readonly RowNode[]
  #lastKey = 0
  readonly #withField = new Map<FieldNode, RowNode>()
  /** The data of removed rows, whose items others may change in place. */
  readonly #seen = new Map<RowNode, unknown>()
  readonly #orderChanged = signal()
  readonly #fieldBuilt = signal()

  constructor(readonly list: RowsOwner) {
    super(list)
    new FieldContainer(this)
  }

  trackOrder(): void {
    track(this.#orderChanged)
  }

  get length(): number {
    this.trackOrder()
    return (this.#order ?? this.items).length
  }

  /** The draft's own order, if it has one. */
  get order(): readonly RowNode[] | undefined {
    this.trackOrder()
    return this.#order
  }

  get all(): readonly RowNode[] {
    return this.order ?? this.loaded
  }

  get loaded(): readonly RowNode[] {
    if (!this.#complete) {
      this.#loaded = this.items.map((_, i) => this.#loaded[i] ?? this.create(this.items[i], i))
      this.#complete = true
    }
    return this.#loaded as RowNode[]
  }

  /** Every row that exists as an object so far. */
  get made(): RowNode[] {
    return [
      ...(Object.values(this.#loaded) as RowNode[]),
      ...(this.#order?.filter((row) => row.origin < 0) ?? []),
    ]
  }

  at(index: number): RowNode | undefined {
    const { order } = this
    if (order || !(index in this.items)) return order?.[index]
    return (this.#loaded[index] ??= this.create(this.items[index], index))
  }

  create(item: unknown, origin = -1): RowNode {
    return new RowNode(this, ++this.#lastKey, toRaw(item), origin)
  }

  rowOf(field: FieldNode): RowNode {
    return this.#withField.get(field)!
  }

  /** A row's field if it has one. Otherwise the caller hears when it gets one. */
  peekField(row: RowNode): FieldNode | undefined {
    return row.built ?? track(this.#fieldBuilt)
  }

  fieldOf(row: RowNode): FieldNode {
    return row.built ?? batch(() => this.#build(row))
  }

  /** What a loaded row's item held when the row was removed. */
  lastSeen(row: RowNode): unknown {
    if (!this.#seen.has(row)) this.#seen.set(row, this.list.recordOf(row.source))
    return this.#seen.get(row)
  }

  /** Sets the draft's rows. Undefined stands for those loaded. */
  arrange(order: readonly RowNode[] | undefined): void {
    for (const row of this.#order ?? []) row.position = -1
    this.#loaded.forEach((row, i) => (row!.position = order ? -1 : i))
    order?.forEach((row, i) => {
      row.position = i
      // One that an undo brings back from before the last write.
      if (row.built && !this.#withField.has(row.built)) {
        this.#withField.set(row.built, row)
        joinForm(row.built)
      }
    })
    this.#order = order
    if (order) this.#loaded.forEach((row) => row!.position < 0 && this.lastSeen(row!))
    this.#withField.forEach((row, field) => {
      // A row's name is its place.
      if (field.key !== String(row.position))
        Object.assign(field, { key: String(row.position) }).reconfigured()
      if (row.position < 0) release(field)
      this.noteModified(field, field.modified)
    })
    const { counts } = this
    this.counts = undefined
    counts?.release()
    trigger(this.#orderChanged)
  }

  /**
   * Takes a newly loaded array. `loaded` holds, at their places in it, the rows that carry on, and `order` is the
   * draft if that is to differ. The fields of all other rows go.
   */
  replace(
    items: readonly unknown[],
    loaded: (RowNode | undefined)[],
    order?: readonly RowNode[],
    reread?: Reread,
  ): void {
    for (const row of this.made) row.origin = row.position = -1
    loaded.forEach((row, i) => Object.assign(row!, { origin: i, source: toRaw(items[i]) }))
    this.items = items
    this.#loaded = loaded
    this.#complete = false
    this.#seen.clear()
    this.arrange(order)
    for (const [field, row] of [...this.#withField]) {
      if (row.origin < 0 && row.position < 0) {
        leaveForm(field)
        this.#withField.delete(field)
        // A new row has nothing of the model beneath it, so our own write leaves all of its draft.
      } else if (row.origin >= 0 || reread?.merging !== false) reload(field, reread)
    }
  }

  override noteModified(field: FieldNode, modified: boolean): void {
    const row = this.#withField.get(field)
    const counts = modified && !!row && row.position >= 0
    const joinsByEdit = this.list.checksEditedRowsOnly && row && row.origin >= 0
    if (joinsByEdit && counts !== this.modifiedFields.has(field))
      this.counts?.[counts ? 'add' : 'delete'](field)
    super.noteModified(field, counts)
  }

  override lacks(field: FieldNode): boolean {
    return this.#withField.get(field)?.removed ?? (this.trackOrder(), true)
  }

  override labelFor(field: FieldNode): string {
    return this.list.rowLabel(Number(field.key))
  }

  members(): Iterable<FieldNode> {
    if (!this.list.checksEditedRowsOnly) return this.all.map((row) => this.fieldOf(row))
    this.trackOrder()
    return [...this.#withField]
      .filter(([field, row]) => row.position >= 0 && (row.origin < 0 || this.modifiedFields.has(field)))
      .sort(([, a], [, b]) => a.position - b.position)
      .map(([field]) => field)
  }

  built(): Iterable<FieldNode> {
    return this.#withField.keys()
  }

  member(name: string): FieldNode | undefined {
    const row = /^\d+$/.test(name) ? this.at(Number(name)) : undefined
    return row && this.fieldOf(row)
  }

  get target(): object | null {
    return this.list.array ?? NONE
  }

  /** Each row's outcome. A row that has no fields has no edits, so its item stands for it, unless another place has some. */
  get view(): unknown[] {
    const onDemand = this.list.checksEditedRowsOnly
    const edited = new Set(onDemand ? editedObjects(this) : NONE)
    return this.all.map((row) => {
      const field = onDemand && !edited.has(row.source) ? this.peekField(row) : this.fieldOf(row)
      return field ? outcomeValue(field) : row.source
    })
  }

  override isNew(field: FieldNode): boolean {
    return this.rowOf(field).isNew
  }

  /** Takes back all that was done to a row. */
  revert(row: RowNode): void {
    if (row.origin < 0) return this.remove(row)
    change(this.list, () => {
      if (row.position < 0)
        this.list.arrange((rows) => mergeOrder(rows, this.loaded, (other) => other === row), true)
      row.built?.dialog?.cancel()
      row.built?.face.discard()
    })
  }

  remove(row: RowNode): void {
    batch(() => {
      // An open dialog would go on taking the form's undo.
      if (row.built && !this.list.face.readOnly) forEachBuilt(row.built, (field) => field.dialog?.cancel())
      if (row.position >= 0) this.list.arrange((rows) => rows.toSpliced(row.position, 1))
    })
  }

  read(field: FieldNode): unknown {
    return this.itemOf(this.rowOf(field))
  }

  /** The items of a `reactive()` array must be written through their own proxies, or nobody sees the commit. */
  itemOf({ source }: RowNode): unknown {
    const { array } = this.list
    return isObject(source) && isReactive(array) && !isShallow(array) ? reactive(source) : source
  }

  peek(): undefined {
    return undefined
  }

  /** A row's own rules, which come from `each`, see the object that holds the list. */
  override get ruleDraft(): object {
    return ruleDraftOf(this.list)
  }

  accessTo(): Access {
    return 'write'
  }

  rulesFor(): PropertyRules | undefined {
    // In this order, since `rules` asks every level above, and asking twice at each would double the work.
    const rules = this.list.rowTypes.plain ? rulesFor(this.list) : undefined
    return rules && splitEachRules(rules).row
  }

  #build(row: RowNode): FieldNode {
    const field = this.list.buildRowField(row.source)
    this.#withField.set((row.built = field), row)
    attach(field, this, String(row.position))
    if (row.origin < 0 && row.position >= 0) this.counts?.add(field)
    trigger(this.#fieldBuilt)
    return field
  }
}
