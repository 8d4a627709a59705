import { ArrayNotEmpty } from 'class-validator'
import { AutoForm, FieldBuilder } from 'fieldwright'
import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { Room, ROOMS } from '../../../examples/gallery/rooms.js'
import order from '../../../examples/order-lines/item.js'
import { button, checkbox, click, message, press, resize, settle, violations } from '../page.js'
import { column, input, ready, show } from './list-page.js'

vi.setConfig({ testTimeout: 90_000 })

const { GridMultiSelect, GridSingleSelect } = FieldBuilder
const rows = () => [...document.querySelectorAll('.fw-table__body [role=row]')]
const nameOf = (row) => row.querySelector('[data-column="0"]').textContent
const cell = (name) =>
  rows()
    .find((row) => nameOf(row) === name)
    .querySelector('[data-column="0"]')
const ticked = () =>
  rows()
    .filter((row) => row.querySelector('input').checked)
    .map(nameOf)
const itemValue = (room) => room.id

function showOne(decorator, value) {
  class Model {
    @decorator value = value
  }
  return show(new Model())
}

test('a table layout edits the draft of its form, and a failed save opens the cell at fault', async () => {
  const item = order()
  await show(item)
  await click(button('Add row'))
  await click(button('Save'))
  expect(document.activeElement).toBe(input('deliveries.2.day'))
  await userEvent.fill(document.activeElement, '2027-04-01')
  expect(item.deliveries).toHaveLength(2)
  await click(button('Save'))
  expect(item.deliveries.map(({ day }) => day)).toEqual(['2027-03-08', '2027-03-15', '2027-04-01'])
})

test('a table layout moves and duplicates rows, and a moved row keeps focus on its button', async () => {
  class Box {
    @FieldBuilder.TextField name = ''
  }
  class Shelf {
    @FieldBuilder.List({ type: () => Box, layout: 'table' }) boxes = ['A', 'B', 'C'].map((name) => ({ name }))
  }
  const item = new Shelf()
  await show(item)
  const action = (verb, name) =>
    rows()
      .find((row) => nameOf(row) === name)
      .querySelector(`[aria-label*="${verb}"]`)
  await click(action('down', 'A'))
  await press('{Enter}')
  expect(action('down', 'A')).toHaveFocus()
  expect(action('down', 'A')).toHaveAttribute('aria-disabled')
  await click(action('Duplicate', 'B'))
  const { bottom } = document.querySelector('.fw-table').getBoundingClientRect()
  expect(button('Save').getBoundingClientRect().top).toBeGreaterThan(bottom)
  expect(await violations()).toEqual([])
  await click(button('Save'))
  expect(item.boxes.map(({ name }) => name)).toEqual(['B', 'B', 'C', 'A'])
})

test('a plain value can be duplicated', async () => {
  await show(order())
  await click(document.querySelector('[aria-label^="Duplicate"][aria-label$="gift"]'))
  expect([0, 1, 2].map((i) => input(`tags.${i}`).value)).toEqual(['gift', 'gift', 'fragile'])
})

test('the view shows every kind of list as text', async () => {
  const { host } = await show(order(), { view: true })
  expect(host.querySelector('input, button')).toBe(null)
  expect([...host.querySelectorAll('li')].map((it) => it.textContent)).toEqual(['gift', 'fragile'])
  expect(host.innerText).toMatch(/Line 2\s+Product\s+Cup[^]*SPRING27[^]*Courier/)
})

test('a server draws the inputs of the rows, and hydration keeps them', async () => {
  const complaints = ['warn', 'error'].map((level) => vi.spyOn(console, level))
  const app = (item = order()) =>
    createSSRApp({ render: () => h(AutoForm, { item, options: { locale: 'en-US' } }) })
  const host = document.body.appendChild(document.createElement('main'))
  host.innerHTML = await renderToString(app())
  const served = input('lines.1.product')
  expect(served.value).toBe('Cup')
  const client = app()
  onTestFinished(() => (client.unmount(), host.remove(), void vi.restoreAllMocks()))
  client.mount(host)
  await ready()
  await click(button('Move up Line 2, Cup · 4 · 6.50'))
  expect([input('lines.0.product'), column('product')]).toEqual([served, ['Cup', 'Teapot']])
  expect(complaints.flatMap((spy) => spy.mock.calls)).toEqual([])
})

