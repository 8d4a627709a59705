import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { decimalConverter } from '../../../src/convert/decimal.js'
import { bigintConverter, numberConverter } from '../../../src/convert/number.js'
import { locales, outcome } from './outcome.js'

const plain = numberConverter()
const usd = { style: 'currency', currency: 'USD' }
const eur = { style: 'currency', currency: 'EUR' }
const accounting = { ...usd, currencySign: 'accounting' }
const percent = { style: 'percent' }
const metres = { style: 'unit', unit: 'meter' }
const formats = [
  undefined,
  {},
  usd,
  eur,
  accounting,
  percent,
  metres,
  { style: 'currency', currency: 'JPY', signDisplay: 'always' },
  { style: 'currency', currency: 'CHF', currencyDisplay: 'name' },
  { style: 'currency', currency: 'DKK', currencyDisplay: 'narrowSymbol' },
  { style: 'unit', unit: 'kilometer-per-hour', unitDisplay: 'long' },
  { style: 'unit', unit: 'foot', unitDisplay: 'narrow' },
  { notation: 'compact', maximumSignificantDigits: 2, signDisplay: 'never' },
  { minimumFractionDigits: 2, maximumFractionDigits: 2, roundingIncrement: 5, minimumIntegerDigits: 5 },
]

describe('a typed number', () => {
  test.each([
    ['en-US', '1,234,567.5', 1234567.5],
    ['en-US', ' +12 ', 12],
    ['en-US', '.5', 0.5],
    ['en-US', '5.', 5],
    ['en-US', '007', 7],
    ['en-US', '-0', 0],
    ['en-US', '1 234.5', 1234.5],
    ['en-US', '\u22125', -5],
    ['en-US', '1.5E-7', 1.5e-7],
    ['en-US', '12\r\n', 12],
    ['en-IN', '12,34,567.5', 1234567.5],
    ['en-IN', '1,234,567', 1234567],
    ['de-DE', '3,07', 3.07],
    ['de-DE', '3,', 3],
    ['de-DE', '1.234', 1234],
    ['de-DE', '1.234,5', 1234.5],
    ['de-AT', '1.234,5', 1234.5],
    ['de-CH', "1'234.5", 1234.5],
    ['de-CH', '1’234,5', 1234.5],
    ['fr-FR', '1\u202f234\u00a0567,5', 1234567.5],
    ['fr-FR', '3.07', 3.07],
    ['ja-JP', '－１，２３４．５', -1234.5],
    ['ar-EG', '\u061c-١٬٢٣٤٫٥', -1234.5],
    ['ar-EG', '1.234', 1.234],
    ['fa-IR', '۱۲٫۵', 12.5],
    ['en-US', '१२३', 123],
    ['en-US', '𝟗𝟘', 90],
  ])('in %s, %j is %d', (locale, text, value) => expect(outcome(plain, text, locale)).toBe(value))

  test.each([
    ['de-DE', '3.07', 'numberSeparator'],
    ['de-DE', '0.123', 'numberSeparator'],
    ['de-DE', '1,234.5', 'numberSeparator'],
    ['en-US', '3,07', 'numberSeparator'],
    ['en-US', '1234,567', 'numberSeparator'],
    ['en-US', '12,34,567', 'numberSeparator'],
    ['en-US', '1.2.3', 'numberSeparator'],
    ['en-US', '1.234,5', 'numberSeparator'],
    ['en-US', '1 2', 'numberSeparator'],
    ['en-US', '1,234 567', 'numberSeparator'],
    ['fr-FR', '1.234', 'numberSeparator'],
    ['en-US', '1e', 'notNumber'],
    ['en-US', '-', 'notNumber'],
    ['en-US', '.', 'notNumber'],
    ['en-US', '--5', 'notNumber'],
    ['en-US', '5-', 'notNumber'],
    ['de-DE', '5,-', 'notNumber'],
    ['en-US', '1-2', 'notNumber'],
    ['en-US', '(5)', 'notNumber'],
    ['en-US', '1\t234', 'notNumber'],
    ['en-US', 'Infinity', 'notNumber'],
    ['en-US', '0x10', 'numberCharacter'],
    ['en-US', '5²', 'numberCharacter'],
    ['en-US', '1½', 'numberCharacter'],
    ['en-US', '7%', 'numberCharacter'],
    ['en-US', '9007199254740993', 'numberDigits'],
    ['en-US', '0.1234567890123456789', 'numberDigits'],
    ['en-US', '1e400', 'numberDigits'],
    ['en-US', '1e-400', 'numberDigits'],
    ['en-US', '1e999999999', 'numberDigits'],
  ])('in %s, %j is refused as %s', (locale, text, key) => expect(outcome(plain, text, locale)).toBe(key))

  test.each([
    [usd, 'en-US', '-$1,234.50', -1234.5],
    [usd, 'en-US', '$.50', 0.5],
    [usd, 'en-US', '12 USD', 12],
    [usd, 'en-US', '12', 12],
    [usd, 'en-US', '($5.00)', -5],
    [usd, 'en-US', '(-$5.00)', 'notNumber'],
    [usd, 'en-US', '($5.00', 'notNumber'],
    [usd, 'en-US', '1$234', 'notNumber'],
    [usd, 'en-US', '€5', 'numberCharacter'],
    [eur, 'de-DE', '1.234,50 €', 1234.5],
    [eur, 'fy-NL', '€ 5,50-', -5.5],
    [eur, 'fy-NL', '€ 5,-', 'notNumber'],
    [{ style: 'currency', currency: 'PKR' }, 'en-PK', 'Rs.5', 'numberCharacter'],
    [{ style: 'currency', currency: 'CVE' }, 'pt-CV', '12$50', 12.5],
    [percent, 'en-US', '7 %', 0.07],
    [percent, 'en-US', '7', 0.07],
    [percent, 'de-DE', '1,005 %', 0.01005],
    [percent, 'tr-TR', '-%7', -0.07],
    [metres, 'en-US', '5 m', 5],
    [metres, 'en-US', '5 mm', 'numberCharacter'],
    [metres, 'en-US', '5 km', 'numberCharacter'],
  ])('under %j in %s, %j gives %s', (format, locale, text, expected) =>
    expect(outcome(numberConverter({ format }), text, locale)).toBe(expected),
  )

  test('a problem names the stray text or shows the right separator', () => {
    expect(plain.parse('12 kg', 'en-US').problem.params).toEqual({ text: 'kg' })
    expect(plain.parse('5 per box', 'en-US').problem.params).toEqual({ text: 'per' })
    expect(plain.parse('3.07', 'de-DE').problem.params).toEqual({ example: '1234,56' })
  })

  test('an integer field refuses fractions and anything past 2^53', () => {
    const integer = numberConverter({ integer: true })
    expect(outcome(integer, '3.0')).toBe(3)
    expect(outcome(integer, '9007199254740991')).toBe(Number.MAX_SAFE_INTEGER)
    expect(outcome(integer, '3.5')).toBe('notInteger')
    expect(outcome(integer, '1.00000000000000000001')).toBe('notInteger')
    expect(outcome(integer, '-9007199254740992')).toBe('numberDigits')
  })

  test('a bigint is exact at any size', () => {
    expect(outcome(bigintConverter(), '9,007,199,254,740,993')).toBe(9007199254740993n)
    expect(outcome(bigintConverter(), '1.5')).toBe('notInteger')
    expect(outcome(bigintConverter(), bigintConverter().format(-(10n ** 400n), 'en-US'))).toBe(-(10n ** 400n))
  })

  test('a decimal keeps every digit and its scale', () => {
    expect(outcome(decimalConverter(), '1.234,50', 'de-DE')).toBe('1234.50')
    expect(outcome(decimalConverter(), '0.1000000000000000000000001')).toBe('0.1000000000000000000000001')
    expect(outcome(decimalConverter(), '-00.0')).toBe('0.0')
    expect(outcome(decimalConverter({ format: percent }), '7.50%')).toBe('0.0750')
  })

  test('retyping a decimal that its format pads gives the loaded string', () => {
    const money = decimalConverter({ format: usd })
    expect(outcome(money, '$5.00', 'en-US', '5')).toBe('5')
    expect(outcome(money, '$6.00', 'en-US', '5')).toBe('6.00')
    expect(outcome(decimalConverter(), '5.00', 'en-US', '5')).toBe('5.00')
  })

  test('a loaded decimal that only looks like the typed text is replaced', () => {
    expect(outcome(decimalConverter(), '1,5', 'de-DE', '1,5')).toBe('1.5')
  })
})

