import { AutoForm, FieldBuilder } from 'fieldwright'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { createSSRApp, h } from 'vue'
import { active, loaded, option, options, showOne } from './one-widget.js'
import { button, click, field, message, mountForm, press, settle, type, violations } from './page.js'

const items = ['Apple', 'Banana', 'Cherry', 'Mango']
const itemDisabled = (item) => item === 'Cherry'
const DOWN = '{ArrowDown}'

test.each([
  ['RadioButtonGroup', 'Banana', DOWN, 'Mango'],
  ['RadioButtonGroup', null, ' {Delete}', null],
  ['CheckboxGroup', ['Apple'], ' {Tab}{Tab} ', ['Mango']],
  ['ListBox', 'Apple', DOWN + DOWN, 'Banana'],
  ['ListBox', null, 'ma', 'Mango'],
  ['MultiSelectListBox', [], ' {End} ', ['Apple', 'Mango']],
  ['MultiSelectListBox', [], `${DOWN}{Shift>}{End}{/Shift}`, ['Banana', 'Mango']],
  ['MultiSelectListBox', [], '{Control>}a{/Control}', ['Apple', 'Banana', 'Mango']],
  ['TwinColSelect', [], ` ${DOWN} {Tab}{Enter}`, ['Apple', 'Banana']],
  ['TwinColSelect', ['Mango'], '{Enter}{Tab}{Tab}{Tab}{Enter}', ['Apple']],
  ['Slider', null, '{Home}', 0],
  ['Slider', null, '{End}{Delete}', null],
  ['Slider', 4, '{ArrowRight}', 5],
  ['TimePicker', null, '0230P', '14:30'],
  ['BigDecimalField', null, '0.10000000000000000001', '0.10000000000000000001'],
])('a %s holding %o takes the keys “%s”', async (widget, value, keys, expected) => {
  const { model, save } = await showOne(FieldBuilder[widget]({ items, itemDisabled }), value)
  await press(keys)
  expect(model.value).toEqual(expected)
  expect(save).not.toHaveBeenCalled()
})

const ALL = [
  ...['Select', 'RadioButtonGroup', 'ListBox', 'ComboBox', 'TextField', 'TextArea'].map((name) => [
    name,
    'Apple',
  ]),
  ...['CheckboxGroup', 'MultiSelectListBox', 'MultiSelectComboBox', 'TwinColSelect'].map((name) => [
    name,
    ['Apple'],
  ]),
  ['Slider', 5],
  ['CheckBox', true],
  ['Input', '#fff'],
  ['TimePicker', '10:00'],
  ['BigDecimalField', '1.5'],
  ['DateTimePicker', new Date(0)],
  ['FileField', new File([], 'a.txt')],
]

describe.each(ALL)('%s', (widget, value) => {
  const decorator = (more) => FieldBuilder[widget]({ items, inputType: 'color', ...more })

  test('shows the common options, and is accessible in each state', async () => {
    const common = {
      label: 'Own',
      helperText: 'Hint',
      prefix: 'Pre',
      suffix: 'Post',
      class: 'mine',
      style: { order: 3 },
      required: true,
    }
    const { host, model, binder } = await showOne(decorator({ ...common, attrs: { 'data-own': '1' } }), value)
    expect(document.activeElement.dataset.own).toBe('1')
    expect(document.activeElement).toHaveAccessibleDescription(/Pre Post Hint/)
    expect(host.querySelector('.mine').style.order).toBe('3')
    model.clear()
    await binder.validate()
    await settle()
    expect(message(host.querySelector('[aria-invalid=true]'))).toMatch(/^Own /)
    expect(await violations()).toEqual([])
    binder.discard()
    for (const state of [{ readOnly: true }, { readOnly: false, enabled: false }]) {
      model.configure(state)
      await settle()
      expect(await violations()).toEqual([])
    }
  }, 30_000)

  test('takes focus by itself, and no keys while it is read-only', async () => {
    class Model {
      @decorator({ autofocus: true, readOnly: true }) value = value
    }
    const { host, binder } = mountForm({ item: new Model() })
    await loaded()
    const state = () =>
      [...host.querySelectorAll('input, textarea, [role=option]')].map((it) => [
        it.value,
        it.checked,
        it.ariaSelected,
      ])
    const before = state()
    expect(document.activeElement.closest('.fw-field')).not.toBe(null)
    await press(`${DOWN} {Backspace}`)
    expect([state(), binder.modified]).toEqual([before, false])
  })
})

