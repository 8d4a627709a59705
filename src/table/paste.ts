import { kindOf, stateOf } from '../access/field.js'
import { asOneStep } from '../access/history.js'
import { fieldOf } from '../access/list.js'
import { unguardFormula } from '../csv/formula-guard.js'
import { InvalidValueError } from '../errors.js'
import type { Row } from '../fields/field-of.js'
import { Field } from '../fields/field.js'
import type { Column } from './columns.js'
import type { Table } from './table.js'

/** How a paste went. */
export interface Pasted {
  readonly pasted: number
  /** Cells that are read-only, or beyond the table. */
  readonly skipped: number
  /** The rows that it reached, new ones included. */
  readonly rows: readonly Row[]
}

function enter(table: Table, row: Row, column: Column | undefined, text: string): boolean {
  const field = column && table.editableField(row, column)
  // A password is copied as nothing, which must not wipe one.
  if (!(field instanceof Field) || (!text && kindOf(field).secret)) return false
  try {
    field.setText(unguardFormula(text))
  } catch (error) {
    if (error instanceof InvalidValueError) return false
    throw error
  }
  field.blur()
  return true
}

/** Types `lines` into `rows`, as one step to undo. Lines beyond those rows become new ones, where that is allowed. */
export function pasteCells(
  table: Table,
  rows: readonly Row[],
  columns: readonly Column[],
  lines: readonly (readonly string[])[],
): Pasted {
  const { list } = table
  const total = lines.reduce((sum, line) => sum + line.length, 0)
  const takesText = columns
    .slice(0, lines[0]?.length)
    .some((it) => !it.readOnly && it.sample instanceof Field)
  const extra = table.canAdd && !table.byRow && takesText ? lines.slice(rows.length) : []
  let pasted = 0
  asOneStep(list, () => {
    rows = rows
      .slice(0, lines.length)
      .concat(stateOf(list).append(extra.map(() => stateOf(list).rowTypes.newItem())))
    rows.forEach((row, i) => {
      // A new row is validated through its fields.
      if (row.isNew) fieldOf(row)
      const line = lines[i]!
      const failed = (at: number) => !enter(table, row, columns[at], line[at]!)
      // Twice, since a cell further along may enable one before it.
      pasted += line.length - [...line.keys()].filter(failed).filter(failed).length
    })
    return pasted > 0
  })
  return { pasted, skipped: total - pasted, rows }
}

/** Empties cells, as one step to undo. */
export function clearCells(table: Table, rows: readonly Row[], columns: readonly Column[]): void {
  const fields = rows
    .flatMap((row) => columns.map((column) => table.editableField(row, column)))
    .filter((field) => !!field)
    .filter((field) => !field.empty && (field.invalidAllowed || !field.required))
  if (!fields.length) return
  asOneStep(table.list, () => {
    for (const field of fields) {
      if (field instanceof Field && !stateOf(field).nullable) field.setText('')
      else if (!field.readOnly) field.clear()
    }
  })
  for (const field of fields) field.blur()
}
