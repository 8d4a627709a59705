import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { dateTimeConverter } from '../../../src/convert/date-time.js'
import { dateConverter } from '../../../src/convert/date.js'
import { locales, outcome } from './outcome.js'

const date = dateConverter()
const dateString = dateConverter({ as: 'string' })
const dateTime = dateTimeConverter()
const dateTimeString = dateTimeConverter({ as: 'string' })
const zones = [
  'America/Santiago',
  'Pacific/Auckland',
  'Europe/London',
  'Asia/Kathmandu',
  'America/Nuuk',
  'UTC',
]
const inZone = (zone) => vi.stubEnv('TZ', zone)
const at = (text) => new Date(text)

afterEach(() => vi.unstubAllEnvs())

describe('a typed day', () => {
  test.each([
    ['de-DE', '2024-03-10', '2024-03-10'],
    ['en-US', '3/10/2024', '2024-03-10'],
    ['en-GB', '3/10/2024', '2024-10-03'],
    ['de-DE', '29.2.2024', '2024-02-29'],
    ['ja-JP', '２０２４年３月１０日', '2024-03-10'],
    ['ar-EG', '١٠\u200f/٣\u200f/٢٠٢٤', '2024-03-10'],
    ['en-US', '0002-03-10', '0002-03-10'],
    ['en-US', '2024-03-10T00:00:00.000Z', '2024-03-10'],
    ['en-US', '3/10/24', 'dateYear'],
    ['ja-JP', '24/03/10', 'dateYear'],
    ['en-US', '20245-03-10', 'dateYear'],
    ['th-TH', '10/3/2567', 'dateCalendar'],
    ['fa-IR', '۱۴۰۲/۱۲/۲۰', 'dateCalendar'],
    ['en-US', '2023-02-29', 'dateImpossible'],
    ['en-US', '13/10/2024', 'dateImpossible'],
    ['en-US', '0000-01-01', 'dateImpossible'],
    ['en-US', '2024-03-00', 'dateImpossible'],
    ['en-US', '2024-03-0010', 'notDate'],
    ['ja-JP', '03/10/2024', 'notDate'],
    ['en-US', '2024-03', 'notDate'],
    ['en-US', '2024-03-10 or so', 'notDate'],
    ['en-US', 'tomorrow', 'notDate'],
  ])('in %s, %j gives %s', (locale, text, expected) =>
    expect(outcome(dateString, text, locale)).toBe(expected),
  )

  test.each(locales)('reads as %s writes it, and so do the examples in its messages', (locale) => {
    const written = at('2024-03-10').toLocaleDateString(locale, { timeZone: 'UTC', calendar: 'gregory' })
    const example = (converter) => converter.parse('?', locale).problem.params.example
    expect(outcome(dateString, written, locale)).toBe('2024-03-10')
    expect(outcome(dateString, example(date), locale)).toBe('2025-12-31')
    expect(outcome(dateTime, example(dateTime), locale)).toEqual(at('2025-12-31T14:30'))
  })

  test('a pasted timestamp that falls on another day here is refused', () => {
    inZone('Pacific/Auckland')
    expect(outcome(date, '2024-03-10T23:00:00Z')).toBe('notDate')
  })
})

