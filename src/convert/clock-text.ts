import { cached } from './cached.js'
import { plainText } from './plain-text.js'
import { problem } from './problem.js'
import type { Parsed } from './text-converter.js'

/** A time of day as it was typed. */
export interface Clock {
  /** Milliseconds since midnight. */
  time: number
  /** The milliseconds in the smallest unit that the text shows. */
  unit: number
}

const HOUR_WORD = /^ ?(?:uhr|h|ч\.?|[時时시])/i
const SHAPE =
  /^(\D*)(\d\d?)(?: ?[:.h時时시] ?(\d\d)(?:(?:[:.分분]| min) ?(\d\d)(?:[.,](\d+))?)?(?: ?(?:min|s\b|[分분秒초]))?)?(\D*)$/i
/** Understood in every locale. Intl does not give the Korean words on every platform. */
const HALVES = [/^(am|오전|上午)$/, /^(pm|오후|下午)$/]

const bare = (word: string) => word.replace(/[. ]/g, '').toLowerCase()

/** The locale's word for the part of the day at each hour; some have more than two. */
const dayPeriods = cached((locale: string) => {
  const format = new Intl.DateTimeFormat(locale, { hour: 'numeric', hour12: true, timeZone: 'UTC' })
  return Array.from({ length: 24 }, (_, hour) =>
    bare(
      plainText(
        format.formatToParts(hour * 3_600_000).find((part) => part.type === 'dayPeriod')?.value ?? '',
      ),
    ),
  )
})

/** Reads a plain text as a 24-hour time, or as a 12-hour time with AM, PM or the locale's words for them. */
export function readClock(text: string, locale: string): Parsed<Clock> {
  const [, before = '', hours, minutes = '', seconds = '', fraction = '', after = ''] = SHAPE.exec(text) ?? []
  const words = [before + after, before + after.replace(HOUR_WORD, '')].map(bare)
  // A lone "9" is more likely half-typed than nine o'clock, and ".5 h" is a duration.
  if (!hours || !(minutes || words[0]) || before === '.') return problem('notTime')
  let hour: number | undefined = +hours
  if (words[1]) {
    const named = (h: number) =>
      words.some((word) => word === dayPeriods(locale)[h] || HALVES[+(h > 11)]!.test(word))
    if (!dayPeriods(locale).some((_, h) => named(h))) return problem('notTime')
    hour = (hour > 12 ? [hour] : [hour % 12, (hour % 12) + 12]).find(named)
  }
  if (hour === undefined || hour > 23 || +minutes > 59 || +seconds > 59) return problem('timeImpossible')
  const time = (hour * 3600 + +minutes * 60 + +seconds) * 1000 + +fraction.padEnd(3, '0').slice(0, 3)
  return { value: { time, unit: fraction ? 1 : seconds ? 1000 : 60_000 } }
}

/** Whether a time of day reads as the typed clock once the units that were not typed are left off. */
export function showsAs(time: number, clock: Clock): boolean {
  return time - (time % clock.unit) === clock.time
}
