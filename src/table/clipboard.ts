import { kindOf, stateOf } from '../access/field.js'
import { guardFormula } from '../csv/formula-guard.js'
import type { Row } from '../fields/field-of.js'
import { Field } from '../fields/field.js'
import { cellShows, cellText, cellValue, peekCell, readsRow } from './cells.js'
import type { Column } from './columns.js'

const quoted = (text: string) => (/["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text)

/** The text that pastes back as the same value. */
function copiedText(row: Row, column: Column): string {
  const { sample, numeric } = column
  if (!cellShows(row, column) || kindOf(sample).secret) return ''
  const field = peekCell(row, column)
  if (field instanceof Field && stateOf(field).unparsed) return guardFormula(field.text)
  const plain = { ...column, format: undefined }
  if (!(sample instanceof Field) || readsRow(plain)) return guardFormula(cellText(row, plain))
  const text = field
    ? field.text
    : stateOf(sample).format(stateOf(sample).toInput(cellValue(row, column)).input)
  // A negative number must stay a number.
  return numeric ? text : guardFormula(text)
}

/** Cells as spreadsheets exchange them: tabs between columns, and quotes around text that has tabs or lines. */
export const writeCells = (rows: readonly Row[], columns: readonly Column[]): string =>
  rows.map((row) => columns.map((column) => quoted(copiedText(row, column))).join('\t')).join('\r\n')

/**
 * The lines and cells of a spreadsheet's text. Not by Papa Parse: a dynamic import of it makes Vite 8 put its own
 * helpers in that chunk, which every page then loads.
 */
export function readCells(text: string): string[][] {
  // Excel ends the last line too.
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '')
  const cell = /(?:"([^"]*(?:""[^"]*)*)"(?: +(?=[\t\n]))?|(?!")([^\t\n]*))([\t\n]|$)/y
  const rows: string[][] = [[]]
  for (let match; (match = cell.exec(lines));) {
    const [, inQuotes, plain, end] = match
    rows.at(-1)!.push(plain ?? inQuotes!.replaceAll('""', '"'))
    if (!end) return rows
    if (end === '\n') rows.push([])
  }
  // Google Sheets leaves a cell such as `"Best" offer` unquoted, which is no valid quoting.
  return lines.split('\n').map((line) => line.split('\t'))
}
