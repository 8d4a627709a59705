import { numberStyle } from '../convert/number-style.js'
import { plainText } from '../convert/plain-text.js'
import { holdsDate, holdsNumber } from './columns.js'
import { Convention } from './convention.js'
import type { Header } from './header.js'
import { decimalSignOf, NUMBER_BODY } from './number-shape.js'
import type { CsvOptions } from './options.js'
import type { CsvRecord } from './records.js'
import type { Refuse } from './refuse.js'
import { dateOrderOf } from './spelling.js'

/** How a file writes what could be read in two ways. */
export type Habits = Pick<CsvOptions, 'dateOrder' | 'decimal'>

function habitsOf(locale: string | undefined): Habits {
  if (!locale) return {}
  const parts = new Intl.DateTimeFormat(locale).formatToParts(0)
  const first = parts.find(({ type }) => /^(year|month|day)$/.test(type))?.type
  // A locale that puts the year first does not say how to read a date that ends in one.
  const dateOrder = first === 'day' ? 'dmy' : first === 'month' ? 'mdy' : undefined
  return { dateOrder, decimal: numberStyle(locale).decimal }
}

/** The first pass over a file, which finds what concerns the whole of it before any value is read. */
export class FirstPass {
  /** The places of the columns that hold anything. */
  readonly filled = new Set<number>()
  readonly #dates = new Convention<'dmy' | 'mdy'>('dateOrder')
  readonly #numbers = new Convention<'.' | ','>('decimal')
  readonly #kinds: readonly ('date' | 'number' | undefined)[]
  /** The header's cells up to the last one that has a name. */
  readonly #named: number
  #first?: CsvRecord

  constructor(
    private readonly header: Header,
    private readonly options: CsvOptions,
    private readonly refuse: Refuse,
  ) {
    this.#named = header.cells.findLastIndex(Boolean) + 1
    this.#kinds = header.columns.map((column) => {
      if (!column || column.field.computed) return undefined
      return holdsDate(column.field) ? 'date' : holdsNumber(column.field) ? 'number' : undefined
    })
  }

  see(record: CsvRecord): void {
    const { line, cells } = record
    this.#checkWidth(record)
    cells.forEach((cell, at) => {
      if (!cell) return
      this.filled.add(at)
      const kind = this.#kinds[at]
      if (kind === 'date') this.#dates.see(dateOrderOf(plainText(cell)), line, cell)
      else if (kind)
        this.#numbers.see(decimalSignOf(NUMBER_BODY.exec(plainText(cell))?.[0] ?? ''), line, cell)
    })
  }

  settle(locale: string | undefined): Habits {
    const { options, refuse } = this
    const usual = habitsOf(locale)
    return {
      dateOrder: this.#dates.settle(options.dateOrder, usual.dateOrder, refuse),
      decimal: this.#numbers.settle(options.decimal, usual.decimal, refuse),
    }
  }

  #checkWidth(record: CsvRecord): void {
    const { delimiter, cells: names } = this.header
    const about = ({ line, cells }: CsvRecord) => ({
      line,
      cells: cells.length,
      width: names.length,
      delimiter,
    })
    const { cells } = record
    if (cells.length < this.#named && !this.options.padShortRows)
      throw this.refuse('padShortRows', 'csvShortRow', about(record))
    const first = (this.#first ??= record)
    const longer = first.cells.length > cells.length ? first : record
    if (longer.cells.length <= names.length) return
    // An empty cell too many is harmless where every line has it. On one line, it may have been pushed out.
    if (cells.length !== first.cells.length || cells.slice(names.length).some(Boolean))
      throw this.refuse('longRow', 'csvLongRow', about(longer))
  }
}
