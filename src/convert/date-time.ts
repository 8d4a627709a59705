import { readClock, showsAs } from './clock-text.js'
import { dayExample, readDay } from './day-text.js'
import { plainText } from './plain-text.js'
import { problem } from './problem.js'
import { storedDate, type StoredDate } from './stored-date.js'
import type { TextConverter } from './text-converter.js'
import { instantAt, timeOfDay, wallAt, wallText } from './wall-clock.js'

/**
 * Converts an instant held as a `Date` or, with `as: 'string'`, an ISO string, shown to the minute in `timeZone`
 * or else the device's zone. A string keeps its loaded shape, and one without an offset is shown as written.
 */
export function dateTimeConverter(
  options: { as?: 'string'; timeZone?: string } = {},
): TextConverter<Date | string> {
  const { as, timeZone } = options
  const wallOf = ({ time, floating }: StoredDate) => (floating ? time : wallAt(time, timeZone))

  function format(value: unknown): string {
    const stored = storedDate(value)
    return stored ? wallText(wallOf(stored)).slice(0, -7) : ''
  }

  return {
    format,
    parse(typed, locale, loaded) {
      const text = plainText(typed)
      if (text && text === format(loaded)) return { value: loaded! }
      const old = storedDate(loaded)
      const result = (instant: number) => {
        if (old && !old.floating && old.time === instant) return { value: loaded! }
        if (!as) return { value: new Date(instant) }
        return {
          value:
            old?.rewrite?.(old.floating ? wallAt(instant, timeZone) : instant) ??
            new Date(instant).toISOString(),
        }
      }
      const malformed = () => problem('notDateTime', { example: `${dayExample(locale)} 14:30` })

      const date = readDay(text, locale)
      if ('problem' in date) return date.problem.key === 'notDate' ? malformed() : date
      const pasted = storedDate(text)
      if (pasted && !pasted.floating) return result(pasted.time)
      const clock = readClock(date.value.rest, locale)
      if ('problem' in clock) return clock.problem.key === 'notTime' ? malformed() : clock

      // Unseen seconds stay with the time they belong to: a new day keeps them, a new time does not.
      const oldWall = old ? wallOf(old) : NaN
      const oldTime = timeOfDay(oldWall)
      const wall = date.value.day + (showsAs(oldTime, clock.value) ? oldTime : clock.value.time)
      if (wall === oldWall) return { value: loaded! }
      const instant = instantAt(wall, timeZone, old?.time)
      return instant === undefined ? problem('timeSkipped') : result(instant)
    },
  }
}
