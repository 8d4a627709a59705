import { decimalDigits } from '../convert/decimal-digits.js'
import { valuesIn } from '../fields/choices/identity.js'
import { toInput } from '../fields/value/entry.js'
import type { Field } from '../fields/field.js'
import type { ListField } from '../fields/list/list-field.js'
import { readQuietly } from '../classes.js'
import { isEmpty, isObject, sameValue } from '../values.js'
import { guardFormula } from './formula-guard.js'
import { csvColumns, fieldIn, holdsDate, holdsNumber, type CsvColumn } from './columns.js'
import { decimalSignOf, NUMBER_BODY } from './number-shape.js'

/** Unlike an empty cell, which stands for no value. */
const EMPTY_TEXT = '""'

const quote = (text: string) => (/[",;\p{Cc}]|^\s|\s$/u.test(text) ? `"${text.replaceAll('"', '""')}"` : text)

/** Values are the same in every language, so labels serve only where values would not read back. */
function choiceText(field: Field, input: unknown): string {
  const values = valuesIn(input, field.choices.multiple)
  if (values.some(isObject)) return field.format(input)
  const text = values.join(', ')
  const back = field.parse(text)
  return back.problem || sameValue(back.input, input) ? text : field.format(input)
}

function dateText(field: Field, input: unknown): string {
  if (!(input instanceof Date)) return String(input)
  if (isNaN(+input)) return ''
  const day = field.widget === 'DatePicker' && field.format(input)
  const back = day && field.kind.converter!(field).parse(day, 'en')
  return back && 'value' in back && sameValue(back.value, input) ? day : input.toISOString()
}

function cellText(field: Field, value: unknown): string {
  const { input } = toInput(field, value)
  if (value == null || input == null) return ''
  if (isEmpty(input)) return EMPTY_TEXT
  if (holdsNumber(field)) {
    const percent = field.options.format?.style === 'percent'
    const digits = decimalDigits(String(input), percent ? 2 : 0)
    if (digits) return percent ? `${digits}%` : digits
  }
  const write = field.kind.picks ? choiceText : holdsDate(field) ? dateText : undefined
  if (field.options.upload) return quote(guardFormula(field.format(input)))
  return quote(guardFormula(write ? write(field, input) : String(input)))
}

function cellWriter({ field, parents }: CsvColumn): (item: unknown) => string {
  const names = [...parents, field].map(({ name }) => name)
  // Reading a choice back takes a pass over all of them.
  const known = field.kind.picks === 'one' ? new Map<unknown, string>() : undefined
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
  cells[at] = cells[at]!.replace(
    NUMBER_BODY,
    columns[at]!.field.widget === 'BigDecimalField' ? '$&E0' : '$&0',
  )
}

/** The draft of a list as CSV. It builds no fields. */
export function writeCsv(list: ListField): string {
  const columns = csvColumns(list).filter(({ field }) => field.widget !== 'PasswordField')
  const writers = columns.map(cellWriter)
  const marker = Math.max(
    0,
    columns.findIndex(({ field, parents }) => !field.kind.textual && !field.kind.picks && !parents.length),
  )
  const lines = list.rows.map((row) => {
    const whole = list.inner.peekField(row)
    // A copy also gives plain JSON the getters of its class.
    const item = !whole && row.item instanceof list.rowTypes.type! ? row.item : list.copyRow(row, new Map())
    const cells = columns.map((column, at) => {
      const field = whole && fieldIn(whole, column)
      return field?.unparsed ? quote(guardFormula(field.text)) : writers[at]!(item)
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