describe('a shown number', () => {
  test.each([
    [1234567.5, undefined, 'en-US', '1234567.5'],
    [1234567.5, undefined, 'de-DE', '1234567,5'],
    [1234567.5, {}, 'en-IN', '12,34,567.5'],
    [0.1 + 0.2, undefined, 'en-US', '0.30000000000000004'],
    [1e-7, undefined, 'en-US', '0.0000001'],
    [-1.5e-25, usd, 'en-US', '-$0.00000000000000000000000015'],
    [1e21, undefined, 'en-US', '1000000000000000000000'],
    [1.005, usd, 'en-US', '$1.005'],
    [5, usd, 'en-US', '$5.00'],
    [-5, accounting, 'en-US', '($5.00)'],
    [0.07, percent, 'en-US', '7%'],
    [1234.5, { notation: 'compact', maximumFractionDigits: 0 }, 'en-US', '1,234.5'],
    [-1234.5, eur, 'de-DE', '-1.234,50\u00a0€'],
    [12.5, undefined, 'ar-EG', '١٢٫٥'],
  ])('%d under %j in %s is %j', (value, format, locale, text) =>
    expect(numberConverter({ format }).format(value, locale)).toBe(text),
  )

  test('a value of the wrong type still shows', () => {
    const integer = numberConverter({ integer: true })
    const shown = ['12.50', 1.5, 7n, NaN, -Infinity, 'n/a'].map((value) => integer.format(value, 'de-DE'))
    expect(shown).toEqual(['12,50', '1,5', '7', 'NaN', '-Infinity', 'n/a'])
    expect(bigintConverter().format(1.5, 'de-DE')).toBe('1,5')
    expect(decimalConverter().format(1e-7, 'de-DE')).toBe('0,0000001')
  })
})

