import { expect, test } from 'vitest'
import { button, click, field, press } from '../page.js'
import { cell, column, doubleClick, mountTable, products } from './table-page.js'

test('v-model:editing switches between viewing and editing', async () => {
  const { props } = await mountTable(products(2), {
    editing: false,
    'onUpdate:editing': (editing) => (props.editing = editing),
  })
  await click(cell(0, 'Name'))
  await press('x')
  await click(button('Edit'))
  await press('y')
  expect(field('Name').value).toBe('y')
  await click(button('Cancel'))
  expect([props.editing, column('Name')]).toEqual([false, ['Item 1', 'Item 2']])
})

test('one row at a time, Enter edits and saves, and Escape cancels', async () => {
  const { items } = await mountTable(products(3), { mode: 'row' })
  await click(cell(0, 'Name'))
  await press('{Enter}Assam{Tab}{Tab}8{Enter}')
  expect([items[0].name, items[0].stock, document.activeElement]).toEqual(['Assam', 8, cell(0, 'Stock')])
  await doubleClick(cell(1, 'Name'))
  await press('Nothing{Escape}')
  await click(button('Remove Row 3, Item 3'))
  expect(items).toHaveLength(3)
  await press('{Escape}')
  await click(button('Remove Row 3, Item 3'))
  await click(button('Save Item 3'))
  expect(column('Name')).toEqual(['Assam', 'Item 2'])
})

test('one row at a time, editing another row asks first, and keeping on does not open it later', async () => {
  const { items } = await mountTable(products(3), { mode: 'row' })
  await doubleClick(cell(0, 'Name'))
  await press('A')
  await doubleClick(cell(1, 'Name'))
  await click(button('Keep editing'))
  expect([field('Name').value, document.activeElement]).toEqual(['A', field('Name')])
  await press('{Escape}')
  expect(document.querySelector('.fw-table__editor')).toBeNull()
  await doubleClick(cell(0, 'Name'))
  await press('B')
  await doubleClick(cell(1, 'Name'))
  await click(button('Save'))
  expect([items[0].name, field('Name').value, document.activeElement]).toEqual(['B', 'Item 2', field('Name')])
})
