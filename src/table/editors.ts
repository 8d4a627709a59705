import { shallowRef } from 'vue'
import { kindOf, membersOf, ownerOf, showMessages, stateOf } from '../access/field.js'
import { formOf, type EditingState } from '../access/form.js'
import { checkpoint } from '../access/history.js'
import { builtField, rowOf } from '../access/list.js'
import type { AbstractField } from '../fields/abstract-field.js'
import type { Row } from '../fields/field-of.js'
import { Field } from '../fields/field.js'
import { batch } from '../reactivity.js'
import type { Column } from './columns.js'
import type { Table } from './table.js'

/** Whether a field's widget needs more room than a cell has. */
export const needsDialog = (field: AbstractField): boolean =>
  !(field instanceof Field) || stateOf(field).nullable || !!kindOf(field).tall

/** Asks the screen to show and focus the cursor's cell. */
export interface FocusRequest {
  /** Its editor, if it has one. */
  readonly editor: boolean
  readonly scrollOnly?: boolean
}

/** Opens and closes the editors of a table's cells. */
export class Editors {
  /** What someone asked for while another row had edits, until they decide what becomes of those. */
  readonly waiting = shallowRef<() => void>()
  readonly focusRequest = shallowRef<FocusRequest>()

  constructor(
    private readonly table: Table,
    /** The root of the draft, unless the table is a field of a form. */
    readonly editing?: EditingState,
  ) {}

  focus(editor = false): void {
    this.focusRequest.value = { editor }
  }

  /** Runs an edit of `row`. One row at a time, it waits if another has edits, and makes `row` the open one. */
  on(row: Row | undefined, action: () => void): void {
    const { table } = this
    this.close()
    if (!table.byRow || (row && row === table.openRow)) return action()
    const proceed = () => {
      table.memory.row = row
      if (row) table.build(row)
      action()
    }
    const resumes = !table.openRow && row && (row.modified || row.removed)
    if (table.list.modified && !resumes) this.waiting.value = proceed
    else proceed()
  }

  /** Shows the editor of a cell. One row at a time, a cell that has none stands for the first that has. */
  open(row: Row, wanted: Column | undefined): void {
    const { table } = this
    const candidates = table.byRow ? [wanted, ...table.columns] : [wanted]
    const column = candidates.find((each) => each && table.editableField(row, each))
    if (!column) return
    this.on(row, () => {
      const field = table.editableField(row, column)
      if (!field) return
      table.goTo(row, column.name)
      if (table.byRow && !needsDialog(field)) return this.focus(true)
      table.memory.cell = { row, name: column.name, field, takeBack: checkpoint(field) }
      if (needsDialog(field)) field.dialog?.open()
      else this.focus(true)
    })
  }

  /** Hides the open cell's editor, and keeps its edit. */
  close(): void {
    const { memory } = this.table
    const { cell } = memory
    memory.cell = undefined
    cell?.field.blur()
  }

  /** Hides it, and takes back what was done in it, with all that followed from that. */
  cancel(): void {
    const { cell } = this.table.memory
    if (!cell) return
    this.table.memory.cell = undefined
    if (cell.field.dialog) cell.field.dialog.cancel()
    else cell.takeBack()
  }

  /** Carries out a `field.focus()` that waits for one of the table's cells. */
  followFocus(): void {
    const { table } = this
    const context = formOf(table.list)
    const target = context.focusTarget
    const { row, field, name } = this.#cellOf(target)
    if (!row || (field && table.openCell?.field === field)) return
    // The rows of a table have no dialogs of their own.
    builtField(row)?.dialog?.cancel()
    table.goTo(row, name)
    const column = table.columns.find((each) => each.name === name)
    const asWhole = field === target && !(field instanceof Field)
    const opens = !!column && !asWhole && !!table.editableField(row, column)
    if (opens) this.open(row, column)
    else this.focus()
    if (opens && !this.waiting.value) return
    context.focusTarget = undefined
    field?.dialog?.cancel()
  }

  /** Shows the cell that an undo changed. With `focus` false, focus stays where it is. */
  pointAt(changed: AbstractField, focus = true): void {
    const { table } = this
    const { row, field, name } = this.#cellOf(changed)
    if (!row || (field && table.openCell?.field === field)) return
    this.close()
    table.goTo(row, table.columns.some((each) => each.name === name) ? name : undefined)
    this.focusRequest.value = { editor: true, scrollOnly: !focus }
  }

  /** Goes to the next row that has errors, and there to the first of them. */
  jumpToError(): void {
    const { view, cursor, invalid } = this.table
    const rows = invalid.all().sort((a, b) => a.index - b.index)
    const row = rows[(rows.indexOf(view.at(cursor.index)!) + 1) % rows.length]
    if (row) this.showErrors(row)
  }

  showErrors(row: Row): void {
    const whole = builtField(row)!
    const reveal = (field: AbstractField) => {
      if (field.valid) return
      showMessages(field)
      for (const member of membersOf(field, true)) reveal(member)
    }
    batch(() => reveal(whole))
    ;(membersOf(whole).find((field) => !field.valid) ?? whole).focus()
  }

  /** The row and the cell that a field is, or is in. */
  #cellOf(target: AbstractField | undefined): { row?: Row; field?: AbstractField; name?: string } {
    const { list } = this.table
    const chain: AbstractField[] = []
    for (let at = target; at && at !== list; at = ownerOf(at)) chain.unshift(at)
    const [whole, member] = chain
    if (!whole || ownerOf(whole) !== list) return {}
    const row = rowOf(whole)
    return stateOf(list).rowTypes.plain
      ? { row, field: whole, name: '' }
      : { row, field: member, name: member?.name }
  }
}
