import { kindOf, stateOf } from '../access/field.js'
import { builtField } from '../access/list.js'
import { isObject } from '../classes.js'
import { folded } from '../convert/folded.js'
import type { Row } from '../fields/field-of.js'
import type { Field } from '../fields/field.js'
import type { Sort } from '../sources/data-source.js'
import { isEmpty } from '../values.js'
import { cellShows, cellText, cellValue, readsRow } from './cells.js'
import type { Column } from './columns.js'

/** `cellText` for a pass over all rows. Formatting is the slow part, and most columns repeat their values. */
function textReader(column: Column): (row: Row) => string {
  const known = new Map<unknown, string>()
  const alone = !readsRow(column) && !column.sample.info?.visibleWhen
  const { textual, display } = kindOf(column.sample)
  const isShownAsHeld = textual && !display && !stateOf(column.sample).binding
  return (row) => {
    if (builtField(row) || !alone) return cellText(row, column)
    const value = cellValue(row, column)
    if (typeof value === 'string' && isShownAsHeld) return value
    const key = value instanceof Date ? +value : value
    if (!known.has(key)) known.set(key, cellText(row, column))
    return known.get(key)!
  }
}

/** What a row is sorted by: its value or the kind's key for that, or else the text that people see. */
function keyReader(column: Column): (row: Row) => unknown {
  const text = textReader(column)
  const { sortKey, own } = kindOf(column.sample)
  return (row) => {
    if (!sortKey && !own?.compare) return text(row) || undefined
    const value = cellShows(row, column) ? cellValue(row, column) : undefined
    if (isEmpty(value)) return undefined
    if (own?.compare) return stateOf(column.sample as Field).toInput(value).input
    const key = sortKey!(value)
    return Number.isNaN(key) ? (isObject(value) ? text(row) : String(value)) : key
  }
}

/** Each row's place. Empty cells come last in both directions, and equal ones keep their order. */
export function rank(
  rows: readonly Row[],
  column: Column,
  { descending }: Sort,
  locale: string,
): Map<Row, number> {
  const { compare } = new Intl.Collator(locale, { numeric: true })
  const { own } = kindOf(column.sample)
  const sign = descending ? -1 : 1
  const keys = rows.map(keyReader(column))
  const places = Array.from(rows.keys()).sort((i, j) => {
    const a = keys[i] as number | string | undefined
    const b = keys[j] as number | string | undefined
    if (a === undefined || b === undefined) return +(a === undefined) - +(b === undefined)
    if (own?.compare) return sign * own.compare(a, b)
    if (typeof a === 'string' || typeof b === 'string') return sign * compare(String(a), String(b))
    return a < b ? -sign : a > b ? sign : 0
  })
  return new Map(places.map((from, to) => [rows[from]!, to]))
}

/** The rows that lack one of the query's words. `texts` keeps those of the unedited rows for the next keystroke. */
export function misses(
  rows: readonly Row[],
  columns: readonly Column[],
  query: string,
  texts: Map<Row, string>,
): Set<Row> {
  const words = folded(query).split(/\s+/)
  const readers = columns.map(textReader)
  return new Set(
    rows.filter((row) => {
      if (builtField(row) || !texts.has(row))
        texts.set(row, folded(readers.map((read) => read(row)).join('\n')))
      const text = texts.get(row)!
      return !words.every((word) => text.includes(word))
    }),
  )
}

/** Puts rows in their places. Those that came after the ranking go to the end. */
export function inOrder(rows: readonly Row[], ranks: ReadonlyMap<Row, number>): Row[] {
  const placed = new Array<Row | undefined>(ranks.size)
  const later = rows.filter((row) => !(ranks.has(row) && (placed[ranks.get(row)!] = row)))
  return placed.filter((row) => !!row).concat(later)
}
