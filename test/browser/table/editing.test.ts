import { Validate, ValidatorConstraint } from 'class-validator'
import { DialogForm, EnabledBy, FieldBuilder } from 'fieldwright'
import { expect, test, vi } from 'vitest'
import { cdp } from 'vitest/browser'
import { button, click, dialogs, dialogTitles, field, message, press, settle, type } from '../page.js'
import {
  cell,
  column,
  doubleClick,
  header,
  inView,
  mountTable,
  products,
  row,
  scrollTo,
} from './table-page.js'

const search = () => document.querySelector<HTMLInputElement>('[type=search]')

test('typing replaces a cell, Enter moves down, and only Save writes', async () => {
  const save = vi.fn()
  const { items } = await mountTable(products(3), { save })
  await click(cell(0, 'Stock'))
  await press('42{Enter}7{Tab}')
  expect([column('Stock'), column('Double')]).toEqual([
    ['42', '7', '3'],
    ['84', '14', '6'],
  ])
  expect(document.activeElement).toBe(cell(1, 'Due'))
  expect(items.map(({ stock }) => stock)).toEqual([1, 2, 3])
  await click(button('Save'))
  expect(items.map(({ stock }) => stock)).toEqual([42, 7, 3])
  expect(save.mock.calls[0][1].changed).toHaveLength(2)
})

test('Escape takes back one opening of a cell with all that followed from it, and leaves nothing to undo', async () => {
  class Note {
    @FieldBuilder.TextField topic = 'Tea'
    @FieldBuilder.TextField @EnabledBy('topic') detail = 'Green'
  }
  const { binder } = await mountTable([new Note()], {}, { type: Note })
  await doubleClick(cell(0, 'Topic'))
  await press('{Backspace}x{Escape}')
  expect([column('Topic'), column('Detail'), binder.modified, binder.canUndo]).toEqual([
    ['Tea'],
    ['Green'],
    false,
    false,
  ])
  expect(document.activeElement).toBe(cell(0, 'Topic'))
})

test('adding, removing and remounting keep every edit, and Cancel drops them all', async () => {
  const { props, items } = await mountTable(products(3))
  await click(cell(0, 'Name'))
  await press('Oolong')
  await click(button('Add row'))
  await press('Sencha{Enter}')
  await click(button('Remove Row 2, Item 2'))
  props.shown = false
  await settle()
  props.shown = true
  await settle()
  expect(column('Name')).toEqual(['Oolong', 'Item 2', 'Item 3', 'Sencha'])
  expect([0, 1, 2, 3].map((i) => row(i).firstElementChild.textContent)).toEqual([
    '1Changed',
    'Removed',
    '2',
    '3New',
  ])
  await click(button('Revert Row 1, Oolong'))
  await click(button('Restore Item 2'))
  expect(column('Name')).toEqual(['Item 1', 'Item 2', 'Item 3', 'Sencha'])
  await press('{Control>}zz{/Control}')
  expect(column('Name')[0]).toBe('Oolong')
  await click(button('Cancel'))
  expect([column('Name'), items]).toEqual([['Item 1', 'Item 2', 'Item 3'], products(3)])
})

test.each([
  [{ creatable: false }, ['Remove Row 1, Item 1']],
  [{ removable: false }, ['Add row']],
])('with %o, a table keeps only the button %s', async (props, expected) => {
  await mountTable(products(1), props)
  const names = [...document.querySelectorAll('button')].map((it) => it.ariaLabel ?? it.textContent.trim())
  expect(names.filter((name) => /^(Add|Remove)/.test(name))).toEqual(expected)
})

test('a draft stays on its record through scrolling and sorting, and Save changes only that one', async () => {
  const { items } = await mountTable(products(500))
  await click(cell(3, 'Name'))
  await press('Fourth')
  await scrollTo(12_000)
  await press('!')
  await click(header('Stock'))
  await click(header('Stock'))
  expect(column('Stock')[0]).toBe('500')
  await scrollTo(1e6)
  expect(cell(496, 'Name').textContent).toBe('Fourth!')
  await click(button('Save'))
  const expected = products(500)
  expected[3].name = 'Fourth!'
  expect(items).toEqual(expected)
})

