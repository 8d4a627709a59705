import { dayExample, readDay } from './day-text.js'
import { plainText } from './plain-text.js'
import { problem } from './problem.js'
import { storedDate, type StoredDate } from './stored-date.js'
import type { TextConverter } from './text-converter.js'
import { candidateInstants, instantAt, timeOfDay, wallAt, wallText } from './wall-clock.js'

const dayText = (wall: number) => wallText(wall).split('T')[0]!

/**
 * Converts a calendar day held as a `Date` or, with `as: 'string'`, an ISO string.
 * A value at UTC midnight is that UTC day and stays at UTC midnight, as do new values. Any other is a local day
 * and keeps its time. With `timeZone`, every instant is a day in that zone, and new values start that day.
 */
export function dateConverter(
  options: { as?: 'string'; timeZone?: string } = {},
): TextConverter<Date | string> {
  const { as, timeZone } = options
  const isUtcDay = (instant: number) => !timeZone && !timeOfDay(instant)
  const wallOf = ({ time, floating }: StoredDate) =>
    floating || isUtcDay(time) ? time : wallAt(time, timeZone)

  function format(value: unknown): string {
    const stored = storedDate(value)
    return stored ? dayText(wallOf(stored)) : ''
  }

  /** An instant that reads as the wall time's day, as near to its time as the zone allows. */
  function instantOn(wall: number): number | undefined {
    // The person cannot see the time, so one that a clock change skips is moved rather than refused.
    const instant =
      instantAt(wall, timeZone) ??
      candidateInstants(wall, timeZone).find((near) => dayText(wallAt(near, timeZone)) === dayText(wall))
    // A local evening on UTC midnight would read as the next day. A second, unlike less, survives most databases.
    return instant !== undefined && format(instant) !== dayText(wall) ? instant + 1000 : instant
  }

  return {
    format,
    parse(typed, locale, loaded) {
      const text = plainText(typed)
      const shown = format(loaded)
      if (shown && text === shown) return { value: loaded! }
      const parsed = readDay(text, locale)
      if ('problem' in parsed) return parsed
      const { day, rest } = parsed.value
      const example = dayExample(locale)
      // A pasted timestamp counts only when the day it spells is also the day it would show as.
      if (rest && format(text) !== dayText(day)) return problem('notDate', { example })
      if (dayText(day) === shown) return { value: loaded! }

      const old = storedDate(loaded)
      const rewrite = as && old?.rewrite
      if (as && !rewrite) return { value: dayText(day) }
      const wall = day + (old ? timeOfDay(wallOf(old)) : 0)
      const utcDay = !timeZone && (!old || (isUtcDay(old.time) && !(old.floating && old.rewrite)))
      const time = utcDay || (rewrite && old.floating) ? wall : instantOn(wall)
      if (time === undefined) return problem('dateImpossible', { example })
      return { value: rewrite ? rewrite(time) : new Date(time) }
    },
  }
}
