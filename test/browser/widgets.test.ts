import { FieldBuilder } from 'fieldwright'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { h } from 'vue'
import { validContract } from './models.js'
import { button, checkbox, click, dialogs, field, message, mountForm, press, settle, type } from './page.js'

function mountOne(decorator, value, options = { locale: 'en-US' }) {
  class Model {
    @decorator value = value
  }
  return mountForm({ item: new Model(), options }).binder
}

test.each([
  ['TextField', 'text', 'a b', 'a b'],
  ['TextArea', 'textarea', 'a{Enter}b', 'a\nb'],
  ['EmailField', 'email', 'a@example.com', 'a@example.com'],
  ['PasswordField', 'password', ' pw ', ' pw '],
  ['IntegerField', 'text', '-1200', -1200],
  ['NumberField', 'text', '1,200.50', 1200.5],
])('a %s takes typing and saves a value of its type', async (widget, inputType, keys, value) => {
  const { item } = mountOne(FieldBuilder[widget], null)
  expect(field('Value').type).toBe(inputType)
  await type('Value', keys)
  await click(button('Save'))
  expect(item.value).toBe(value)
})

test('a number is never rewritten while it is typed', async () => {
  const { item } = mountOne(FieldBuilder.NumberField, null, { locale: 'de-DE' })
  await click(field('Value'))
  let typed = ''
  for (const key of '3,070') {
    await press(key)
    expect(field('Value').value).toBe((typed += key))
  }
  await press('{Enter}')
  expect(item.value).toBe(3.07)
})

test('a checkbox follows its label, the space bar and Discard', async () => {
  const binder = mountOne(FieldBuilder.CheckBox, false)
  await click(checkbox('Value').labels[0])
  expect(binder.changes).toEqual({ value: true })
  await press(' ')
  expect(binder.changes).toEqual({})
  await press(' ')
  await click(button('Discard'))
  expect(checkbox('Value')).not.toBeChecked()
})

enum Size {
  Small,
  ExtraLarge,
}
const sizes = [{ name: 'Small' }, { name: 'Extra large' }]

test.each([
  ['an enum', Size, Size.Small, Size.ExtraLarge],
  ['objects', sizes, ...sizes],
])('a select of %s saves the item itself, and null for none', async (_, items, small, large) => {
  const { item } = mountOne(FieldBuilder.Select({ items }), large)
  async function choose(index, action) {
    await userEvent.selectOptions(field('Value'), field('Value').options[index])
    await click(button(action))
  }
  expect([...field('Value').options].map(({ text }) => text)).toEqual(['', 'Small', 'Extra large'])
  await choose(1, 'Discard')
  expect(field('Value')).toHaveDisplayValue('Extra large')
  await choose(1, 'Save')
  expect(item.value).toBe(small)
  await choose(0, 'Save')
  expect(item.value).toBe(null)
})

test('a date is typed part by part', async () => {
  const { item } = mountOne(FieldBuilder.DatePicker({ as: 'string' }), null)
  field('Value').focus()
  await press('03032024{Enter}')
  expect(item.value).toBe('2024-03-03')
})

test('half a date is an error and is never saved, while no date is null', async () => {
  const { item } = mountOne(FieldBuilder.DatePicker({ as: 'string' }), '2024-03-10')
  field('Value').focus()
  await press('{Backspace}{Enter}')
  expect([item.value, message(field('Value'))]).toEqual(['2024-03-10', expect.stringMatching(/complete/)])
  await press('{ArrowRight}{Backspace}{ArrowRight}{Backspace}{Enter}')
  expect(item.value).toBe(null)
})

test('Discard empties half a date', async () => {
  const binder = mountOne(FieldBuilder.DatePicker, null)
  field('Value').focus()
  await press('03')
  expect(binder.modified).toBe(true)
  await click(button('Discard'))
  expect([field('Value').validity.badInput, message(field('Value')), binder.modified]).toEqual([
    false,
    '',
    false,
  ])
})

test('any component with v-model serves as an input, with our label and messages', async () => {
  const implementation = {
    props: ['modelValue'],
    emits: ['update:modelValue'],
    setup:
      (props, { emit }) =>
      () =>
        h('input', {
          value: props.modelValue,
          onInput: ({ target }) => emit('update:modelValue', target.value.toUpperCase()),
        }),
  }
  const { item } = mountOne(FieldBuilder.TextField({ implementation, required: true }), 'X')
  await type('Value', '{Backspace}{Tab}')
  expect(message(field('Value'))).toBe('Value is required')
  await type('Value', 'ab{Enter}')
  expect(item.value).toBe('AB')
})

test('helper text, a prefix and a suffix describe the input', () => {
  mountOne(FieldBuilder.NumberField({ prefix: '€', suffix: 'net', helperText: 'Each month' }), 1)
  expect(field('Value')).toHaveAccessibleDescription('€ net Each month')
})

test('a read-only form can be read with the keyboard, and not changed', async () => {
  const { binder, props } = mountForm({ item: validContract(), readOnly: true })
  await type('Title', 'x{Enter}')
  await type('Kind', 'x')
  await click(checkbox('Approved'))
  await click(checkbox('Fixed term'))
  await click(button('View Supplier'))
  await type('Company', 'x')
  await click(button('Close'))
  expect([field('Title').value, field('Kind').value]).toEqual(['Office cleaning', 'Service'])
  expect([checkbox('Approved').checked, checkbox('Fixed term').checked]).toEqual([false, true])
  expect([binder.modified, dialogs()]).toEqual([false, []])
  expect(() => button('Save')).toThrow()
  props.readOnly = false
  await settle()
  await type('Title', 'Rent{Enter}')
  expect(binder.item.title).toBe('Rent')
})