test('sorting and searching read the drafts, but an edit moves no row', async () => {
  await mountTable(products(3))
  await click(header('Stock'))
  await click(cell(0, 'Stock'))
  await press('9{Enter}')
  expect(column('Stock')).toEqual(['9', '2', '3'])
  await click(header('Stock'))
  expect(column('Stock')).toEqual(['9', '3', '2'])
  await click(search())
  await press('9')
  await click(cell(0, 'Stock'))
  await press('5{Enter}')
  await click(button('Add row'))
  expect(column('Stock')).toEqual(['5', '0'])
})

test('an error that is paged and searched away is counted, and the count leads to it', async () => {
  const { binder } = await mountTable(products(200), { pageSize: 50, columns: { stock: { hidden: true } } })
  binder.getField('140.stock').setText('-1')
  await click(search())
  await press('Item 19')
  await click(button('1 row has errors'))
  expect([search().value, document.activeElement, inView(row(140))]).toEqual(['', field('Stock'), true])
  expect(message(field('Stock'))).toBe('Stock must be at least 0')
})

test('Save goes to the first error, and a failed save keeps the edits', async () => {
  const save = () => Promise.reject(new Error('No answer.'))
  const { items } = await mountTable(products(300), { save })
  await click(button('Add row'))
  await scrollTo(0)
  await click(button('Save'))
  expect([document.activeElement, inView(row(300))]).toEqual([field('Name'), true])
  await press('New')
  await click(button('Save'))
  expect(document.querySelector('.fw-notice').textContent).toContain('No answer.')
  expect([cell(300, 'Name').textContent, items.length]).toEqual(['New', 300])
})

test('a rule on the whole row marks it, and its message shows where the jump lands', async () => {
  class Span {
    @FieldBuilder.IntegerField from = 1
    @FieldBuilder.IntegerField to = 2
    validateBean() {
      return this.to < this.from ? 'It ends before it starts.' : undefined
    }
  }
  await mountTable([new Span(), new Span()], {}, { type: Span })
  await click(cell(0, 'To'))
  await press('0{Enter}')
  await click(button('1 row has errors'))
  expect([document.activeElement, cell(0, 'To').innerText]).toEqual([
    field('To'),
    expect.stringContaining('It ends before'),
  ])
})

test('undo goes to the cell that it changed', async () => {
  await mountTable(products(300))
  await click(cell(0, 'Stock'))
  await press('5{Enter}{Control>}{End}z{/Control}')
  expect([column('Stock')[0], document.activeElement, inView(row(0))]).toEqual(['1', cell(0, 'Stock'), true])
})

test('a combo box in a cell keeps the keys of its own list', async () => {
  class Trip {
    @FieldBuilder.ComboBox({ items: ['Lima', 'Oslo', 'Riga'] }) city = 'Lima'
  }
  await mountTable([new Trip(), new Trip()], {}, { type: Trip })
  await doubleClick(cell(0, 'City'))
  await expect.poll(() => document.activeElement.role, { timeout: 10_000 }).toBe('combobox')
  await press('{Escape}ri')
  await press('{Enter}')
  expect(document.activeElement.role).toBe('combobox')
  await press('{Enter}')
  expect([column('City'), document.activeElement]).toEqual([['Riga', 'Lima'], cell(1, 'City')])
})

