import { ArrayMinSize, IsNotEmpty } from 'class-validator'
import { createBinder, DialogForm, FieldBuilder, Fieldwright, NullifyCheckbox } from 'fieldwright'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { h } from 'vue'
import { Line, line, Mailing, order, StrictOrder } from '../../node/lists/models.js'
import { button, checkbox, click, dialogs, field, message, mount, press, settle, type } from '../page.js'
import { announced, column, input, ready, show } from './list-page.js'

vi.setConfig({ testTimeout: 60_000 })

const { List, TextField } = FieldBuilder
const abc = () => order(line('A'), line('B'), line('C'))
const errors = () => [...document.querySelectorAll('.fw-message--error')].map((it) => it.textContent)

test('a removed row stays in the model, and Discard shows it again', async () => {
  const item = order(line('A'), line('B'))
  const { binder } = await show(item)
  await click(button('Remove Row 1, A · 1'))
  expect([column('name'), binder.modified, item.lines.length]).toEqual([['B'], true, 2])
  expect(announced()).toBe('Removed Row 1, A · 1')
  expect(document.activeElement).toBe(input('lines.0.name'))
  await click(button('Discard'))
  expect([column('name'), binder.modified]).toEqual([['A', 'B'], false])
})

test('an error goes with its row, and the next new row starts with none', async () => {
  const item = order(line(''), line('B'))
  await show(item)
  await click(button('Save'))
  expect(document.activeElement).toBe(input('lines.0.name'))
  expect(errors()).toHaveLength(1)
  await click(button('Remove Row 1, Quantity: 1'))
  expect(errors()).toEqual([])
  await click(button('Save'))
  expect(item.lines.map(({ name }) => name)).toEqual(['B'])
  await click(button('Add to Lines'))
  expect(document.activeElement).toBe(input('lines.1.name'))
  expect([errors(), announced()]).toEqual([[], 'Added Row 2, Quantity: 1'])
})

test('a moved row keeps its error, its input element and focus', async () => {
  await show(order(line(''), line('B'), line('C')))
  await click(button('Save'))
  const moved = input('lines.0.name')
  const down = button('Move down Row 1, Quantity: 1')
  await click(down)
  await press('{Enter}{Enter}')
  expect(column('name')).toEqual(['B', 'C', ''])
  expect(input('lines.2.name')).toBe(moved)
  expect(message(moved)).toMatch(/Name/)
  expect([document.activeElement, down.ariaDisabled]).toEqual([down, 'true'])
  expect(announced()).toBe('Moved to position 3 of 3')
})

test('Alt with an arrow moves the row that is being typed in, and Ctrl+Z moves it back', async () => {
  await show(abc())
  await click(input('lines.0.name'))
  await press('{End}{Alt>}{ArrowDown}{/Alt}x')
  expect(column('name')).toEqual(['B', 'Ax', 'C'])
  await press('{Control>}zz{/Control}')
  expect(column('name')).toEqual(['A', 'B', 'C'])
})

test('a row is dragged by its grip', async () => {
  await show(abc())
  await userEvent.dragAndDrop(document.querySelector('.fw-list__grip'), input('lines.2.name'))
  await settle()
  expect(column('name')).toEqual(['B', 'C', 'A'])
  expect(document.querySelector('[data-drop]')).toBe(null)
})

test('a duplicate holds the draft, and gets focus', async () => {
  await show(abc())
  await userEvent.fill(input('lines.0.name'), 'Z')
  await click(button('Duplicate Row 1, Z · 1'))
  expect(column('name')).toEqual(['Z', 'Z', 'B', 'C'])
  expect(document.activeElement).toBe(input('lines.1.name'))
})

test('an empty list that needs a row says so, at its Add button', async () => {
  const { host } = await show(Object.assign(new StrictOrder(), { lines: [line('A')] }))
  await click(button('Remove Row 1, A · 1'))
  expect(document.activeElement).toBe(button('Add to Lines'))
  expect(host.textContent).toContain('No rows yet')
  await click(button('Save'))
  expect(document.activeElement).toBe(button('Add to Lines'))
  expect(message(document.activeElement)).toMatch(/at least 1/)
})

test('plain values get one labelled input each, with its own error', async () => {
  const item = Object.assign(new Mailing(), { emails: ['a@example.com'] })
  await show(item)
  await click(button('Add to Emails'))
  await press('nope{Tab}')
  expect(message(field('Emails 2'))).toMatch(/email/)
  await type('Emails 2', 'b@example.com{Enter}')
  expect(item.emails).toEqual(['a@example.com', 'b@example.com'])
})

test('a keystroke in one of 100 rows renders no other row, and runs no other rule', async () => {
  const checked = vi.fn()
  class Wide {}
  for (let i = 0; i < 10; i++) TextField(Wide.prototype, `f${i}`)
  class Sheet {
    @List({ type: () => Wide }) rows = Array.from({ length: 100 }, () => new Wide())
  }
  const { binder, host } = await show(new Sheet())
  for (const row of binder.getField('rows').rows) {
    for (let i = 0; i < 10; i++) row.getField(`f${i}`).addValidator(() => void checked(row.index, i))
  }
  await binder.validate()
  await settle()
  const rendered = []
  const spy = (vnode) => {
    const { component, children } = vnode
    if (component) (component.u ??= []).push(() => rendered.push(component.subTree.el))
    for (const child of component ? [component.subTree] : Array.isArray(children) ? children : []) spy(child)
  }
  spy(host._vnode)
  checked.mockClear()
  await click(input('rows.40.f3'))
  await press('ab')
  const rows = new Set(rendered.map((element) => element.closest?.('li')).filter(Boolean))
  expect([...rows]).toEqual([input('rows.40.f3').closest('li')])
  expect(new Set(checked.mock.calls.map(String))).toEqual(new Set(['40,3']))
})

