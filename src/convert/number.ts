import { decimalDigits, shortestDigits } from './decimal-digits.js'
import { numberText } from './number-text.js'
import { problem } from './problem.js'
import type { TextConverter } from './text-converter.js'

/** Converts a `number` by locale. It never rounds: digits that a double would lose are a problem. */
export function numberConverter(
  options: { integer?: boolean; format?: Intl.NumberFormatOptions } = {},
): TextConverter<number> {
  const { write, read } = numberText(options.format)
  return {
    format: write,
    parse(text, locale) {
      const parsed = read(text, locale)
      if ('problem' in parsed) return parsed
      const digits = shortestDigits(parsed.value)
      const value = Number(digits)
      if (options.integer && digits.includes('.')) return problem('notInteger')
      const exact = options.integer ? Number.isSafeInteger(value) : decimalDigits(String(value)) === digits
      return exact ? { value } : problem('numberDigits')
    },
  }
}

/** Converts a `bigint` by locale, exactly at any size. */
export function bigintConverter(options: { format?: Intl.NumberFormatOptions } = {}): TextConverter<bigint> {
  const { write, read } = numberText(options.format)
  return {
    format: write,
    parse(text, locale) {
      const parsed = read(text, locale)
      if ('problem' in parsed) return parsed
      const digits = shortestDigits(parsed.value)
      return digits.includes('.') ? problem('notInteger') : { value: BigInt(digits) }
    },
  }
}
