import { portableText } from '../access/cell.js'
import { kindOf, stateOf } from '../access/field.js'
import { peekField } from '../access/list.js'
import { isObject, readQuietly } from '../classes.js'
import type { Field } from '../fields/field.js'
import type { ListField } from '../kinds/list/list-field.js'
import { isEmpty } from '../values.js'
import { exportedColumns, fieldIn, holdsNumber, type CsvColumn } from './columns.js'
import { guardFormula } from './formula-guard.js'
import { decimalSignOf, NUMBER_BODY } from './number-shape.js'

/** Unlike an empty cell, which stands for no value. */
const EMPTY_TEXT = '""'

const quote = (text: string) => (/[",;\p{Cc}]|^\s|\s$/u.test(text) ? `"${text.replaceAll('"', '""')}"` : text)

function cellText(field: Field, value: unknown): string {
  const { input } = stateOf(field).toInput(value)
  if (value == null || input == null) return ''
  if (isEmpty(input)) return EMPTY_TEXT
  const text = portableText(field, input)
  // A negative number must stay a number.
  return holdsNumber(field) && /^-?[\d.]+%?$/.test(text) ? text : quote(guardFormula(text))
}

function cellWriter({ field, parents }: CsvColumn): (item: unknown) => string {
  const names = [...parents, field].map(({ name }) => name)
  // Reading a choice back takes a pass over all of them.
  const known = kindOf(field).picks === 'one' ? new Map<unknown, string>() : undefined
  return (item) => {
    const value = names.reduce((at, name) => (isObject(at) ? readQuietly(at, name) : undefined), item)
    const text = known?.get(value) ?? cellText(field, value)
    known?.set(value, text)
    return text
  }
}

/** Where all decimals look like 1.234, one is spelt so that it cannot be taken for thousands, which settles the rest. */
function settleDecimals(lines: string[][], columns: readonly CsvColumn[]): void {
  const numeric = [...columns.keys()].filter(
    (at) => holdsNumber(columns[at]!.field) && !columns[at]!.field.computed,
  )
  let first: [cells: string[], at: number] | undefined
  for (const cells of lines) {
    for (const at of numeric) {
      const sign = decimalSignOf(NUMBER_BODY.exec(cells[at]!)?.[0] ?? '')
      if (sign === '.') return
      if (sign === 'either') first ??= [cells, at]
    }
  }
  if (!first) return
  const [cells, at] = first
  // Another zero would change an exact decimal's scale.
  cells[at] = cells[at]!.replace(NUMBER_BODY, kindOf(columns[at]!.field).numeric === 'exact' ? '$&E0' : '$&0')
}

/** The draft of a list as CSV. It builds no fields. */
export function writeCsv(list: ListField): string {
  const columns = exportedColumns(list)
  const writers = columns.map(cellWriter)
  const marker = Math.max(
    0,
    columns.findIndex(
      ({ field, parents }) => !kindOf(field).textual && !kindOf(field).picks && !parents.length,
    ),
  )
  const lines = list.rows.map((row) => {
    const whole = peekField(row)
    // A copy also gives plain JSON the getters of its class.
    const item =
      !whole && row.item instanceof stateOf(list).rowTypes.type!
        ? row.item
        : stateOf(list).copyRow(row, new Map())
    const cells = columns.map((column, at) => {
      const field = whole && fieldIn(whole, column)
      return field && stateOf(field).unparsed ? quote(guardFormula(field.text)) : writers[at]!(item)
    })
    // An import skips a line of nothing but commas.
    if (!cells.some(Boolean)) cells[marker] = EMPTY_TEXT
    return cells
  })
  settleDecimals(lines, columns)
  const header = columns.map(({ path }) => quote(guardFormula(path)))
  // Without the byte-order mark, Excel reads the file in the system's code page.
  return `\ufeff${[header, ...lines].map((cells) => cells.join(',')).join('\r\n')}\r\n`
}
