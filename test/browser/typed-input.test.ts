import { IsNotEmpty, IsOptional } from 'class-validator'
import { FieldBuilder } from 'fieldwright'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { cdp } from 'vitest/browser'
import { button, click, field, message, mountForm, press, settle, type } from './page.js'

const { BigDecimalField, DatePicker, DateTimePicker, EmailField, IntegerField, NumberField } = FieldBuilder
const { Select, TextArea, TextField } = FieldBuilder

function show(widget, value, locale = 'en-US') {
  class Model {
    @widget @IsOptional() value = value
  }
  const item = new Model()
  const save = vi.fn()
  return { item, save, binder: mountForm({ item, save, options: { locale } }).binder }
}
const submit = () => click(button('Save'))

describe.each(['America/Santiago', 'Pacific/Auckland'])('in %s', (timezoneId) => {
  test.each([
    ['a Date', DatePicker, () => new Date('2024-03-10'), '2024-03-11T00:00:00.000Z'],
    ['a string', DatePicker({ as: 'string' }), () => '2024-03-10', '2024-03-11'],
  ])('the input and the JSON of %s agree on the day', async (_, widget, load, json) => {
    await cdp().send('Emulation.setTimezoneOverride', { timezoneId })
    onTestFinished(() => cdp().send('Emulation.setTimezoneOverride', { timezoneId: '' }))
    expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(timezoneId)
    const { item } = show(widget, load())
    expect(field('Value').value).toBe('2024-03-10')
    field('Value').focus()
    await press('{ArrowRight}{ArrowUp}')
    await submit()
    expect([field('Value').value, JSON.stringify(item)]).toEqual(['2024-03-11', `{"value":"${json}"}`])
  })
})

test('a half-deleted date is not saved, and a fully deleted one is null', async () => {
  const { item, save } = show(DatePicker, new Date('2024-03-10'))
  field('Value').focus()
  await press('{Backspace}')
  await submit()
  expect(message(field('Value'))).toContain('complete date')
  expect([item.value, save.mock.calls]).toEqual([new Date('2024-03-10'), []])
  await press('{ArrowRight}{Backspace}{ArrowRight}{Backspace}')
  await submit()
  expect(item.value).toBe(null)
})

test('"1e" is not saved as a number, and no text is null', async () => {
  const { item } = show(NumberField, 5)
  await type('Value', '1e{Enter}')
  expect([item.value, field('Value').value]).toEqual([5, '1e'])
  expect(message(field('Value'))).toContain('number')
  await type('Value', '')
  await submit()
  expect(item.value).toBe(null)
})

test('in German, "3,07" stays as typed and is 3.07, and "3.07" is never 307', async () => {
  const { item } = show(NumberField, null, 'de-DE')
  field('Value').focus()
  for (const text of ['3', '3,', '3,0', '3,07']) {
    await press(text.at(-1))
    expect(field('Value').value).toBe(text)
  }
  await press('{Enter}')
  expect(item.value).toBe(3.07)
  await type('Value', '3.07{Enter}')
  expect(item.value).toBe(3.07)
})

test.each([
  ['fr-FR', '−1\u202f234,5', -1234.5],
  ['en-US', ' 1,234.50\u00a0', 1234.5],
  ['ja-JP', '１２３', 123],
  ['ar-EG', '١٢٫٥', 12.5],
])('in %s, a pasted "%s" is %d', async (locale, text, value) => {
  const { item } = show(NumberField, null, locale)
  field('Value').focus()
  await cdp().send('Input.insertText', { text })
  await press('{Enter}')
  expect(item.value).toBe(value)
})

test.each([
  ['exact on a bigint', IntegerField, 1n, 9007199254740993n],
  ['exact on a bigint that was null', IntegerField({ as: 'bigint' }), null, 9007199254740993n],
  ['refused on a number', IntegerField, 1, 1],
])('an integer past 2^53 is %s', async (_, widget, loaded, saved) => {
  const { item } = show(widget, loaded)
  await type('Value', '9007199254740993{Enter}')
  expect([item.value, !!message(field('Value'))]).toEqual([saved, saved === loaded])
})

const euros = { format: { style: 'currency', currency: 'EUR' } }

test.each([
  [NumberField, 0.1 + 0.2, '0.30000000000000004'],
  [NumberField(euros), 1.23456, '€1.23456'],
  [NumberField({ format: { style: 'percent' } }), 0.07125, '7.125%'],
  [BigDecimalField, '0.12345678901234567890123', '0.12345678901234567890123'],
  [DateTimePicker({ timeZone: 'UTC' }), new Date('2024-03-10T08:30:15.250Z'), '2024-03-10T08:30'],
])('loading and leaving a field rounds nothing (%#)', async (widget, value, text) => {
  const { item, binder } = show(widget, value)
  field('Value').focus()
  await press('{Shift}')
  button('Save').focus()
  await settle()
  expect(field('Value').value).toContain(text)
  expect(binder.modified).toBe(false)
  await submit()
  expect(item.value).toBe(value)
})

test('leaving a field formats what was typed, with every digit', async () => {
  const { binder } = show(NumberField(euros), null)
  await type('Value', '1234.5678{Tab}')
  expect([field('Value').value, binder.changes]).toEqual(['€1,234.5678', { value: 1234.5678 }])
})

test.each([
  [TextField, ['t', 'と', 'とう'], '東', '東'],
  [TextArea, ['ㅎ', '하'], '한', '한'],
  [NumberField, ['１', '１２'], '１２', 12],
])('a composition is never interrupted, and is one step to undo (%#)', async (widget, steps, text, value) => {
  const { binder } = show(widget, null)
  field('Value').focus()
  for (const step of steps) {
    await cdp().send('Input.imeSetComposition', { text: step, selectionStart: 1, selectionEnd: 1 })
    await settle()
    expect(field('Value').value).toBe(step)
  }
  await cdp().send('Input.insertText', { text })
  await settle()
  expect([field('Value').value, binder.changes]).toEqual([text, { value }])
  binder.undo()
  expect(binder.modified).toBe(false)
})

describe.each(['input', 'change'])('autofill that fires only %s', (event) => {
  test.each([
    [TextField, 'Oslo', 'Oslo'],
    [TextField({ attrs: { class: 'own' } }), 'Oslo', 'Oslo'],
    [TextArea, 'Oslo', 'Oslo'],
    [EmailField, 'a@example.com', 'a@example.com'],
    [IntegerField, '42', 42],
    [DatePicker({ as: 'string' }), '2024-03-10', '2024-03-10'],
    [Select({ items: ['Chile', 'Norway'] }), 'Norway', 'Norway'],
  ])('reaches the draft, and does so again after Discard (%#)', async (widget, text, value) => {
    const { binder } = show(widget, null)
    for (let round = 0; round < 2; round++) {
      await settle()
      const input = field('Value')
      input.value = [...(input.options ?? [])].find((option) => option.text === text)?.value ?? text
      input.dispatchEvent(new Event(event, { bubbles: true }))
      await settle()
      expect(binder.changes).toEqual({ value })
      binder.discard()
    }
  })
})

test('a required field that stops a save has focus, is required and invalid, and is described', async () => {
  class Model {
    @TextField note = ''
    @TextField @IsNotEmpty() name = ''
  }
  mountForm({ item: new Model(), options: { locale: 'en-US' } })
  await submit()
  expect(field('Name')).toHaveFocus()
  expect(field('Name')).toBeRequired()
  expect(field('Name')).toBeInvalid()
  expect(field('Name')).toHaveAccessibleDescription('Name is required')
})