describe('in any locale and format', () => {
  const setting = [fc.constantFrom(...locales), fc.constantFrom(...formats)]
  const doubles = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer({ min: -120, max: 120 }),
    fc.integer().map((cents) => cents / 100),
  )

  test('a shown number reads back as itself', () => {
    const property = fc.property(...setting, doubles, (locale, format, value) => {
      const converter = numberConverter({ format })
      expect(converter.parse(converter.format(value, locale), locale)).toEqual({ value: value + 0 })
    })
    fc.assert(property, { seed: 1, numRuns: 5000 })
  })

  test('a shown bigint reads back as itself', () => {
    const property = fc.property(...setting, fc.bigInt(), (locale, format, value) => {
      const converter = bigintConverter({ format })
      expect(converter.parse(converter.format(value, locale), locale)).toEqual({ value })
    })
    fc.assert(property, { seed: 2, numRuns: 500 })
  })

  test('a shown decimal reads back digit for digit', () => {
    const decimals = fc.stringMatching(/^-?[1-9]\d{0,30}\.\d{2,30}$/, { size: 'max' })
    const property = fc.property(...setting, decimals, (locale, format, value) => {
      const converter = decimalConverter({ format })
      expect(converter.parse(converter.format(value, locale), locale)).toEqual({ value })
    })
    fc.assert(property, { seed: 3, numRuns: 1000 })
  })
})