test('a nested object or a list shows a summary, and is edited in a dialog', async () => {
  class Address {
    @FieldBuilder.TextField({ required: true }) city = 'Oslo'
  }
  class Shop {
    @FieldBuilder.TextField name = 'North'
    @FieldBuilder.CustomField({ type: () => Address }) visit = new Address()
    @FieldBuilder.CustomField({ type: () => Address }) @DialogForm({ windowTitle: 'Post' }) post =
      new Address()
  }
  const { binder } = await mountTable([new Shop()], {}, { type: Shop })
  for (const name of ['Visit', 'Post']) {
    expect(column(name)).toEqual(['Oslo'])
    await doubleClick(cell(0, name))
    await type('City', 'Bergen{Escape}')
    expect([column(name), document.activeElement]).toEqual([['Oslo'], cell(0, name)])
    await press('{Enter}')
    await type('City', '{Backspace}{Enter}')
    expect(dialogs()).toHaveLength(1)
    await press('Bodo{Enter}')
    expect([column(name), dialogs()]).toEqual([['Bodo'], []])
  }
  binder.getField('0.post.city').focus()
  await settle()
  expect([dialogTitles(), document.activeElement]).toEqual([['Post'], field('City')])
})

test.each([
  ['batch', 'Enter', 13],
  ['batch', 'Escape', 27],
  ['row', 'Enter', 229],
  ['row', 'Escape', 229],
])('in %s mode, %s during a composition commits, moves and closes nothing', async (mode, key, code) => {
  const save = vi.fn()
  await mountTable(products(2), { mode, save })
  await doubleClick(cell(0, 'Name'))
  const input = field('Name')
  await cdp().send('Input.imeSetComposition', { text: '東京', selectionStart: 2, selectionEnd: 2 })
  await cdp().send('Input.dispatchKeyEvent', { type: 'keyDown', key, code: key, windowsVirtualKeyCode: code })
  await settle()
  expect([document.activeElement, input.value, save.mock.calls]).toEqual([input, '東京', []])
})

test.each(['America/Santiago', 'Pacific/Auckland'])(
  'in %s, input, cell and JSON agree on the day',
  async (zone) => {
    await cdp().send('Emulation.setTimezoneOverride', { timezoneId: zone })
    try {
      const { items } = await mountTable([Object.assign(products(1)[0], { due: new Date('2024-03-10') })])
      expect([new Date('2024-03-10').getHours() > 0, column('Due')]).toEqual([true, ['Mar 10, 2024']])
      await doubleClick(cell(0, 'Due'))
      expect(field('Due').value).toBe('2024-03-10')
      await press('{ArrowRight}{ArrowUp}{Enter}')
      await click(button('Save'))
      expect([column('Due'), items[0].due.toJSON()]).toEqual([['Mar 11, 2024'], '2024-03-11T00:00:00.000Z'])
    } finally {
      await cdp().send('Emulation.setTimezoneOverride', { timezoneId: '' })
    }
  },
)

test("in 100 rows of 10 fields, a keystroke renders no other row and runs no other field's validator", async () => {
  const asked = []
  @ValidatorConstraint()
  class Spy {
    validate = (value) => !!asked.push(value)
  }
  class Wide {}
  const names = [...'abcdefghij']
  for (const name of names) {
    FieldBuilder.TextField(Wide.prototype as any, name)
    Validate(Spy)(Wide.prototype, name)
  }
  const rendered = new Set()
  function updated() {
    if (this.$options.name === 'FwTableRow') rendered.add(this.$props.index)
    if (this.$options.name === 'FwGrid') rendered.add('grid')
  }
  const items = Array.from({ length: 100 }, () => Object.fromEntries(names.map((name) => [name, name])))
  const { binder } = await mountTable(items, {}, { type: Wide, setup: (app) => app.mixin({ updated }) })
  for (const each of binder.rows) each.getField('j').setText('edited')
  await click(cell(2, 'B'))
  await press('x')
  rendered.clear()
  asked.length = 0
  await press('y')
  // The empty text is the same field finding out whether it is required.
  expect([[...rendered].filter((index) => index !== 2), asked.filter(Boolean)]).toEqual([[], ['xy']])
  await press('{Enter}')
  expect([...rendered].sort()).toEqual([2, 3])
})
