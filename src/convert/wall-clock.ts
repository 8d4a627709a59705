// A wall time is what a clock and calendar show, held as the milliseconds at which UTC shows the same.
// A zone is an IANA name, or undefined for the device's own.
import { cached } from './cached.js'

/** Milliseconds in a day on the wall clock. */
export const DAY = 86_400_000

/** The milliseconds since midnight, also before 1970. */
export function timeOfDay(wall: number): number {
  return ((wall % DAY) + DAY) % DAY
}

/** The wall time at which a day starts, or NaN when the calendar has no such day. */
export function startOfDay(year: number, month: number, day: number): number {
  const date = new Date(0)
  // Date.UTC would read the year 2 as 1902.
  date.setUTCFullYear(year, month - 1, day)
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? +date : NaN
}

/** "YYYY-MM-DDTHH:mm:ss.sss", or '' for a time that a native input cannot show. */
export function wallText(wall: number): string {
  const date = new Date(wall)
  return date.getUTCFullYear() > 0 ? date.toISOString().replace(/^\+0*|Z/g, '') : ''
}

/** The milliseconds in an offset that ends a text, such as "+05:30", "-0300" or "+02"; zero for "Z". */
export function readOffset(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /([-+\u2212])(\d\d):?(\d\d)?:?(\d\d)?$/.exec(text) ?? []
  return (sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds)
}

const offsetFormat = cached(
  (timeZone: string) => new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }),
)

/** What the zone's clocks show at an instant. */
export function wallAt(instant: number, zone?: string): number {
  if (zone) return instant + readOffset(offsetFormat(zone).format(instant))
  // getTimezoneOffset() drops the seconds of the offsets that places had before standard time.
  const date = new Date(instant)
  const seconds = date.getHours() * 3600 + date.getMinutes() * 60 + date.getSeconds()
  return (
    startOfDay(date.getFullYear(), date.getMonth() + 1, date.getDate()) +
    seconds * 1000 +
    date.getMilliseconds()
  )
}

/** The instants that a wall time would be under the zone's offsets of the day before and the day after. */
export function candidateInstants(wall: number, zone?: string): number[] {
  return [wall - DAY, wall + DAY].map((near) => wall - (wallAt(near, zone) - near))
}

/**
 * When the zone's clocks show a wall time; undefined if a clock change skips it.
 * Of a repeated time it gives the first, unless the second has the offset of the instant `like`.
 */
export function instantAt(wall: number, zone?: string, like?: number): number | undefined {
  const found = candidateInstants(wall, zone).filter((instant) => wallAt(instant, zone) === wall)
  return (
    found.find((instant) => like !== undefined && wall - instant === wallAt(like, zone) - like) ?? found[0]
  )
}
