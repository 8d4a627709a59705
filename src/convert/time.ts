import { readClock, showsAs } from './clock-text.js'
import { plainText } from './plain-text.js'
import { problem } from './problem.js'
import type { TextConverter } from './text-converter.js'

const write = (time: number, seconds: boolean) => new Date(time).toISOString().slice(11, seconds ? 19 : 16)

function stored(value: unknown) {
  const parsed = readClock(String(value), 'en')
  return 'value' in parsed ? parsed.value : undefined
}

/** Converts a time of day held as "HH:mm" or "HH:mm:ss". A value loaded with seconds keeps that shape. */
export function timeConverter(): TextConverter<string> {
  return {
    format(value) {
      const clock = stored(value)
      return clock ? write(clock.time, clock.unit < 60_000) : ''
    },
    parse(text, locale, loaded) {
      const parsed = readClock(plainText(text), locale)
      if ('problem' in parsed) return parsed
      const clock = parsed.value
      const old = stored(loaded)
      if (old && showsAs(old.time, clock)) return { value: loaded! }
      if (clock.time % 1000) return problem('notTime')
      return { value: write(clock.time, clock.unit < 60_000 || (!!old && old.unit < 60_000)) }
    },
  }
}