describe.each(zones)('on a device in %s', (zone) => {
  test('a new day, and one loaded at UTC midnight, is at UTC midnight', () => {
    inZone(zone)
    expect(date.format(at('2024-03-10'), 'en-US')).toBe('2024-03-10')
    expect(outcome(date, '2024-03-11', 'en-US', at('2024-03-10'))).toEqual(at('2024-03-11'))
    expect(outcome(date, '2024-03-11')).toEqual(at('2024-03-11'))
    expect(outcome(date, '0002-03-11').getUTCFullYear()).toBe(2)
  })

  test('any other Date is a local day and keeps its time', () => {
    inZone(zone)
    const loaded = at('2024-03-10T23:30:15.250')
    expect(date.format(loaded, 'en-US')).toBe('2024-03-10')
    expect(outcome(date, '2024-07-11', 'en-US', loaded)).toEqual(at('2024-07-11T23:30:15.250'))
    expect(outcome(date, '3/10/2024', 'en-US', loaded)).toEqual(loaded)
  })

  test('timeZone decides the day and where a new one starts', () => {
    inZone(zone)
    const santiago = dateConverter({ timeZone: 'America/Santiago' })
    expect(santiago.format(at('2024-03-10'), 'en-US')).toBe('2024-03-09')
    expect(outcome(santiago, '2024-03-11', 'en-US', at('2024-03-10'))).toEqual(at('2024-03-12'))
    expect(outcome(santiago, '2024-03-11')).toEqual(at('2024-03-11T00:00-03:00'))
    expect(outcome(santiago, '2024-09-08')).toEqual(at('2024-09-08T01:00-03:00'))
  })

  test('a picked day always shows as that day', () => {
    inZone(zone)
    const hours = fc.integer({ min: 0, max: 24 * 366 }).map((hour) => new Date(Date.UTC(2024, 0, 1, hour)))
    const days = fc.oneof(
      fc.constantFrom('2024-03-30', '2024-03-31', '2024-04-07', '2024-09-08', '2024-09-29', '0002-01-01'),
      hours.map((day) => day.toISOString().slice(0, 10)),
    )
    const property = fc.property(
      hours,
      days,
      fc.constantFrom(undefined, ...zones),
      (loaded, day, timeZone) => {
        for (const as of [undefined, 'string']) {
          const converter = dateConverter({ as, timeZone })
          const { value } = converter.parse(day, 'en-US', as ? loaded.toISOString() : loaded)
          expect(converter.format(value, 'en-US')).toBe(day)
        }
      },
    )
    fc.assert(property, { seed: 4, numRuns: 500 })
  })

  test('a date and time agrees with the platform, by the device zone or by timeZone', () => {
    const minutes = fc.integer({ min: -6e7, max: 6e7 }).map((minute) => new Date(minute * 60_000))
    inZone(zone)
    const property = fc.property(minutes, (instant) => {
      const text = instant.toLocaleString('sv-SE').replace(' ', 'T').slice(0, 16)
      for (const converter of [dateTime, dateTimeConverter({ timeZone: zone })]) {
        expect(converter.format(instant, 'en-US')).toBe(text)
        expect(outcome(converter, text)).toEqual(at(text))
      }
    })
    fc.assert(property, { seed: 5, numRuns: 200 })
  })
})

describe('a day with a hidden time', () => {
  test('stays on its day when the time would land on UTC midnight', () => {
    inZone('America/Santiago')
    const picked = outcome(date, '2024-03-11', 'en-US', at('2024-07-01T21:00-04:00'))
    expect(picked).toEqual(at('2024-03-11T21:00:01-03:00'))
    expect(outcome(dateString, '2024-03-11', 'en-US', '2024-07-02T01:00Z')).toBe('2024-03-12T00:00:01Z')
  })

  test('moves a time that the clocks skip, within the day', () => {
    inZone('America/Santiago')
    expect(outcome(date, '2024-09-08', 'en-US', at('2024-09-01T00:00'))).toEqual(at('2024-09-08T01:00'))
    inZone('America/Nuuk')
    expect(outcome(date, '2024-03-30', 'en-US', at('2024-03-01T23:30'))).toEqual(at('2024-03-30T22:30'))
  })

  test('shows a far-future marker that is past the year 9999 here, and keeps it', () => {
    inZone('Pacific/Auckland')
    const loaded = at('9999-12-31T23:59:59Z')
    expect(date.format(loaded, 'en-US')).toBe('10000-01-01')
    expect(outcome(date, '10000-01-01', 'en-US', loaded)).toEqual(loaded)
  })

  test('refuses a day that its zone never had', () => {
    expect(outcome(dateConverter({ timeZone: 'Pacific/Apia' }), '2011-12-30')).toBe('dateImpossible')
  })

  test.each([
    ['2024-03-10', '2024-03-11'],
    ['2024-03-10T00:00:00.000Z', '2024-03-11T00:00:00.000Z'],
    ['2024-03-10T00:00:00+00:00', '2024-03-11T00:00:00+00:00'],
    ['2024-03-09T20:15:00.123456Z', '2024-03-10T20:15:00.123456Z'],
    ['2024-03-10T00:00:00+02:00', '2024-03-11T00:00:00+02:00'],
    ['2024-03-10 23:30', '2024-03-11 23:30'],
  ])('keeps the shape of the string %s', (loaded, next) => {
    inZone('Pacific/Auckland')
    expect(dateString.format(loaded, 'en-US')).toBe('2024-03-10')
    expect(outcome(dateString, '3/10/2024', 'en-US', loaded)).toBe(loaded)
    expect(outcome(dateString, '2024-03-11', 'en-US', loaded)).toBe(next)
  })
})

