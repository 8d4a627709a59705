import { decimalDigits } from './decimal-digits.js'
import { numberText } from './number-text.js'
import type { TextConverter } from './text-converter.js'

/** Converts an exact decimal string such as "1234.50" by locale, keeping its scale. */
export function decimalConverter(options: { format?: Intl.NumberFormatOptions } = {}): TextConverter<string> {
  const { write, read } = numberText(options.format)
  return {
    format: write,
    parse(text, locale, loaded) {
      const parsed = read(text, locale)
      if ('problem' in parsed || !decimalDigits(String(loaded))) return parsed
      // A format may pad "5" to "$5.00", and typing that again is no edit.
      return write(parsed.value, locale) === write(loaded, locale) ? { value: loaded! } : parsed
    },
  }
}
