import { cached } from '../convert/cached.js'
import { plainText } from '../convert/plain-text.js'
import type { CsvOptions } from './options.js'

type Order = NonNullable<CsvOptions['dateOrder']>

const YEAR_LAST = /^(\d\d?) ?([-./ ]) ?(\d\d?) ?\2 ?(\d{4})(?!\d)\.?/
const DAY_FIRST =
  /^(?:\p{L}+\.?,? )?(\d\d?)(?:st|nd|rd|th|er|\.)?[-/ ]?(?:de |of )?(\p{L}+)\.?,?[-/ ]?(?:de )?(\d{4})(?!\d)/iu
const MONTH_FIRST = /^(?:\p{L}+\.?,? )?(\p{L}+)\.?[-/ ](\d\d?)(?:st|nd|rd|th)?,?[-/ ](\d{4})(?!\d)/iu

/** A negative number as accountants write it, "(3)" or "3-", with its minus in front. */
export const minusFirst = (text: string): string =>
  text.replace(/^\(([^-+()]+)\)$|^([^-+()]*\d) ?-$/, '-$1$2')

/** The order that a date implies: `'either'` for 03/04/2024, and undefined where order does not matter. */
export function dateOrderOf(text: string): Order | 'either' | undefined {
  const [, a, , b] = YEAR_LAST.exec(text) ?? []
  const [low, high] = [Math.min(+a!, +b!), Math.max(+a!, +b!)]
  if (!low || low === high || low > 12 || high > 31) return undefined
  return high <= 12 ? 'either' : +a! > 12 ? 'dmy' : 'mdy'
}

const monthNames = cached((locale: string) =>
  [locale, 'en', 'de', 'fr', 'es'].map((language) => {
    const format = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC', calendar: 'gregory' })
    return Array.from({ length: 12 }, (_, month) => format.format(Date.UTC(2024, month, 15)).toLowerCase())
  }),
)

function monthNamed(word: string | undefined, locale: string): number | undefined {
  if (!word || word.length < 3) return undefined
  for (const names of monthNames(locale)) {
    const fitting = names.filter((name) => name.startsWith(word.toLowerCase()))
    if (fitting.length === 1) return names.indexOf(fitting[0]!) + 1
  }
}

/** A date with its year first, which every locale reads alike. What follows the day stays as it is. */
export function yearFirst(typed: string, order: Order | undefined, locale: string): string {
  const text = plainText(typed)
    .replace(/ (UTC|GMT)$/, 'Z')
    .replace(/(:\d\d) ([-+]\d\d:?\d\d)$/, '$1$2')
  const write = ([all]: string[], year?: string, month?: string | number, day?: string) =>
    `${year}-${String(month).padStart(2, '0')}-${day!.padStart(2, '0')}${text.slice(all!.length)}`
  let found = YEAR_LAST.exec(text)
  if (found) {
    const own = dateOrderOf(text)
    const [month, day] = (own === 'either' ? order : own) === 'mdy' ? [1, 3] : [3, 1]
    return write(found, found[4], found[month], found[day])
  }
  if ((found = /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(text))) return write(found, found[1], found[2], found[3])
  for (const [shape, name, day] of [
    [DAY_FIRST, 2, 1],
    [MONTH_FIRST, 1, 2],
  ] as const) {
    const month = monthNamed((found = shape.exec(text))?.[name], locale)
    if (month) return write(found!, found![3], month, found![day])
  }
  return text
}

/** `'true'` or `'false'` for the words that spreadsheets write in other languages, and otherwise the text itself. */
export function yesOrNo(text: string): string {
  if (/^(t|ja?|wahr|oui|vrai|s[iíì]|sim|verdadero|verdadeiro|vero|waar|[✓✔])$/i.test(text)) return 'true'
  return /^(f|nein|falsch|non|faux|não|falso|nee|onwaar)$/i.test(text) ? 'false' : text
}
