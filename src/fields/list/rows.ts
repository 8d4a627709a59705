import { isReactive, isShallow, reactive, toRaw } from 'vue'
import type { Rebase } from '../../binder/rebase.js'
import { batch, signal, track, trigger } from '../../reactivity.js'
import type { PropertyRules } from '../../scan/rules.js'
import { NONE } from '../../rules/validation.js'
import { isObject } from '../../values.js'
import type { AbstractField } from '../abstract-field.js'
import { FieldContainer, type Access, type FieldClasses } from '../group/field-container.js'
import { splitEachRules } from './each-rules.js'
import type { ListField } from './list-field.js'
import { Row } from './row.js'

/** The rows of a list: those loaded, those in the draft, and the fields built for them so far. */
export class Rows extends FieldContainer {
  readonly item = null
  /** A copy of the loaded array, which its owner may change under us. */
  items: readonly unknown[] = NONE
  /** Sparse: a row is made when first asked for, so that opening a long list costs next to nothing. */
  #loaded: (Row | undefined)[] = []
  #complete = false
  /** The draft, once it is not simply what was loaded. Replaced, never changed. */
  #order?: readonly Row[]
  #lastKey = 0
  readonly #withField = new Map<AbstractField, Row>()
  /** The data of removed rows, whose items others may change in place. */
  readonly #seen = new Map<Row, unknown>()
  readonly #orderChanged = signal()
  readonly #fieldBuilt = signal()

  constructor(
    fieldClass: FieldClasses,
    readonly list: ListField,
  ) {
    super(fieldClass, list)
  }

  trackOrder(): void {
    track(this.#orderChanged)
  }

  get length(): number {
    this.trackOrder()
    return (this.#order ?? this.items).length
  }

  /** The draft's own order, if it has one. */
  get order(): readonly Row[] | undefined {
    this.trackOrder()
    return this.#order
  }

  get all(): readonly Row[] {
    return this.order ?? this.loaded
  }

  get loaded(): readonly Row[] {
    if (!this.#complete) {
      this.#loaded = this.items.map((_, i) => this.#loaded[i] ?? this.create(this.items[i], i))
      this.#complete = true
    }
    return this.#loaded as Row[]
  }

  /** Every row that exists as an object so far. */
  get made(): Row[] {
    return [
      ...(Object.values(this.#loaded) as Row[]),
      ...(this.#order?.filter((row) => row.origin < 0) ?? []),
    ]
  }

  at(index: number): Row | undefined {
    const { order } = this
    if (order || !(index in this.items)) return order?.[index]
    return (this.#loaded[index] ??= this.create(this.items[index], index))
  }

  create(item: unknown, origin = -1): Row {
    return new Row(this, ++this.#lastKey, toRaw(item), origin)
  }

  rowOf(field: AbstractField): Row {
    return this.#withField.get(field)!
  }

  /** A row's field if it has one. Otherwise the caller hears when it gets one. */
  peekField(row: Row): AbstractField | undefined {
    return row.built ?? track(this.#fieldBuilt)
  }

  fieldOf(row: Row): AbstractField {
    return row.built ?? batch(() => this.#build(row))
  }

  /** What a loaded row's item held when the row was removed. */
  lastSeen(row: Row): unknown {
    if (!this.#seen.has(row)) this.#seen.set(row, this.list.recordOf(row.source))
    return this.#seen.get(row)
  }

  /** Sets the draft's rows. Undefined stands for those loaded. */
  arrange(order: readonly Row[] | undefined): void {
    for (const row of this.#order ?? []) row.position = -1
    this.#loaded.forEach((row, i) => (row!.position = order ? -1 : i))
    order?.forEach((row, i) => {
      row.position = i
      // One that an undo brings back from before the last write.
      if (row.built && !this.#withField.has(row.built)) {
        this.#withField.set(row.built, row)
        row.built.joinForm()
      }
    })
    this.#order = order
    if (order) this.#loaded.forEach((row) => row!.position < 0 && this.lastSeen(row!))
    this.#withField.forEach((row, field) => {
      field.rename(String(row.position))
      if (row.position < 0) field.release()
      this.noteModified(field, field.modified)
    })
    this.forgetTally()
    trigger(this.#orderChanged)
  }

  /**
   * Takes a newly loaded array. `loaded` holds, at their places in it, the rows that carry on, and `order` is the
   * draft if that is to differ. The fields of all other rows go.
   */
  replace(
    items: readonly unknown[],
    loaded: (Row | undefined)[],
    order?: readonly Row[],
    rebase?: Rebase,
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
        field.leaveForm()
        this.#withField.delete(field)
      } else if (rebase) field.rebase(rebase)
      else field.load()
    }
  }

  override noteModified(field: AbstractField, modified: boolean): void {
    const row = this.#withField.get(field)
    const counts = modified && !!row && row.position >= 0
    if (
      this.list.checksEditedRowsOnly &&
      row &&
      row.origin >= 0 &&
      counts !== this.modifiedFields.has(field)
    ) {
      this.tallies(field, counts)
    }
    super.noteModified(field, counts)
  }

  override lacks(field: AbstractField): boolean {
    return this.#withField.get(field)?.removed ?? (this.trackOrder(), true)
  }

  override labelFor(field: AbstractField): string {
    return this.list.rowLabel(Number(field.name))
  }

  members(): Iterable<AbstractField> {
    if (!this.list.checksEditedRowsOnly) return this.all.map((row) => this.fieldOf(row))
    this.trackOrder()
    return [...this.#withField]
      .filter(([field, row]) => row.position >= 0 && (row.origin < 0 || this.modifiedFields.has(field)))
      .sort(([, a], [, b]) => a.position - b.position)
      .map(([field]) => field)
  }

  built(): Iterable<AbstractField> {
    return this.#withField.keys()
  }

  member(name: string): AbstractField | undefined {
    const row = /^\d+$/.test(name) ? this.at(Number(name)) : undefined
    return row && this.fieldOf(row)
  }

  get target(): object | null {
    return this.list.array ?? NONE
  }

  /** Each row's draft. A row that has no fields has no edits, so its item stands for it. */
  get view(): unknown[] {
    const onDemand = this.list.checksEditedRowsOnly
    return this.all.map((row) => {
      const field = onDemand ? this.peekField(row) : this.fieldOf(row)
      return field ? field.draftValue : toRaw(row.source)
    })
  }

  read(field: AbstractField): unknown {
    return this.itemOf(this.rowOf(field))
  }

  /** The items of a `reactive()` array must be written through their own proxies, or nobody sees the commit. */
  itemOf({ source }: Row): unknown {
    const { array } = this.list
    return isObject(source) && isReactive(array) && !isShallow(array) ? reactive(source) : source
  }

  peek(): undefined {
    return undefined
  }

  /** A row's own rules, which come from `each`, see the object that holds the list. */
  override get ruleDraft(): object {
    return this.list.owningDraft
  }

  write(): never {
    throw new Error('A row is written by its list.')
  }

  accessTo(): Access {
    return 'write'
  }

  rulesFor(): PropertyRules | undefined {
    // In this order, since `rules` asks every level above, and asking twice at each would double the work.
    const rules = this.list.holdsPlainValues ? this.list.rules : undefined
    return rules && splitEachRules(rules).row
  }

  #build(row: Row): AbstractField {
    const field = this.list.buildRowField(row.source)
    this.#withField.set((row.built = field), row)
    field.attach(this, String(row.position))
    if (row.origin < 0 && row.position >= 0) this.tallies(field, true)
    trigger(this.#fieldBuilt)
    return field
  }
}
