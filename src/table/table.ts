import { computed, markRaw, shallowRef } from 'vue'
import { stateOf } from '../access/field.js'
import { formOf } from '../access/form.js'
import { builtField, fieldOf, invalidRows } from '../access/list.js'
import type { AbstractField } from '../fields/abstract-field.js'
import type { Row } from '../fields/field-of.js'
import type { ListField } from '../kinds/list/list-field.js'
import { addEnglishTexts, type Params } from '../messages/catalogue.js'
import { tableTexts } from '../messages/en/table.js'
import { batch } from '../reactivity.js'
import { cellShows, cellText, peekCell } from './cells.js'
import { columnsOf, type Column } from './columns.js'
import { Cursor } from './cursor.js'
import { memoryOf, type Memory, type OpenCell } from './memory.js'
import type { TableOptions } from './options.js'
import { RowSelection } from './row-selection.js'
import { TableView } from './view.js'

/** The fields that have had their `cellField` settings. */
const configured = new WeakSet<AbstractField>()

const isListed = (row: Row | undefined) => !!row && !(row.removed && row.isNew)

/** A list as a table: its columns, the rows in view, the cursor, and what may be edited. */
export class Table {
  static {
    markRaw(this.prototype)
  }

  readonly memory: Memory
  readonly view: TableView
  readonly cursor: Cursor
  readonly selection: RowSelection
  /** What to tell of the last action. */
  readonly notice = shallowRef('')
  readonly #sample: AbstractField

  readonly #all = computed(() => columnsOf(this.list, this.#sample, this.options.columns))
  readonly #columns = computed(() =>
    this.#all.value.filter(({ hidden, name }) => !hidden || this.memory.uncovered.includes(name)),
  )
  readonly #allowsEdits = computed(() => !this.list.readOnly && this.list.enabled)

  constructor(
    readonly list: ListField,
    /** Reactive, as a component's props are. */
    readonly options: TableOptions,
    /** Whether its owner puts buttons of their own in each row. */
    private readonly ownActions: () => boolean = () => false,
  ) {
    addEnglishTexts(tableTexts)
    this.#sample = batch(() => builtField(stateOf(list).sampleRow)!)
    this.memory = memoryOf(list)
    this.view = new TableView(list, options, this.memory, () => this.#all.value)
    this.selection = new RowSelection(list, options, this.view)
    this.cursor = new Cursor(this.view, this.memory, () => [
      this.hasGutter ? -1 : 0,
      this.columns.length - (this.hasActions ? 0 : 1),
    ])
  }

  /** Those that show. The gutter is at index -1, and the buttons come after the last. */
  get columns(): readonly Column[] {
    return this.#columns.value
  }

  get byRow(): boolean {
    return this.options.mode === 'row'
  }

  get editable(): boolean {
    return this.options.editing !== false && this.#allowsEdits.value
  }

  /** Whether it is editable, or has a button to become so. Its columns then stay put when it switches. */
  get mayEdit(): boolean {
    return this.#allowsEdits.value && (this.options.editing !== false || !!this.options['onUpdate:editing'])
  }

  get canAdd(): boolean {
    return this.#resizable && this.options.creatable !== false
  }

  get canRemove(): boolean {
    return this.#resizable && this.options.removable !== false
  }

  get #resizable(): boolean {
    const { list } = this
    return this.editable && (!!list.name || !Object.isFrozen(stateOf(list).loaded))
  }

  get hasGutter(): boolean {
    return this.mayEdit || !!this.options.selection
  }

  get hasActions(): boolean {
    return this.mayEdit || this.ownActions()
  }

  get openCell(): OpenCell | undefined {
    const { cell } = this.memory
    return cell && this.editable && !cell.row.removed ? cell : undefined
  }

  get openRow(): Row | undefined {
    const { row } = this.memory
    return this.byRow && this.editable && isListed(row) ? row : undefined
  }

  /** The rows and the columns of the selected range. */
  get selected(): { rows: Row[]; columns: Column[] } {
    const { top, bottom, first, last } = this.cursor.range
    const rows = top < 0 ? [] : Array.from({ length: bottom - top + 1 }, (_, i) => this.view.at(top + i)!)
    // The gutter stands for the whole row.
    return { rows, columns: this.columns.slice(Math.max(first, 0), last < 0 ? undefined : last + 1) }
  }

  /** The edited and new rows that have errors, in no order. */
  get invalid(): ReturnType<typeof invalidRows> {
    return invalidRows(this.list)
  }

  text(key: keyof typeof tableTexts, params?: Params): string {
    return formOf(this.list).text(key, params)
  }

  /** Its number and its first cell, as in "Row 3, Teapot". A removed row has no number. */
  nameOf(row: Row): string {
    const label = stateOf(this.list).rowLabel(row.index)
    const name = this.columns[0] && cellText(row, this.columns[0])
    if (name && row.removed) return name
    return name ? this.text('rowNamed', { row: label, name }) : label
  }

  /** Whether someone is still at work on the row, and so not to be told yet what it lacks. */
  isInHand(row: Row): boolean {
    if (this.openCell?.row === row || this.openRow === row) return true
    return row.isNew && this.memory.cursor.row === row
  }

  allowsRow(row: Row): boolean {
    return this.editable && (row.isNew || !this.options.rowReadOnly?.(row.item))
  }

  /** Whether a cell can be edited, as far as that is known without building its row's fields. */
  allowsCell(row: Row, column: Column): boolean {
    if (column.readOnly || row.removed || !this.allowsRow(row) || !cellShows(row, column)) return false
    const settings = this.options.cellField?.(row.item, column.name)
    if (settings?.readOnly || settings?.enabled === false) return false
    const field = peekCell(row, column)
    return field ? !field.readOnly && field.enabled : column.sample.options.enabled !== false
  }

  /** A cell's field if it can be edited. This is what builds a row's fields. */
  editableField(row: Row, column: Column): AbstractField | undefined {
    if (!this.allowsCell(row, column)) return
    this.build(row)
    return this.allowsCell(row, column) ? peekCell(row, column) : undefined
  }

  build(row: Row): void {
    const whole = fieldOf(row)
    const { cellField } = this.options
    if (!cellField || configured.has(whole)) return
    configured.add(whole)
    for (const column of this.#all.value) {
      // These two are asked again each time. On the field, they would keep an earlier edit from being saved.
      const { readOnly, enabled, ...settings } = cellField(row.item, column.name) ?? {}
      if (Object.keys(settings).length) peekCell(row, column)?.configure(settings)
    }
  }

  /** Puts the cursor on a row, whatever hides it. With a `name`, on that column, even a hidden one. */
  goTo(row: Row, name?: string): void {
    const { memory } = this
    const columnOf = () => this.columns.findIndex((column) => column.name === name)
    if (name !== undefined && columnOf() < 0) memory.uncovered = [...memory.uncovered, name]
    this.cursor.moveTo(this.view.uncover(row), columnOf() < 0 ? this.cursor.column : columnOf())
  }
}
