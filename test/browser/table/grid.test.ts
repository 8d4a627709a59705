import { createBinder, Field, FieldBuilder } from 'fieldwright'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { h } from 'vue'
import { parts } from '../../../renderers/form/field-view.js'
import { ListTable } from '../../../renderers/table/list-table.js'
import { button, click, field, mount, press, settle } from '../page.js'
import {
  cell,
  column,
  copy,
  doubleClick,
  grid,
  header,
  inView,
  mountTable,
  paste,
  Product,
  products,
  row,
  rows,
  scrollTo,
} from './table-page.js'

const notice = () => document.querySelector('.fw-table__notice').textContent

test('columns follow the decorators and their overrides, also for plain JSON', async () => {
  class Part {
    @FieldBuilder.TextField @FieldBuilder.Column({ header: 'Code', width: 90, sortable: false }) sku = ''
    @FieldBuilder.IntegerField @FieldBuilder.Column({ order: -1, format: (n) => `${n} g` }) weight = 0
    @FieldBuilder.TextField @FieldBuilder.Column({ hidden: true }) secret = ''
    @FieldBuilder.TextField get tag() {
      return `#${this.sku}`
    }
  }
  const items = [{ sku: 'A', weight: 5, secret: 's' }]
  await mountTable(items, { editing: false, columns: { tag: { header: 'Mark' } } }, { type: Part })
  expect(grid().innerText.split(/\n+/)).toEqual(['Weight', 'Code', 'Mark', '5 g', 'A', '#A'])
  expect([header('Code').offsetWidth, header('Code').ariaSort, header('Mark').ariaSort]).toEqual([
    90,
    null,
    'none',
  ])
})

test('slots, cellField and rowReadOnly decide what a cell shows and whether it opens', async () => {
  const cellField = ({ id }, property) =>
    property === 'name' ? { readOnly: id === 1, widget: 'TextArea' } : undefined
  const slots = { 'cell-stock': ({ value }) => `${value} left` }
  await mountTable(products(3), { cellField, rowReadOnly: ({ id }) => id === 2 }, { slots })
  expect(column('Stock')).toEqual(['1 left', '2 left', '3 left'])
  const opened = []
  for (const index of [0, 1, 2]) {
    await doubleClick(cell(index, 'Name'))
    opened.push(document.activeElement.tagName)
  }
  expect(opened).toEqual(['DIV', 'DIV', 'TEXTAREA'])
})

test('the keys of a spreadsheet move one stop of Tab through the grid', async () => {
  await mountTable(products(1000))
  await click(cell(0, 'Name'))
  await press('{ArrowRight}{ArrowDown}')
  expect(document.activeElement).toBe(cell(1, 'Kind'))
  await press('{Control>}{End}{/Control}')
  expect([document.activeElement, inView(row(999))]).toEqual([cell(999, 'Double'), true])
  await press('{PageUp}{Home}')
  expect(document.activeElement).toBe(cell(988, 'Name'))
  await press('{Control>}{Home}{/Control}{ArrowUp}{Enter}{Enter}')
  expect([document.activeElement.ariaSort, column('Name')[0]]).toEqual(['descending', 'Item 1000'])
  expect(grid().querySelectorAll('[tabindex="0"]')).toHaveLength(1)
})

test('a paste from a spreadsheet changes its cells, and is undone in one step', async () => {
  const { binder } = await mountTable(products(4))
  await click(cell(0, 'Name'))
  await paste('One\r\n"Two\nlines"\r\nThree\r\n')
  expect([column('Name'), notice()]).toEqual([['One', 'Two\nlines', 'Three', 'Item 4'], '3 cells pasted'])
  await press('{Control>}z{/Control}')
  expect([binder.modified, binder.canUndo]).toEqual([false, false])
  await press('{Control>}y{/Control}')
  await click(button('Cancel'))
  expect(column('Name')).toEqual(['Item 1', 'Item 2', 'Item 3', 'Item 4'])
})

test('a paste is parsed and validated, adds rows past the end, and tells what it skipped', async () => {
  const { binder } = await mountTable(products(1), {}, { locale: 'de-DE' })
  await click(cell(0, 'Name'))
  await paste('"Best" tea\tcocoa\t1.200\t31.12.2024\tTRUE\t9\nB\tMilk\tmany')
  const due = new Date('2024-12-31')
  expect(binder.snapshot()[0]).toMatchObject({
    name: '"Best" tea',
    kind: 'Cocoa',
    stock: 1200,
    due,
    listed: true,
  })
  expect([column('Stock'), cell(1, 'Stock').ariaInvalid, cell(1, 'Kind').ariaInvalid]).toEqual([
    ['1200', 'many'],
    'true',
    'true',
  ])
  expect(notice()).toMatch(/^8 cells pasted, 1 skipped/)
  binder.undo()
  expect([binder.rows.length, binder.modified]).toEqual([1, false])
})

