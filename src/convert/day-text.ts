import { cached } from './cached.js'
import { problem } from './problem.js'
import type { Parsed } from './text-converter.js'
import { startOfDay } from './wall-clock.js'

/** Three numbers, what some locales write after them, and the rest of the text. */
const SHAPE = /^(\d+) ?[-./ 年년] ?(\d\d?) ?[-./ 月월] ?(\d+)(?:[.日일]| ?[гр]\.)?(?:[T,]? ?)(.*)$/i

const dayStyle = cached((locale: string) => {
  const format = new Intl.DateTimeFormat(locale, { calendar: 'gregory', timeZone: 'UTC' })
  const sample = Date.UTC(2025, 11, 31)
  const first = format.formatToParts(sample).find((part) => /^(year|month|day)$/.test(part.type))?.type
  return {
    first,
    example: first === 'year' ? '2025-12-31' : format.format(sample),
    gregorian: /gregory|iso/.test(new Intl.DateTimeFormat(locale).resolvedOptions().calendar),
  }
})

/** A date as the locale writes it, for a message to show. */
export function dayExample(locale: string): string {
  return dayStyle(locale).example
}

/** Reads the day that starts a plain text, year first or in the locale's order, as a wall time. */
export function readDay(text: string, locale: string): Parsed<{ day: number; rest: string }> {
  const { first, example, gregorian } = dayStyle(locale)
  const [, a, b = '', c = '', rest = ''] = SHAPE.exec(text) ?? []
  // A locale that puts the year first does not say whether 03/10/2024 is in March.
  if (!a || (first === 'year' && a.length < 3 && c.length > 2)) return problem('notDate', { example })
  const [year, month, day] =
    a.length > 2 || first === 'year' ? [a, b, c] : first === 'month' ? [c, a, b] : [c, b, a]
  if (year.length !== 4) return problem('dateYear')
  if (day.length > 2) return problem('notDate', { example })
  // The Thai year 2567 and the Persian year 1402 are both 2024.
  if (!gregorian && !/^\d{4}-\d\d-\d\d/.test(text) && (+year < 1700 || +year > 2300))
    return problem('dateCalendar')
  const start = startOfDay(+year, +month, +day)
  return isNaN(start) || !+year ? problem('dateImpossible', { example }) : { value: { day: start, rest } }
}
