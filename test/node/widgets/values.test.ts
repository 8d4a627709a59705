import { AutoForm, createBinder, FieldBuilder } from 'fieldwright'
import { expect, test } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import conference from '../../../examples/gallery/item.js'

function fieldOf(decorator, value, locale = 'de-DE') {
  class Model {
    @decorator value = value
  }
  return createBinder(Model, new Model(), { locale }).getField('value')
}

test.each([
  [
    'BigDecimalField',
    {},
    '12.345.678.901.234.567.890,10',
    '12345678901234567890.10',
    '12345678901234567890,10',
  ],
  ['TimePicker', {}, '9:05', '09:05', '09:05'],
  [
    'DateTimePicker',
    { timeZone: 'Asia/Tokyo' },
    '2024-03-10T09:30',
    new Date('2024-03-10T00:30Z'),
    '10.03.2024, 09:30',
  ],
  [
    'DateTimePicker',
    { timeZone: 'UTC', as: 'string' },
    '2024-03-10T09:30',
    '2024-03-10T09:30:00.000Z',
    '10.03.2024, 09:30',
  ],
  ['Slider', { step: 0.5 }, '2,5', 2.5, '2,5'],
  ['Input', { inputType: 'color' }, 'teal', 'teal', 'teal'],
])('%s with %o reads “%s”', (widget, options, text, value, shown) => {
  const field = fieldOf(FieldBuilder[widget](options), null)
  field.setText(text)
  expect(field.value).toEqual(value)
  expect(field.displayText).toBe(shown)
  field.setText('')
  expect([field.value, field.modified]).toEqual([null, false])
})

test('a slider refuses text outside its range, except what it loaded', () => {
  const field = fieldOf(FieldBuilder.Slider({ max: 10 }), 50, 'en')
  field.setText('11')
  expect(field.errors).toEqual(['Value must be at most 10'])
  field.setText('50')
  expect([field.errors, field.modified]).toEqual([[], false])
})

test('files read as their names, and no text becomes a file', () => {
  const field = fieldOf(
    FieldBuilder.FileField({ multiple: true }),
    [new File([], 'a.txt'), new File([], 'b.txt')],
    'en',
  )
  expect(field.text).toBe('a.txt, b.txt')
  field.setText('c.txt')
  expect(field.errors).toEqual(['Value must be a file that you choose'])
  field.setText('')
  expect(field.value).toEqual([])
})

test('every widget renders its value on a server, with no inline style or data URL', async () => {
  const html = await renderToString(
    createSSRApp(AutoForm, { item: conference(), options: { locale: 'en-US' } }),
  )
  for (const value of ['249.90', '08:15', '#0f8b8d', 'Seat 4200', 'English, French', 'Testing', 'Projector'])
    expect(html).toContain(value)
  expect(html).not.toMatch(/ style="[^"]|data:/)
})
