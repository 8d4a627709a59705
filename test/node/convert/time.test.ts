import { expect, test } from 'vitest'
import { timeConverter } from '../../../src/convert/time.js'
import { locales, outcome } from './outcome.js'

const time = timeConverter()

test.each([
  ['en-US', '9:05', '09:05'],
  ['en-US', '14:30:15', '14:30:15'],
  ['en-US', '12:00 AM', '00:00'],
  ['en-US', '12:00 p.m.', '12:00'],
  ['en-US', '2pm', '14:00'],
  ['de-DE', '14.30 Uhr', '14:30'],
  ['fr-FR', '14h30', '14:30'],
  ['fr-FR', '14 h', '14:00'],
  ['ja-JP', '午後２時３０分', '14:30'],
  ['ar-EG', '٢:٣٠ م', '14:30'],
  ['en-US', '24:00', 'timeImpossible'],
  ['en-US', '9:60', 'timeImpossible'],
  ['en-US', '13:00 AM', 'timeImpossible'],
  ['en-US', '9', 'notTime'],
  ['en-US', '9:5', 'notTime'],
  ['en-US', '9:', 'notTime'],
  ['en-US', '5 min', 'notTime'],
  ['en-US', '-9:30', 'notTime'],
  ['en-US', '9:30 EST', 'notTime'],
  ['en-US', '9:30:15.5', 'notTime'],
])('in %s, the time %j gives %s', (locale, text, expected) =>
  expect(outcome(time, text, locale)).toBe(expected),
)

test.each(locales)('every hour reads as %s writes it, on either clock', (locale) => {
  for (const hourCycle of ['h12', 'h23']) {
    const format = new Intl.DateTimeFormat(locale, {
      hour: 'numeric',
      minute: '2-digit',
      hourCycle,
      timeZone: 'UTC',
    })
    for (let hour = 0; hour < 24; hour++) {
      const text = format.format(Date.UTC(2024, 0, 1, hour, 30))
      expect(outcome(time, text, locale), text).toBe(`${String(hour).padStart(2, '0')}:30`)
    }
  }
})

test('a time shows as a native input takes it', () => {
  const shown = ['09:30', '9:30', '09:30:15', '09:30:15.123456', 'noon', 930].map((value) =>
    time.format(value, 'en-US'),
  )
  expect(shown).toEqual(['09:30', '09:30', '09:30:15', '09:30:15', '', ''])
})

test('retyping a time gives the loaded string, and a new one keeps its seconds column', () => {
  expect(outcome(time, '09:30:15', 'en-US', '09:30:15.123456')).toBe('09:30:15.123456')
  expect(outcome(time, '9:30', 'en-US', '09:30:15')).toBe('09:30:15')
  expect(outcome(time, '09:30:00', 'en-US', '09:30')).toBe('09:30')
  expect(outcome(time, '10:00', 'en-US', '09:30:15')).toBe('10:00:00')
})