test('a copied range keeps formulas as text, and pastes back through the real clipboard', async () => {
  const items = products(4)
  Object.assign(items[0], { name: '=1+"1"', stock: -5 })
  const { binder } = await mountTable(items)
  await userEvent.dragAndDrop(cell(0, 'Name'), cell(1, 'Kind'))
  await press('{Shift>}{ArrowRight}{/Shift}')
  expect(copy()).toBe(`"'=1+""1"""\tTea\t-5\r\nItem 2\tTea\t2`)
  await userEvent.copy()
  await click(cell(2, 'Name'))
  await userEvent.paste()
  await expect.poll(() => column('Name')).toEqual(['=1+"1"', 'Item 2', '=1+"1"', 'Item 2'])
  await press('{Delete}')
  expect(binder.snapshot().map(({ stock }) => stock)).toEqual([-5, 2, null, null])
})

test('opening a million rows reads only those in view, builds no fields for them, and reaches the last', async () => {
  let built = 0
  const read = new Set()
  class Counted extends Field {
    constructor() {
      super()
      built++
    }
  }
  class Item {
    constructor(readonly n = 0) {}
    @FieldBuilder.TextField({ implementation: Counted }) get name() {
      return (read.add(this), `No. ${this.n}`)
    }
  }
  await mountTable(
    Array.from({ length: 1e6 }, (_, i) => new Item(i)),
    {},
    { type: Item },
  )
  expect([built, read.size < 30, rows().length < 30]).toEqual([1, true, true])
  await scrollTo(1e9)
  expect([cell(999_999, 'Name').textContent, inView(row(999_999))]).toEqual(['No. 999999', true])
  await click(cell(999_999, 'Name'))
  await press('{PageUp}{PageUp}{PageUp}')
  expect([document.activeElement, inView(row(999_966)), built]).toEqual([cell(999_966, 'Name'), true, 1])
})

test('the sort, the search and the scroll position outlast the component', async () => {
  const { props } = await mountTable(products(900))
  await click(header('Name'))
  await click(header('Name'))
  await scrollTo(20_000)
  const before = column('Name')
  props.shown = false
  await settle()
  props.shown = true
  await settle()
  expect([column('Name'), grid().scrollTop]).toEqual([before, 20_000])
})

test("a server's page is left in its order, reports the sort, and activates rows", async () => {
  const onRowActivate = vi.fn()
  const slots = {
    'filter-name': ({ header }) => h('input', { 'aria-label': `Filter ${header}` }),
    'row-actions': ({ name }) => h('button', `Open ${name}`),
    empty: () => 'Nothing here',
  }
  const given = {
    editing: false,
    toolbar: false,
    manual: true,
    sort: null,
    current: { id: 2 },
    onRowActivate,
  }
  const { props, items, binder, host } = await mountTable(
    products(3),
    { ...given, 'onUpdate:sort': (sort) => (props.sort = sort) },
    { slots },
  )
  await click(header('Stock'))
  await click(header('Stock'))
  expect([props.sort, column('Stock')]).toEqual([{ property: 'stock', descending: true }, ['1', '2', '3']])
  expect(rows().map((each) => each.ariaCurrent)).toEqual([null, 'true', null])
  await click(cell(0, 'Name'))
  await press('{ArrowDown}{Enter}')
  await click(button('Open Row 3, Item 3'))
  expect(onRowActivate.mock.calls.map(([item]) => item)).toEqual([items[0], items[1]])
  binder.items = []
  await settle()
  expect(host.textContent).toContain('Nothing here')
})

test('rows are selected by click, Space or all at once', async () => {
  const { props, items } = await mountTable(products(3), {
    editing: false,
    selection: 'multiple',
    selected: [],
    rowSelectable: ({ id }) => id !== 3,
    'onUpdate:selected': (selected) => (props.selected = selected),
  })
  await click(cell(1, 'Name'))
  await press('{ArrowDown} ')
  expect(props.selected).toEqual([items[1]])
  await click(header('Select all rows').querySelector('input'))
  expect(rows().map((each) => each.ariaSelected)).toEqual(['true', 'true', 'false'])
  Object.assign(props, { selection: 'single', selected: items[1] })
  await click(cell(0, 'Name'))
  expect(props.selected).toBe(items[0])
})

test("over a form's list, it has no Save, and Enter submits nothing", async () => {
  class Order {
    @FieldBuilder.List({ type: () => Product }) lines = products(2)
  }
  const binder = createBinder(Order, new Order())
  const onSubmit = vi.fn((event) => event.preventDefault())
  const list = binder.getField('lines')
  mount({ render: () => h('form', { onSubmit }, [h(ListTable, { list, parts }), h('button', 'Submit')]) })
  await settle()
  await doubleClick(cell(0, 'Name'))
  await press('Mate{Enter}')
  await click(document.querySelector('[type=search]'))
  await press('{Enter}')
  expect([onSubmit.mock.calls, binder.snapshot().lines[0].name]).toEqual([[], 'Mate'])
  expect(() => button('Save')).toThrow()
  binder.getField('lines.1.stock').focus()
  await settle()
  expect([document.activeElement, field('Stock').value]).toEqual([field('Stock'), '2'])
})
