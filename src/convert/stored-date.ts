import { readOffset, startOfDay, wallText } from './wall-clock.js'

/** A `Date` or ISO string taken apart. */
export interface StoredDate {
  /** The instant, or the wall time when `floating`. */
  time: number
  /** True for a string with no offset, which reads the same in every zone. */
  floating: boolean
  /** For a string with a time: writes another `time` with the same separator, precision and offset. */
  rewrite?: (time: number) => string
}

const ISO =
  /^(\d{4})-(\d\d)-(\d\d)(?:([T ])(([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d{1,3})?)\d*)?)(Z|[-+][01]\d(?::?[0-5]\d)?)?)?$/i

/** Reads a model's value, whatever its type at run time. Undefined when it holds no date. */
export function storedDate(value: unknown): StoredDate | undefined {
  if (typeof value !== 'string') {
    const time = value instanceof Date || typeof value === 'number' ? +new Date(value) : NaN
    return isNaN(time) ? undefined : { time, floating: false }
  }
  const [, year, month, day, separator, clock = '', hours = 0, minutes = 0, seconds = 0, suffix = ''] =
    ISO.exec(value) ?? []
  const offset = readOffset(suffix)
  const time =
    startOfDay(Number(year), Number(month), Number(day)) +
    Math.round((+hours * 3600 + +minutes * 60 + +seconds) * 1000) -
    offset
  if (isNaN(time)) return

  function rewrite(next: number): string {
    const [nextDay, full = ''] = wallText(next + offset).split('T')
    // An unchanged clock keeps its microseconds, which a Date cannot hold.
    if (wallText(time + offset).endsWith(full)) return nextDay! + separator + clock + suffix
    const needed = full.replace(/(:00)?\.000$/, '').length
    return (
      nextDay! + separator + full.padEnd(clock.length, '0').slice(0, Math.max(needed, clock.length)) + suffix
    )
  }

  return { time, floating: !suffix, rewrite: separator ? rewrite : undefined }
}

/** The `Date` that an ISO string in plain JSON stands for, as class-transformer reads it. Anything else stays as it is. */
export function reviveDate(value: unknown): unknown {
  const stored = typeof value === 'string' && storedDate(value)
  return stored ? new Date(stored.floating ? value : stored.time) : value
}
