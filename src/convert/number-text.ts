import { cached } from './cached.js'
import { decimalDigits, shortestDigits } from './decimal-digits.js'
import { numberStyle, type NumberStyle } from './number-style.js'
import { plainText } from './plain-text.js'
import { problem } from './problem.js'
import type { Parsed } from './text-converter.js'

/** Stands where a currency or unit sign was, so that "1$234" does not close up into a number. */
const SIGN = '\0'
const SHAPE = /^([-+(\0 ]*)([.,]?\d(?:[\d.,' ]*\d)?[.,]?)(e[-+]?\d+)?([-+)\0 ]*)$/i

/** Fields with the same format share their styles, so a form of many numbers asks `Intl` once. */
const styles = cached((key: string) => {
  const [locale, format] = JSON.parse(key) as [string, Intl.NumberFormatOptions | null]
  return numberStyle(locale, format ?? undefined)
})

/** Turns digits and separators into JavaScript's notation. Undefined unless each separator has one meaning. */
function withoutGrouping(body: string, { decimal, group, indian }: NumberStyle): string | undefined {
  const grouped = (digits: string) =>
    /^[1-9]\d{0,2}(\D)\d{3}(\1\d{3})*$/.test(digits) ||
    (indian && /^[1-9]\d?(\D)(\d\d\1)+\d{3}$/.test(digits))
  // Where a point or comma has no role, as on a French number pad, it is a decimal unless it looks like grouping.
  const other = decimal === '.' ? ',' : '.'
  if (other !== group && !body.includes(decimal) && body.split(other).length === 2) {
    if (grouped(body)) return
    decimal = other
  }
  const [whole = '', fraction = '', extra] = body.split(decimal)
  if (extra !== undefined || /\D/.test(fraction) || (/\D/.test(whole) && !grouped(whole))) return
  return `${whole.replace(/\D/g, '')}.${fraction}`
}

/** Writes and reads numbers as exact digits such as "-1234.50", which every numeric converter builds on. */
export function numberText(format?: Intl.NumberFormatOptions) {
  const styleOf = (locale: string) => styles(JSON.stringify([locale, format]))
  const shift = format?.style === 'percent' ? 2 : 0

  function write(value: unknown, locale: string): string {
    const digits = decimalDigits(String(value), shift)
    if (!digits) return String(value)
    const { formatter, padding, numerals, decimal } = styleOf(locale)
    const [whole, exact = ''] = digits.split('.')
    const fraction = exact.padEnd(padding, '0')
    // Intl rounds past 20 decimals, so it lays out a stand-in and the real decimals go in afterwards.
    const standIn = fraction.length > 20 ? '1' : fraction
    const parts = formatter(standIn.length).formatToParts(
      decimalDigits(`${whole}.${standIn}`, -shift) as Intl.StringNumericLiteral,
    )
    const text = parts
      .map((part) => (part.type === 'fraction' ? fraction.replace(/\d/g, (d) => numerals[+d]!) : part.value))
      .join('')
    // Bare digits serve where Intl's text would not read back: ∞ for a huge amount, one Arabic word for "1 metre".
    const back = read(text, locale)
    return 'value' in back && shortestDigits(back.value) === shortestDigits(decimalDigits(digits, -shift)!)
      ? text
      : digits.replace('.', decimal)
  }

  function read(typed: string, locale: string): Parsed<string> {
    const style = styleOf(locale)
    let text = plainText(typed)
    for (const sign of style.signs()) {
      // In "Rs.5" the point may end the abbreviation or start the number.
      if (!/\p{L}$/u.test(sign) || !text.includes(sign + '.')) text = text.replace(sign, SIGN)
    }
    const { decimal } = style
    text = text.replace(style.nativeDecimal, decimal).replace('\u066b', decimal)

    const [, before = '', body, exponent = '', after = ''] = SHAPE.exec(text) ?? []
    if (!body) {
      const stray = /\d/.test(text) && /[^-+\d.,'()\s\0]+/u.exec(text.replace(/(\d)e/i, '$1'))
      return stray ? problem('numberCharacter', { text: stray[0] }) : problem('notNumber')
    }
    let marks = `${before}n${after}`.replace(/[\0 ]/g, '')
    // In "5,-" the dash stands for no cents, even where a minus may follow the number.
    if (style.trailingMinus && /\d$/.test(body)) marks = marks.replace(/^n([-+])$/, '$1n')
    if (marks === '(n)' && format?.style === 'currency') marks = '-n'
    if (!/^[-+]?n$/.test(marks)) return problem('notNumber')

    const plain = withoutGrouping(body, style)
    if (!plain) return problem('numberSeparator', { example: `1234${decimal}56` })
    const value = decimalDigits(marks.replace('n', plain + exponent), -shift)
    return value ? { value } : problem('numberDigits')
  }

  return { write, read }
}
