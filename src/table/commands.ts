import type { Class } from '../../decorators/options.js'
import { stateOf } from '../access/field.js'
import { formOf, moveInHistory } from '../access/form.js'
import { messageOf } from '../errors.js'
import type { Row } from '../fields/field-of.js'
import type { Field } from '../fields/field.js'
import { readCells, writeCells } from './clipboard.js'
import type { Column } from './columns.js'
import { needsDialog, type Editors } from './editors.js'
import { clearCells, pasteCells } from './paste.js'
import type { Table } from './table.js'

/** What Save and Cancel need of the table's owner. */
export interface Saving {
  save?(snapshot: object, changes: never): unknown
  onSaved?(items: never): unknown
  onFailed?(error: never): unknown
  onDiscarded?(): unknown
}

/** What the buttons and keys of a table do to its draft. */
export class Commands {
  constructor(
    private readonly table: Table,
    private readonly editors: Editors,
    private readonly saving: Saving,
  ) {}

  add(type?: Class): void {
    const { table, editors } = this
    editors.on(undefined, () => {
      const row = table.list.add(stateOf(table.list).rowTypes.newItem(type))
      if (table.byRow) table.memory.row = row
      table.goTo(row, table.columns[0]?.name)
      editors.focus()
      const first = table.columns.find((column) => table.editableField(row, column))
      if (first && !needsDialog(first.sample)) editors.open(row, first)
    })
  }

  duplicate(row: Row): void {
    const { table, editors } = this
    editors.on(row, () => table.goTo(table.list.duplicate(row), table.columns[0]?.name))
    editors.focus()
  }

  moveRow(row: Row, index: number): void {
    const { table, editors } = this
    editors.on(row, () => {
      table.list.move(row, index)
      table.goTo(row)
      table.notice.value = formOf(table.list).text('listMoved', {
        position: index + 1,
        total: stateOf(table.list).inner.length,
      })
    })
  }

  remove(row: Row): void {
    this.editors.on(row, () => this.table.list.remove(row))
    if (!this.editors.waiting.value) this.editors.focus()
  }

  /** One row at a time, this is Cancel. */
  revert(row: Row): void {
    const { table, editors } = this
    editors.close()
    if (table.memory.row === row) table.memory.row = undefined
    if (row.modified || row.removed) row.revert()
    editors.focus()
  }

  toggle(row: Row, column: Column): void {
    const field = this.table.editableField(row, column) as Field | undefined
    if (field) this.editors.on(row, () => ((field.inputValue = !field.inputValue), field.blur()))
  }

  clear(): void {
    const { table } = this
    const { rows, columns } = table.selected
    if (!table.editable || !rows.length) return
    if (!table.byRow) clearCells(table, rows, columns)
    else if (rows.length === 1 && table.allowsRow(rows[0]!))
      this.editors.on(rows[0], () => clearCells(table, rows, columns))
  }

  copy(): string {
    const { rows, columns } = this.table.selected
    return writeCells(rows, columns)
  }

  /** Starts at the range's first cell. One value fills the whole range. */
  paste(text: string): void {
    const { table, editors } = this
    const { view, cursor, notice } = table
    const { rows, columns } = table.selected
    const first = table.columns.indexOf(columns[0]!)
    if (!table.editable || !text || first < 0 || (!rows.length && view.length)) return
    let lines: string[][]
    try {
      lines = readCells(text)
    } catch (error) {
      return void (notice.value = table.text('pasteFailed', { cause: messageOf(error) }))
    }
    if (lines.length === 1 && lines[0]!.length === 1 && rows.length)
      lines = rows.map(() => columns.map(() => lines[0]![0]!))
    const top = rows[0] ? view.indexOf(rows[0]) : 0
    if (top < 0) return
    if (table.byRow && (lines.length > 1 || !rows[0])) return void (notice.value = table.text('pasteOneRow'))
    const targets = lines.flatMap((_, i) => view.at(top + i) ?? [])
    editors.on(targets[0], () => {
      const done = pasteCells(table, targets, table.columns.slice(first), lines)
      const pasted = table.text('cellsPasted', { count: done.pasted })
      const last = Math.min(first + lines[0]!.length, table.columns.length) - 1
      if (done.pasted) cursor.select({ top, bottom: top + done.rows.length - 1, first, last })
      notice.value = done.skipped ? table.text('cellsSkipped', { pasted, count: done.skipped }) : pasted
      editors.focus(table.byRow)
    })
  }

  move(direction: 'undo' | 'redo'): void {
    this.editors.close()
    const field = moveInHistory(formOf(this.table.list), direction)
    if (field) this.editors.pointAt(field, false)
  }

  /** Resolves to whether all was saved. Otherwise the cursor goes to the first error. */
  async save(): Promise<boolean> {
    const { table, editors, saving } = this
    const editing = editors.editing!
    if (editing.binder.committing) return false
    editors.close()
    const saves = table.list.modified
    try {
      if (saves) await editing.binder.commit(saving.save as never)
    } catch (error) {
      editing.rejected.value?.find((field) => field.errors.length && field !== table.list)?.focus()
      saving.onFailed?.(error as never)
      return false
    }
    // What was typed during the save is a new edit, and stays in view.
    if (!table.list.modified) this.#finish()
    if (saves) saving.onSaved?.(editing.binder.item as never)
    return !table.list.modified
  }

  /** Drops the draft or, one row at a time, the open row's. */
  cancel(): void {
    const { table, editors } = this
    const editing = editors.editing!
    if (editing.binder.committing) return
    const { openRow } = table
    editors.close()
    if (openRow && (openRow.modified || openRow.removed)) openRow.revert()
    if (!openRow || !table.list.modified) editing.binder.discard()
    this.#finish()
    this.saving.onDiscarded?.()
  }

  #finish(): void {
    const { table } = this
    Object.assign(table.memory, { row: undefined, cell: undefined, uncovered: [] })
    table.notice.value = ''
    if (!table.byRow) table.options['onUpdate:editing']?.(false)
  }
}