test('a single select holds the item clicked, wherever a sort has put it', async () => {
  const { binder } = await showOne(GridSingleSelect({ items: ROOMS, itemKey: itemValue }), { ...ROOMS[0] })
  expect(ticked()).toEqual(['Atrium'])
  await click(page.getByRole('columnheader', { name: 'Seats' }).element())
  expect(rows().map(nameOf)).toEqual(['Loft', 'Cellar', 'Gallery', 'Atrium'])
  await click(cell('Loft'))
  await click(cell('Loft'))
  expect(binder.getField('value').value).toBe(ROOMS[3])
  await click(cell('Atrium'))
  expect([ticked(), binder.modified]).toEqual([['Atrium'], false])
})

test('a multi select keeps what a search hides, and skips disabled items', async () => {
  const itemDisabled = ({ name }) => name === 'Cellar'
  const { binder } = await showOne(GridMultiSelect({ items: ROOMS, itemValue, itemDisabled }), [4])
  await click(cell('Cellar'))
  await userEvent.fill(page.getByRole('searchbox'), 'gal')
  await click(cell('Gallery'))
  expect(binder.getField('value').value).toEqual([4, 3])
  await userEvent.clear(page.getByRole('searchbox'))
  await click(cell('Cellar'))
  await press('{Control>}a{/Control}')
  expect(binder.getField('value').value).toEqual([4, 3, 1])
  await press('{ArrowDown} ')
  expect(ticked()).toEqual(['Atrium', 'Loft'])
})

test('a loaded item that is not on offer has a row', async () => {
  await showOne(GridSingleSelect({ items: ROOMS }), Object.assign(new Room(), { name: 'Annex' }))
  expect([ticked(), rows().length]).toEqual([['Annex'], 5])
})

test('a loaded id with no item is kept, and has a checkbox', async () => {
  const { binder } = await showOne(GridMultiSelect({ items: ROOMS, itemValue }), [99])
  await click(cell('Loft'))
  expect(binder.getField('value').value).toEqual([99, 4])
  await click(checkbox('99'))
  expect(binder.getField('value').value).toEqual([4])
})

test('plain items take their columns from itemType, and follow the options', async () => {
  const items = ROOMS.map((room) => ({ ...room }))
  const { binder } = await showOne(GridSingleSelect({ items: [], itemType: () => Room }), null)
  binder.getField('value').configure({ items })
  await settle()
  await click(cell('Cellar'))
  expect(binder.getField('value').value).toBe(items[1])
})

test.each([{ readOnly: true }, { enabled: false }])(
  'with %o no click changes a grid select',
  async (state) => {
    const { binder } = await showOne(GridMultiSelect({ items: ROOMS, itemValue, ...state }), [1])
    await click(rows()[0].querySelector('input'))
    await click(cell('Loft'))
    expect([ticked(), binder.modified]).toEqual([['Atrium'], false])
  },
)

test('a failed save focuses a grid select that needs a choice', async () => {
  class Booking {
    @GridMultiSelect({ items: ROOMS }) @ArrayNotEmpty() rooms = []
  }
  await show(new Booking())
  await click(button('Save'))
  expect(message(document.activeElement.closest('[role=group]'))).toMatch(/Rooms/)
  expect(await violations()).toEqual([])
  await press(' ')
  expect(ticked()).toEqual(['Atrium'])
})

test.each([
  ['light', 'ltr', 760],
  ['dark', 'rtl', 760],
  ['light', 'ltr', 340],
])('lists with errors are accessible in %s, %s, %i pixels wide', async (scheme, dir, width) => {
  await resize(width, 800)
  const { binder, host } = await show(order(), {}, { scheme, dir, width })
  binder.getField('lines.1.quantity').value = 0
  binder.getField('tags').add('')
  if (dir === 'rtl') binder.getField('payments').clear()
  else binder.getField('payments.1.code').value = ''
  await binder.validate()
  await settle()
  expect(await violations()).toEqual([])
  expect(host.scrollWidth).toBe(width)
})

test('a list in a cell of a table layout is edited in a dialog', async () => {
  class Box {
    @FieldBuilder.List({ type: () => String }) labels = ['a']
  }
  class Shelf {
    @FieldBuilder.List({ type: () => Box, layout: 'table' }) boxes = [new Box()]
  }
  const { binder } = await show(new Shelf())
  await click(cell('1 row'))
  await press('{Enter}')
  await ready()
  await click(button('Add to Labels'))
  await press('b{Enter}')
  expect([binder.snapshot().boxes[0].labels, rows().map(nameOf)]).toEqual([['a', 'b'], ['2 rows']])
})
