import { cached } from './cached.js'
import { plainText } from './plain-text.js'

/** How one locale writes numbers under one format. */
export interface NumberStyle {
  /** The formatter that shows exactly this many decimals, up to 20. */
  formatter(decimals: number): Intl.NumberFormat
  /** The decimals that the format pads to, such as 2 for euros. */
  padding: number
  /** The locale's digits from zero to nine. */
  numerals: string[]
  /** The decimal separator that people type. */
  decimal: '.' | ','
  /** The one that `Intl` writes, which for the escudo is "$". */
  nativeDecimal: string
  group: string
  /** Whether the locale groups in twos above the thousands, as in 12,34,567. */
  indian: boolean
  trailingMinus: boolean
  /** The currency, unit and percent signs that may stand around a number, longest first. */
  signs(): string[]
}

/** Between them these reach every plural form of a unit or currency name. */
const PLURAL_SAMPLES = [0, 1, 2, 3, 5, 11, 21, 100, 1e6]

/** Asks `Intl` how a locale writes numbers. Options that would hide a digit or the minus are overridden. */
export function numberStyle(locale: string, format?: Intl.NumberFormatOptions): NumberStyle {
  const make = (overrides?: Intl.NumberFormatOptions) =>
    new Intl.NumberFormat(locale, {
      ...(format ?? { useGrouping: false }),
      // Grouped leading zeros, as in "0,123", would not read back: they look like a decimal.
      ...((format?.minimumIntegerDigits ?? 1) > 3 && { useGrouping: false }),
      notation: 'standard',
      signDisplay: format?.signDisplay === 'never' ? 'auto' : format?.signDisplay,
      minimumSignificantDigits: undefined,
      maximumSignificantDigits: undefined,
      roundingIncrement: 1,
      roundingPriority: 'auto',
      ...overrides,
    })
  const fixed = (decimals: number) => ({ minimumFractionDigits: decimals, maximumFractionDigits: decimals })
  const sample = (overrides?: Intl.NumberFormatOptions) =>
    make({ ...fixed(1), useGrouping: true, ...overrides }).formatToParts(-1234567.5)
  const { minimumFractionDigits = 0, numberingSystem } = make().resolvedOptions()
  // Keyboards lack the Arabic separators, so these locales also take the ones they use with Latin digits.
  const parts = sample(numberingSystem.startsWith('arab') ? { numberingSystem: 'latn' } : {})
  const position = (type: string) => parts.findIndex((part) => part.type === type)
  const symbol = (type: string) => plainText(parts[position(type)]?.value ?? '')
  const formatter = cached((decimals: number) => make(fixed(decimals)))
  let signs: string[] | undefined

  function findSigns(): string[] {
    const formatters = [formatter(0), formatter(1), formatter(2), make({ currencyDisplay: 'narrowSymbol' })]
    const found = formatters
      .flatMap((each) => [...PLURAL_SAMPLES, 0.1, 1.1, 1.5, 2.2].flatMap((n) => each.formatToParts(n)))
      .filter((part) => /currency|unit|percent|literal/.test(part.type))
      .map((part) => plainText(part.value))
    if (format?.style === 'percent') found.push('%', '\u066a')
    if (format?.style === 'currency') found.push(format.currency!.toUpperCase())
    return [...new Set(found)].filter(Boolean).sort((a, b) => b.length - a.length)
  }

  return {
    formatter,
    padding: minimumFractionDigits,
    numerals: [
      ...new Intl.NumberFormat(locale, { numberingSystem, useGrouping: false }).format(9876543210),
    ].reverse(),
    decimal: symbol('decimal') === '.' ? '.' : ',',
    nativeDecimal: symbol('decimal'),
    group: symbol('group'),
    indian: parts.some(
      (part, i) => i > position('group') && part.type === 'integer' && [...part.value].length === 2,
    ),
    trailingMinus: position('minusSign') > position('integer'),
    signs: () => (signs ??= format ? findSigns() : []),
  }
}