describe('a typed date and time', () => {
  test.each([
    ['en-US', '3/10/2024, 2:30 PM', at('2024-03-10T14:30-03:00')],
    ['de-DE', '10.03.2024 14:30:15', at('2024-03-10T14:30:15-03:00')],
    ['ko-KR', '2024. 3. 10. 오후 2:30', at('2024-03-10T14:30-03:00')],
    ['en-US', '2024-03-10T14:30:00.5+05:45', at('2024-03-10T14:30:00.500+05:45')],
    ['en-US', '2024-04-06T23:30', at('2024-04-06T23:30-03:00')],
    ['en-US', '2024-09-08T00:30', 'timeSkipped'],
    ['en-US', '2024-03-10T24:00', 'timeImpossible'],
    ['en-US', '2024-02-30T10:00', 'dateImpossible'],
    ['en-US', '3/10/24 10:00', 'dateYear'],
    ['en-US', '2024-03-10', 'notDateTime'],
    ['en-US', '2024-03-10 14:30 EST', 'notDateTime'],
    ['en-US', '2024-03-10T14:30+99:00', 'notDateTime'],
    ['en-US', '14:30', 'notDateTime'],
  ])('in Santiago and %s, %j gives %s', (locale, text, expected) => {
    inZone('America/Santiago')
    expect(outcome(dateTime, text, locale)).toEqual(expected)
  })

  test('keeps unseen seconds until the time changes', () => {
    inZone('Pacific/Auckland')
    const loaded = at('2024-03-10T14:30:15.250')
    expect(dateTime.format(loaded, 'en-US')).toBe('2024-03-10T14:30')
    expect(outcome(dateTime, '3/10/2024 2:30pm', 'en-US', loaded)).toEqual(loaded)
    expect(outcome(dateTime, '2024-03-11T14:30', 'en-US', loaded)).toEqual(at('2024-03-11T14:30:15.250'))
    expect(outcome(dateTime, '2024-03-10T14:31', 'en-US', loaded)).toEqual(at('2024-03-10T14:31'))
    expect(outcome(dateTime, '2024-03-10T14:30:00', 'en-US', loaded)).toEqual(at('2024-03-10T14:30'))
  })

  test('stays in the second pass of a repeated hour', () => {
    inZone('Pacific/Auckland')
    const loaded = at('2024-04-07T02:30+12:00')
    expect(outcome(dateTime, '2024-04-07T02:45', 'en-US', loaded)).toEqual(at('2024-04-07T02:45+12:00'))
  })

  test.each([
    [undefined, '2024-03-10T20:45:00.000Z'],
    ['2024-03-10T08:00', '2024-03-11T09:45'],
    ['2024-03-10 08:00:30', '2024-03-11 09:45:00'],
    ['2024-03-10T08:00:00Z', '2024-03-10T20:45:00Z'],
    ['2024-03-10T08:00:00.123456Z', '2024-03-10T20:45:00.000000Z'],
    ['2024-03-10T08:00:00-0330', '2024-03-10T17:15:00-0330'],
  ])('keeps the shape of the string %s', (loaded, next) => {
    inZone('Pacific/Auckland')
    expect(outcome(dateTimeString, '2024-03-11T09:45', 'en-US', loaded)).toBe(next)
    expect(dateTimeString.format(next, 'en-US')).toBe('2024-03-11T09:45')
  })
})

describe('a loaded value of the wrong type', () => {
  test('an ISO string on a Date field shows, stays when retyped, and becomes a Date when edited', () => {
    inZone('America/Santiago')
    const loaded = '2024-03-10T00:00:00.000Z'
    expect(date.format(loaded, 'en-US')).toBe('2024-03-10')
    expect(dateTime.format(loaded, 'en-US')).toBe('2024-03-09T21:00')
    expect(outcome(date, '2024-03-10', 'en-US', loaded)).toBe(loaded)
    expect(outcome(date, '2024-03-11', 'en-US', loaded)).toEqual(at('2024-03-11'))
    expect(outcome(date, '2024-03-11', 'en-US', '2024-03-10')).toEqual(at('2024-03-11'))
  })

  test.each([[at(NaN)], ['soon'], ['2024-02-30'], [{}], [at(-8.64e15)]])(
    '%j shows as empty and can be replaced',
    (loaded) => {
      for (const timeZone of [undefined, 'UTC']) {
        const [day, instant] = [dateConverter({ timeZone }), dateTimeConverter({ timeZone })]
        expect([day.format(loaded, 'en-US'), instant.format(loaded, 'en-US')]).toEqual(['', ''])
        expect(outcome(day, '2024-03-11', 'en-US', loaded)).toEqual(at('2024-03-11'))
        expect(instant.format(outcome(instant, '2024-03-11T09:45', 'en-US', loaded))).toBe('2024-03-11T09:45')
      }
    },
  )
})