class Child {
  @TextField id = 'new'
  @TextField @IsNotEmpty() name = ''
}
class Parent {
  @TextField id = 'p1'
  @TextField name = 'Parent'
  @List({ type: () => Child, rowLabel: 'Child' }) @DialogForm children = []
}

test('the dialog of a new row shows its own defaults, and Cancel takes the row away', async () => {
  const { binder } = await show(new Parent())
  await click(button('Add Child'))
  expect([field('Id').value, field('Name').value]).toEqual(['new', ''])
  await press('{Escape}')
  expect([dialogs(), binder.getField('children').rows, binder.modified]).toEqual([[], [], false])
  expect(document.activeElement).toBe(button('Add Child'))
})

test('OK leaves a summary row, which reaches the model on Save', async () => {
  const item = new Parent()
  const { host } = await show(item)
  await click(button('Add Child'))
  await press('{Tab}Kid{Enter}')
  expect(host.querySelector('li').textContent).toContain('new · Kid')
  expect([document.activeElement, item.children]).toEqual([button('Edit Child 1'), []])
  await click(button('Save'))
  expect(item.children).toEqual([Object.assign(new Child(), { name: 'Kid' })])
})

test('a summary row tells what is wrong inside its dialog, until that is put right', async () => {
  const { binder } = await show(Object.assign(new Parent(), { children: [new Child()] }))
  expect(errors()).toEqual([])
  await binder.validate()
  await settle()
  expect(message(button('Edit Child 1'))).toBe('Name is required')
  await click(button('Save'))
  await press('Kid{Enter}')
  expect([dialogs(), errors()]).toEqual([[], []])
})

test('an error that shows on leaving a plain value does not move Add from under the pointer', async () => {
  await show(Object.assign(new Mailing(), { emails: ['a@example.com'] }))
  const top = () => button('Add to Emails').getBoundingClientRect().top
  const before = top()
  await type('Emails 1', 'nope{Tab}')
  expect(errors()).toHaveLength(1)
  expect(top()).toBeCloseTo(before, 0)
})

test('each subclass has an Add button, and its row has its fields', async () => {
  class Gift extends Line {
    @TextField greeting = ''
  }
  class Basket {
    @List({ type: () => Line, types: () => ({ Line, Gift }) }) lines = []
  }
  const { host } = await show(new Basket())
  await click(button('Add Line'))
  await click(button('Add Gift'))
  expect([input('lines.0.greeting'), input('lines.1.greeting')]).toEqual([null, field('Greeting')])
  expect(host.querySelector('li + li legend').textContent).toBe('Row 2 · Gift')
})

test('in a list inside a list, the keys and buttons act on the inner row', async () => {
  class Tree {
    @TextField name = ''
    @List({ type: () => Tree }) parts = []
  }
  const tree = (name, ...parts) => Object.assign(new Tree(), { name, parts })
  await show(tree('root', tree('a', tree('a1'), tree('a2')), tree('b')))
  await click(input('parts.0.parts.0.name'))
  await press('{Alt>}{ArrowDown}{/Alt}')
  expect(column('name')).toEqual(['a', 'a2', 'a1', 'b'])
  await click(button('Move up Row 2, b'))
  expect(input('parts.1.parts.1.name').value).toBe('a1')
})

test('an unticked list shows no rows, and is saved as null', async () => {
  class Optional {
    @List({ type: () => String }) @NullifyCheckbox('Has tags') @ArrayMinSize(1) tags = ['a']
  }
  const item = new Optional()
  await show(item)
  await click(checkbox('Has tags'))
  expect(input('tags.0')).toBe(null)
  await click(button('Save'))
  expect(item.tags).toBe(null)
})

test('a disabled list ignores its buttons, and a read-only one has none', async () => {
  const { binder, host } = await show(abc())
  binder.getField('lines').enabled = false
  await settle()
  await click(button('Remove Row 1, A · 1'))
  await click(button('Add to Lines'))
  expect([column('name'), input('lines.0.name').disabled]).toEqual([['A', 'B', 'C'], true])
  binder.getField('lines').configure({ enabled: true, readOnly: true })
  await settle()
  await click(input('lines.0.name'))
  await press('{Alt>}{ArrowDown}{/Alt}')
  expect([column('name'), host.querySelector('.fw-list button')]).toEqual([['A', 'B', 'C'], null])
})

test('a slot draws a field of one row, or with * of every row', async () => {
  const binder = createBinder(abc().constructor, abc())
  const template = `<AutoForm :binder="binder">
    <template #lines.*.name="{ field }"><output>{{ field.value }}</output></template>
    <template #lines.0.name="{ field }"><output>first {{ field.value }}</output></template>
  </AutoForm>`
  const host = mount({ template, setup: () => ({ binder }) })
  await ready()
  await click(button('Move up Row 2, B · 1'))
  expect([...host.querySelectorAll('output')].map((it) => it.textContent)).toEqual(['first B', 'A', 'C'])
})

test('a renderer replaces the whole list', async () => {
  const widgets = { List: ({ field }) => h('output', field.text) }
  const { host } = await show(abc(), {}, { setup: (app) => app.use(Fieldwright, { renderer: { widgets } }) })
  expect([host.querySelector('output').textContent, column('name')]).toEqual(['3 rows', []])
})
