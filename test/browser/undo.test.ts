import { IsNotEmpty } from 'class-validator'
import { AutoForm, createBinder, FieldBuilder, FormLayout } from 'fieldwright'
import { expect, test } from 'vitest'
import { cdp } from 'vitest/browser'
import { h } from 'vue'
import { Contract, Person, Supplier, validContract } from './models.js'
import { loaded } from './one-widget.js'
import { button, checkbox, click, dialogs, field, mount, mountForm, press, settle, type } from './page.js'

const UNDO = '{Control>}z{/Control}'
const REDO = '{Control>}y{/Control}'

test.each([
  [UNDO, REDO],
  [UNDO, '{Control>}{Shift>}Z{/Shift}{/Control}'],
  ['{Meta>}z{/Meta}', '{Meta>}{Shift>}z{/Shift}{/Meta}'],
])('%s and %s step through the form, and focus follows', async (undo, redo) => {
  mountForm({ item: new Person() })
  await type('Name', 'Bea')
  await type('Email', 'b@example.com')
  await press(undo)
  expect([field('Name').value, field('Email').value]).toEqual(['Bea', ''])
  await press(undo)
  expect(field('Name')).toHaveValue('Ann')
  expect(field('Name')).toHaveFocus()
  await press(redo + redo)
  expect([field('Name').value, field('Email').value]).toEqual(['Bea', 'b@example.com'])
  expect(field('Email')).toHaveFocus()
})

test('undoing a click brings back the text that it cleared', async () => {
  mountForm({ item: Object.assign(validContract(), { approved: true, approvedBy: 'Legal' }) })
  await click(checkbox('Approved'))
  expect(field('Approved by')).toHaveValue('')
  await click(field('Title'))
  await press(UNDO)
  expect(field('Approved by')).toHaveValue('Legal')
  expect(checkbox('Approved')).toHaveFocus()
})

test("after a save, the browser's own history brings nothing back", async () => {
  const { binder } = mountForm({ item: new Person() })
  await type('Name', 'Bea{Enter}')
  await press(UNDO)
  expect([field('Name').value, binder.modified]).toEqual(['Bea', false])
})

test("the Edit menu's Undo, and the key in a Cyrillic layout, are the form's too", async () => {
  const { binder } = mountForm({ item: new Person() })
  await type('Name', 'Bea')
  await type('Email', 'b')
  await cdp().send('Input.dispatchKeyEvent', { type: 'keyDown', commands: ['undo'] })
  await settle()
  expect([binder.changes, binder.canRedo]).toEqual([{ name: 'Bea' }, true])
  await cdp().send('Input.dispatchKeyEvent', { type: 'keyDown', key: 'я', code: 'KeyZ', modifiers: 2 })
  await settle()
  expect(binder.modified).toBe(false)
})

test('during a composition the keys belong to the input method', async () => {
  const { binder } = mountForm({ item: new Person() })
  await type('Name', 'B')
  await cdp().send('Input.imeSetComposition', { text: 'とう', selectionStart: 2, selectionEnd: 2 })
  await cdp().send('Input.dispatchKeyEvent', { type: 'keyDown', key: 'z', code: 'KeyZ', modifiers: 2 })
  await cdp().send('Input.insertText', { text: '東' })
  await settle()
  expect([field('Name').value, binder.canRedo]).toEqual(['B東', false])
})

test("an input that is no field keeps the browser's undo", async () => {
  const binder = createBinder(Person)
  const actions = () => h('label', ['Comment', h('input')])
  mount({ render: () => h(AutoForm, { binder }, { 'form-actions': actions }) })
  await type('Name', 'Bea')
  await type('Comment', 'x')
  await press(UNDO)
  expect([field('Comment').value, field('Name').value]).toEqual(['', 'Bea'])
})

test('a pick in a combo box is undone', async () => {
  class Trip {
    @FieldBuilder.ComboBox({ items: ['Oslo', 'Rome'] }) city = 'Oslo'
  }
  const { binder } = mountForm({ item: new Trip() })
  await loaded()
  await type('City', 'Ro')
  await press('{Enter}')
  expect(binder.changes).toEqual({ city: 'Rome' })
  await press(UNDO)
  expect([field('City').value, binder.modified]).toEqual(['Oslo', false])
})

test.each([AutoForm, FormLayout])('in a dialog, one press is one step of its own', async (Form) => {
  const binder = createBinder(Supplier)
  mount({ render: () => h(Form, { binder }) })
  await type('Company', 'Sol')
  await click(button('Edit Address'))
  await type('Street', 'Bryggen')
  await type('City', 'Bergen')
  await press(UNDO)
  expect([field('Street').value, field('City').value]).toEqual(['Bryggen', 'Oslo'])
  await press(UNDO + UNDO)
  expect(field('Street')).toHaveFocus()
  expect([field('Street').value, binder.changes]).toEqual(['Storgata 1', { company: 'Sol' }])
})

test("undoing a dialog's OK leaves it shut, even if what comes back is invalid", async () => {
  const item = new Supplier()
  item.address.street = ''
  const { binder } = mountForm({ item })
  await click(button('Edit Address'))
  await type('Street', 'Bryggen{Enter}')
  await click(field('Company'))
  await press(UNDO)
  expect([binder.modified, dialogs()]).toEqual([false, []])
  expect(button('Edit Address')).toHaveFocus()
})

test('undo opens the section that holds the change', async () => {
  class Page {
    @FieldBuilder.TextField @FieldBuilder.FormLayout({ section: { title: 'A', as: 'tab' } }) first = ''
    @FieldBuilder.TextField
    @FieldBuilder.FormLayout({ section: { title: 'B', as: 'tab' } })
    @IsNotEmpty()
    second = 'b'
  }
  const { binder } = mountForm({ item: new Page() })
  binder.getField('second').setText('c')
  await click(field('First'))
  await press(UNDO)
  expect(field('Second')).toHaveFocus()
})

test('a read-only form undoes nothing', async () => {
  const { binder, props } = mountForm({ item: new Person() })
  await type('Name', 'Bea')
  props.readOnly = true
  await settle()
  await press(UNDO)
  expect([binder.canUndo, binder.canRedo]).toEqual([true, false])
})

test.each(['ltr', 'rtl'])('a changed field has a mark that moves nothing, in %s', async (dir) => {
  const { binder, host } = mountForm({ item: validContract(), type: Contract }, { dir })
  const labels = () => [...host.querySelectorAll('.fw-label, .fw-check__label')]
  const marked = () =>
    labels()
      .filter(
        (label) => label.offsetWidth > 1 && getComputedStyle(label, '::after').backgroundImage !== 'none',
      )
      .map((label) => label.textContent)
  const boxes = () => labels().map((label) => label.getBoundingClientRect().toJSON())
  const before = boxes()
  expect(marked()).toEqual([])
  const edits = { title: 'Windows', seats: 3, renews: false, 'supplier.company': 'Sol', notes: 'None' }
  for (const [path, value] of Object.entries(edits)) binder.getField(path).value = value
  await settle()
  expect(marked()).toEqual(['Title', 'Seats', 'Renews', 'Supplier', 'Notes'])
  expect(boxes()).toEqual(before)
  binder.discard()
  await settle()
  expect(marked()).toEqual([])
})