test.each([
  ['Slider', null],
  ['Slider', 3.7],
  ['Slider', 250],
  ['Input', null],
  ['Input', '#ABC'],
  ['TimePicker', '10:00:30.5'],
])('passing through a %s that holds %o changes nothing', async (widget, value) => {
  const { model, host } = await showOne(FieldBuilder[widget]({ inputType: 'color' }), value)
  await click(host.querySelector('label'))
  await press('{Tab}{Tab}{Tab}{Tab}{Tab}')
  expect([model.value, model.modified]).toEqual([value, false])
})

test('a colour is typed or picked', async () => {
  const { model, host } = await showOne(FieldBuilder.Input({ inputType: 'color' }), null)
  const swatch = host.querySelector('[type=color]')
  await type('Value', '#0AF')
  expect([model.value, swatch.value]).toEqual(['#0AF', '#00aaff'])
  await userEvent.fill(swatch, '#123456')
  expect(field('Value').value).toBe('#123456')
})

test('files are added and removed, and one that does not fit is named and left out', async () => {
  const kept = new File(['a'], 'kept.txt')
  const { model, host } = await showOne(
    FieldBuilder.FileField({ multiple: true, accept: '.txt, image/*', maxSize: 5 }),
    [kept],
  )
  const files = [
    new File(['b'], 'b.TXT'),
    new File(['c'], 'c.zip'),
    new File(['too long'], 'd.png', { type: 'image/png' }),
  ]
  await userEvent.upload(field('Value'), files)
  expect(model.text).toBe('kept.txt, b.TXT')
  expect([...host.querySelectorAll('.fw-files [role=alert]')].map((it) => it.textContent)).toEqual([
    '“c.zip” was not added: it must be .txt, image/*',
    '“d.png” was not added: it is larger than 5 bytes',
  ])
  await click(button('Remove b.TXT'))
  expect([model.modified, document.activeElement]).toEqual([false, field('Value')])
})

test('a list of 10,000 draws a window of them, wherever the keys, the scrollbar or a search go', async () => {
  const many = Array.from({ length: 10_000 }, (_, i) => `Item ${i}`)
  const { model, host } = await showOne(FieldBuilder.ListBox({ items: many }), 'Item 5000')
  const list = host.querySelector('[role=listbox]')
  list.focus()
  expect([active(), options().length]).toEqual(['Item 5000', 60])
  await press('{End}')
  expect([model.value, options().length]).toEqual(['Item 9999', 60])
  await expect.element(option('Item 9999')).toBeInViewport()
  list.scrollTop = 0
  await expect.poll(() => options()[0]).toBe('Item 0')
  await press('{Shift>}{Tab}{/Shift}m 777')
  await click(option('Item 7771'))
  expect([model.value, options().length]).toEqual(['Item 7771', 11])
})

test('any component with v-model is labelled, edits the draft and follows a discard', async () => {
  const Stars = {
    props: ['modelValue'],
    template: `<div role="spinbutton" tabindex="0" :aria-valuenow="modelValue"
      @keydown.up="$emit('update:modelValue', modelValue + 1)">{{ modelValue }}</div>`,
  }
  const { model } = await showOne(FieldBuilder.Slider({ implementation: Stars }), 2)
  const stars = document.activeElement
  await press('{ArrowUp}{Tab}')
  expect(stars).toHaveAccessibleName('Value')
  expect([model.value, model.touched]).toEqual([3, true])
  await click(button('Discard'))
  expect(stars.textContent).toBe('2')
})

test('what a server drew for every widget hydrates, also when the code is here already', async () => {
  const { renderToString } = await import('vue/server-renderer')
  const { default: conference } = await import('../../examples/gallery/item.js')
  const app = () => createSSRApp({ render: () => h(AutoForm, { item: conference() }) })
  const host = document.body.appendChild(document.createElement('main'))
  const complaints = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
  host.innerHTML = await renderToString(app())
  const client = app()
  onTestFinished(() => (client.unmount(), host.remove(), vi.restoreAllMocks()))
  client.mount(host)
  await loaded()
  expect(host.querySelectorAll('[role=combobox]')).toHaveLength(3)
  expect(complaints.flatMap((spy) => spy.mock.calls)).toEqual([])
})
