import type { Class } from '../../../decorators/options.js'
import { BindError } from '../../errors.js'
import { batch, signal, trigger } from '../../reactivity.js'
import type { Bean } from '../../classes.js'
import { isObject } from '../../values.js'
import { forEachBuilt } from '../walk.js'
import { origins } from '../draft/origins.js'
import { BufferedList } from './buffered-list.js'
import type { Row } from './row.js'
import type { RowType } from './row-types.js'
import { weave } from './weave.js'

/** A field for an array of objects or of plain values. Adding, removing and moving are buffered like any edit. */
export class ListField<Item = unknown> extends BufferedList<Item> {
  /** @internal Tells a table that `focus()` may be waiting for one of its cells. */
  readonly uncovered = signal()
  #sample?: Row

  /** The rows of the draft, in order. */
  get rows(): readonly Row<Item>[] {
    this.follow()
    return this.inner.all as readonly Row<Item>[]
  }

  /** The subclasses that can be added. Empty if there is no choice to make. */
  get types(): readonly RowType[] {
    return this.rowTypes.offered.map(({ label, type }) => ({ label: this.context.translate(label), type }))
  }

  /** @internal A row that is in no draft. Its fields format and parse values for the rows that have none. */
  get sampleRow(): Row<Item> {
    if (!this.#sample?.built || !this.inner.rowOf(this.#sample.built)) {
      this.#sample = this.inner.create(this.rowTypes.newItem(this.rowTypes.type))
      this.inner.fieldOf(this.#sample)
    }
    return this.#sample as Row<Item>
  }

  override get widget(): string {
    return this.options.widget ?? 'List'
  }

  /** Adds a row, at the end unless `index` says where. With no item, it starts from a new instance. */
  add(item?: Item, index?: number): Row<Item> {
    const source = item === undefined ? this.rowTypes.newItem() : item
    if (!this.holdsPlainValues && !isObject(source))
      throw new BindError(`A row of "${this.label}" needs an object.`)
    const row = this.inner.create(source)
    batch(() => {
      const at = this.#place(index, this.inner.length)
      // First, since a new row is validated through its fields, and write-through asks at once.
      this.inner.fieldOf(row)
      this.#arrange((rows) => rows.toSpliced(at, 0, row), true)
    })
    return row as Row<Item>
  }

  /** Takes a row out of the draft. */
  remove(row: Row<Item>): void {
    const { built } = this.#own(row)
    batch(() => {
      // An open dialog would go on taking the form's undo.
      if (built && !this.readOnly) forEachBuilt(built, (field) => field.dialog?.cancel())
      if (row.position >= 0) this.#arrange((rows) => rows.toSpliced(row.position, 1))
    })
  }

  /** Moves a row, so that it ends up at `index`. */
  move(row: Row<Item>, index: number): void {
    if (this.#own(row).position < 0) throw new BindError('A removed row cannot be moved. Revert it first.')
    const to = this.#place(index, this.inner.length - 1)
    if (to !== row.position) this.#arrange((rows) => rows.toSpliced(row.position, 1).toSpliced(to, 0, row))
  }

  /** Adds a copy of a row's draft after it, without the key that identifies the original. */
  duplicate(row: Row<Item>): Row<Item> {
    const copy = batch(() => this.copyRow(this.#own(row), new Map()))
    if (!this.holdsPlainValues) {
      if (!isObject(copy)) return this.add(undefined, row.position < 0 ? undefined : row.position + 1)
      // What the server keeps in the original, unknown to the class, is not the copy's.
      origins.delete(copy)
      const key = this.keyProperty
      const blank = this.rowTypes.newItem(this.rowTypes.classFor(copy)) as Bean
      if (key in blank) Reflect.set(copy, key, blank[key])
      else Reflect.deleteProperty(copy, key)
    }
    return this.add((copy ?? null) as Item, row.position < 0 ? undefined : row.position + 1)
  }

  clear(): void {
    if (this.nullable) this.present = false
    else if (this.inner.length) this.#arrange(() => [])
  }

  /** @internal */
  override uncover(): void {
    super.uncover()
    trigger(this.uncovered)
  }

  /** @internal Adds a row and opens its dialog, whose Cancel takes the row away again. */
  addInDialog(type?: Class): Row<Item> {
    const row = this.add(this.rowTypes.newItem(type) as Item)
    const { history } = this
    const step = history.last
    const dialog = row.built!.dialog!
    dialog.open()
    dialog.onCancel = () => history.retract(step) || this.remove(row)
    return row
  }

  /** @internal Appends items that are known to be valid, and builds no fields for them. */
  append(items: readonly Item[]): Row<Item>[] {
    const added = items.map((item) => this.inner.create(item))
    if (added.length) this.#arrange((rows) => rows.concat(added), true)
    return added as Row<Item>[]
  }

  /** @internal */
  reorder(rows: readonly Row[]): void {
    this.#arrange(() => rows)
  }

  /** @internal Makes all the edits in `action` one step to undo. */
  together(action: () => void): void {
    this.change(action)
  }

  /** @internal The draft's rows, with those removed since the load where they stood. */
  get rowsAndRemoved(): readonly Row<Item>[] {
    const { all, order } = this.inner
    return (order ? weave(all, this.inner.loaded, () => true) : all) as readonly Row<Item>[]
  }

  /** @internal */
  revert(row: Row): void {
    if (row.origin < 0) return this.remove(row as Row<Item>)
    this.together(() => {
      if (row.position < 0)
        this.#arrange((rows) => weave(rows, this.inner.loaded, (other) => other === row), true)
      row.built?.dialog?.cancel()
      row.built?.discard()
    })
  }

  #arrange(next: (rows: readonly Row[]) => readonly Row[], adds = false): void {
    this.follow()
    if (!this.name && Object.isFrozen(this.base)) {
      throw new BindError(
        'The array is frozen, so its rows cannot be added, removed or moved. Pass a copy of it.',
      )
    }
    this.change(() => {
      if (adds && this.nullable) this.ticked = true
      this.inner.arrange(next(this.inner.all))
    })
  }

  #own(row: Row<Item>): Row<Item> {
    if (row?.rows !== this.inner)
      throw new BindError(`That is not a row of "${this.label}". Take one from its rows.`)
    return row
  }

  #place(index: number | undefined, last: number): number {
    if (index !== undefined && !Number.isInteger(index))
      throw new BindError(`A row's index must be a whole number, not ${index}.`)
    return Math.max(0, Math.min(index ?? last, last))
  }
}
