import { kindOf, rulesOfField, stateOf, type Entry } from '../access/field.js'
import { formOf } from '../access/form.js'
import { numberStyle } from '../convert/number-style.js'
import { fromOwnText } from '../convert/own-text.js'
import { plainText } from '../convert/plain-text.js'
import { storedDate } from '../convert/stored-date.js'
import type { Field } from '../fields/field.js'
import { holdsDate, holdsNumber } from './columns.js'
import type { Habits } from './first-pass.js'
import { unguardFormula } from './formula-guard.js'
import { decimalSignOf, NUMBER_BODY } from './number-shape.js'
import { minusFirst, yearFirst, yesOrNo } from './spelling.js'

/** A cell's value or, where the column's field has none for it, the text to type into the row's own field. */
export type Reading = { readonly value: unknown } | { readonly typed: string }

/** How many different texts a column remembers the readings of. */
const REMEMBERED = 20_000

/** Rewrites a cell from the way of the file into a way that the field's locale reads the same. */
function respeller(field: Field, habits: Habits): (text: string) => string {
  const { locale } = formOf(field)
  if (kindOf(field).toggles) return yesOrNo
  if (holdsDate(field)) {
    const midnight = /[T, ]+(0?0:00(:00(\.0+)?)?|12:00(:00)? ?AM)$/i
    return (text) => {
      const date = yearFirst(text, habits.dateOrder, locale)
      return kindOf(field).moment === 'day'
        ? date.replace(midnight, '')
        : date.replace(/^[-\d]{10}$/, '$& 00:00')
    }
  }
  if (!holdsNumber(field)) return String
  const { decimal } = numberStyle(locale, field.options.format)
  return (text) =>
    minusFirst(plainText(text)).replace(NUMBER_BODY, (body) => {
      const own = decimalSignOf(body)
      const sign = own === 'either' ? habits.decimal : own
      return sign ? body.replace(/[.,' ]/g, (mark) => (mark === sign ? decimal : '')) : body
    })
}

/** A timestamp is taken as it is. The field's converter would drop what its input does not show. */
function timestamp(field: Field, text: string): unknown {
  const stored = holdsDate(field) ? storedDate(text) : undefined
  if (!stored?.rewrite) return undefined
  if (field.options.as === 'string') return /T|:\d\d:/.test(text) || !stored.floating ? text : undefined
  return stored.floating ? undefined : new Date(stored.time)
}

/** Reads the cells of one column. Null is an empty cell, and `''` one that was written as empty text. */
export function cellReader(field: Field, habits: Habits): (cell: string | null) => Reading {
  const { options } = field
  const { binding } = stateOf(field)
  const kind = kindOf(field)
  const context = formOf(field)
  // First, since it is what tells a field that it holds a bigint.
  const cleared = stateOf(field).parse('').value
  const blank =
    cleared != null && (stateOf(field).nullable || (kind.textual && rulesOfField(field)?.optional))
      ? null
      : cleared
  const converter = stateOf(field).converter
  const respell = respeller(field, habits)
  const needsRow = (typeof options.items === 'function' && options.items.length > 0) || !!options.itemDisabled

  // Not `field.parse`, which would fill in from the class's default what the text leaves out.
  function parse(text: string, original: string): Entry {
    const exact =
      (kind.own && fromOwnText(kind.own, original)) ?? timestamp(field, original) ?? timestamp(field, text)
    if (exact != null || !converter) return stateOf(field).toModel(exact ?? text)
    const parsed = converter.parse(text, context.locale)
    return 'problem' in parsed ? parsed : stateOf(field).toModel(parsed.value)
  }

  function read(cell: string | null): Reading {
    if (cell === '' && !binding && (kind.textual || kind.picks === 'many' || options.upload))
      return { value: stateOf(field).blank }
    if (!cell || (converter && !cell.trim())) return { value: blank }
    // ="007" is how a file keeps Excel from dropping the zeros.
    const plain = /^="([^"]*)"$/.exec(cell)?.[1] ?? unguardFormula(cell)
    const text = converter ? plain.trim() : plain
    if (needsRow) return { typed: text }
    const respelt = respell(text)
    const entry = parse(respelt, text)
    if (!entry.problem) return { value: binding ? entry.value : entry.input }
    // As it was written, unless the form's locale would make another value of that.
    const asWritten = stateOf(field).parse(text)
    return { typed: asWritten.problem && !asWritten.waiting ? text : respelt }
  }

  // A converter of the user's may make an object, which rows must not share.
  if (!converter || binding || kind.own) return read
  const known = new Map<string | null, Reading>()
  return (cell) => {
    const reading = known.get(cell) ?? read(cell)
    if (known.size < REMEMBERED) known.set(cell, reading)
    return reading
  }
}
