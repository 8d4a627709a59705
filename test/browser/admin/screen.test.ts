import { MinLength } from 'class-validator'
import { AutoCrud, createMemorySource, createRestSource, DataSourceError, FieldBuilder } from 'fieldwright'
import { expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { h, ref } from 'vue'
import { createMemoryHistory, createRouter, RouterView } from 'vue-router'
import {
  button,
  click,
  dialogTitles,
  field,
  mount,
  press,
  resize,
  settle,
  type,
  violations,
} from '../page.js'

vi.setConfig({ testTimeout: 60_000 })

class Tool {
  id?: number
  @FieldBuilder.TextField @MinLength(1) name = ''
  @FieldBuilder.IntegerField stock = 0
}

const tools = () =>
  createMemorySource(
    Tool,
    ['Awl', 'Bit', 'Clamp'].map((name, i) => ({ id: i + 1, name, stock: i })),
  )
const soon = (read) => expect.poll(read, { timeout: 20_000 })
const names = () =>
  [...document.querySelectorAll('.fw-table__body [data-column="0"]')].map((it) => it.textContent)
const cell = (name) => page.getByRole('gridcell', { name, exact: true }).element()
const current = () => document.querySelector('[role=row][aria-current] [data-column="0"]')?.textContent

async function show(props = {}, slots = {}, width = 990) {
  const source = tools()
  const host = mount(
    { render: () => h(AutoCrud, { type: Tool, source, title: 'Tools', ...props }, slots) },
    { width },
  )
  await settle()
  return { source, host }
}

test('keeping on editing A leaves A selected with its edits, and a later cancel does not open B', async () => {
  await show()
  await click(cell('Awl'))
  await type('Name', 'Axe')
  await click(cell('Bit'))
  expect([dialogTitles(), await violations()]).toEqual([['Save your changes?'], []])
  await click(button('Keep editing'))
  expect([current(), field('Name').value]).toEqual(['Awl', 'Axe'])
  await click(button('Discard'))
  expect([current(), field('Name').value]).toEqual(['Awl', 'Awl'])
  await press('{Escape}')
  expect([current(), document.activeElement.closest('[role=row]').textContent]).toEqual([undefined, 'Awl0'])
})

test('a record is created in a dialog, corrected, saved and deleted, with focus never lost', async () => {
  const { host } = await show({ editor: 'dialog' })
  await click(button('New record'))
  expect(document.activeElement).toBe(field('Name'))
  await click(button('Save'))
  await soon(() => document.activeElement).toBe(field('Name'))
  expect(await violations()).toEqual([])
  await press('Drill{Enter}')
  await soon(names).toContain('Drill')
  expect([dialogTitles(), document.activeElement]).toEqual([[], button('New record')])
  await click(button('Delete Drill'))
  expect(document.activeElement).toBe(button('Cancel'))
  await click(button('Delete'))
  expect([names(), host.innerText]).toEqual([
    ['Awl', 'Bit', 'Clamp'],
    expect.stringContaining('“Drill” was deleted'),
  ])
  await soon(() => !!document.activeElement.closest('[role=grid]')).toBe(true)
})

test('filters narrow the list, and an empty result offers to clear them', async () => {
  const state = ref({ 'from.stock': '1' })
  const source = tools()
  mount({
    render: () =>
      h(AutoCrud, {
        type: Tool,
        source,
        state: state.value,
        'onUpdate:state': (next) => (state.value = next),
      }),
  })
  await soon(names).toEqual(['Bit', 'Clamp'])
  expect(field('Stock from').value).toBe('1')
  await type('Name', 'zz')
  await soon(names).toEqual([])
  expect([state.value, await violations()]).toEqual([{ 'filter.name': 'zz', 'from.stock': '1' }, []])
  await click(document.querySelector('.fw-table__empty button'))
  await soon(names).toHaveLength(3)
  expect([state.value, field('Name').value, field('Stock from').value]).toEqual([{}, '', ''])
})

test('a filter applies when its text is completed, after a start that did not parse', async () => {
  await show()
  await click(button('Filters'))
  await type('Stock to', '-')
  await press('1')
  await soon(names).toEqual([])
})

test('a list that failed says why, and loads when tried again', async () => {
  const source = tools()
  vi.spyOn(source, 'list').mockRejectedValueOnce(new DataSourceError('network', 'Down'))
  const { host } = await show({ source })
  expect([host.innerText, await violations()]).toEqual([expect.stringContaining('cannot be reached'), []])
  await click(button('Try again'))
  await soon(names).toHaveLength(3)
})

test('a source with no search gets no box, and one that ignores a sort says so in place of its rows', async () => {
  const items = [2, 1, 3].map((stock, i) => ({ id: i + 1, name: `Tool ${i + 1}`, stock }))
  const fetch = async () => Response.json({ items, total: 3 })
  const capabilities = { search: false, batch: false }
  const { host } = await show({ source: createRestSource(Tool, { url: '/tools', fetch, capabilities }) })
  await soon(names).toHaveLength(3)
  expect([host.querySelector('[type=search]'), host.innerText.includes('Edit in table')]).toEqual([
    null,
    false,
  ])
  await click(page.getByRole('columnheader', { name: 'Stock' }).element())
  await soon(() => host.querySelector('[role=alert]')?.textContent).toContain('ignores the sort by stock')
  expect([names(), await violations()]).toEqual([[], []])
})

test('with no search box, clearing the filters by keyboard leaves focus on their button', async () => {
  const source = { ...tools(), capabilities: { search: false } }
  await show({ source, state: { 'filter.name': 'Awl' } })
  await soon(names).toEqual(['Awl'])
  button('Clear search and filters').focus()
  await press('{Enter}')
  await soon(names).toHaveLength(3)
  expect(document.activeElement).toBe(button('Filters'))
})

test('focus goes to an edit that the server did not store', async () => {
  const tool = { id: 1, name: 'Awl', stock: 0 }
  const fetch = async (url) => Response.json(url.includes('?') ? { items: [tool], total: 1 } : tool)
  const { host } = await show({
    source: createRestSource(Tool, { url: '/tools', fetch }),
    state: { edit: '1' },
  })
  await soon(() => document.activeElement.className).toBe('fw-crud__body')
  await press('{Tab}Bradawl{Tab}{Enter}')
  await soon(() => host.innerText).toContain('did not store this change')
  await soon(() => document.activeElement.getAttribute('name')).toBe('name')
})

test('editing in the table asks before a search, restores the box if that is called off, and saves', async () => {
  const { source } = await show()
  await click(button('Edit in table'))
  await click(cell('Bit'))
  await press('Brace{Enter}')
  const search = page.getByRole('searchbox').element() as HTMLInputElement
  await click(search)
  await press('c{Enter}')
  await click(button('Keep editing'))
  expect([search.value, names(), await violations()]).toEqual(['', ['Awl', 'Brace', 'Clamp'], []])
  await click(button('Save'))
  expect((await source.get(2)).name).toBe('Brace')
  await soon(() => document.activeElement.closest('[role=grid]')?.ariaReadOnly).toBe('true')
})

test('slots draw cells, fields and actions, and a record without permission is only shown', async () => {
  const { host } = await show(
    { permissions: ({ stock }) => ({ edit: stock > 0, remove: stock > 0 }) },
    {
      'cell-stock': ({ value }) => `${value} pcs`,
      'field-stock': ({ field }) => h('p', `${field.value} left`),
      'form-actions': ({ item }) => h('span', `Print ${item.name}`),
      toolbar: () => h('span', 'Export'),
    },
  )
  await click(cell('0 pcs'))
  for (const text of ['0 left', 'Print Awl', 'Export', 'not change it'])
    expect(host.innerText).toContain(text)
  expect(field('Name').readOnly).toBe(true)
  for (const name of ['Save', 'Delete', 'Delete Awl']) expect(() => button(name)).toThrow('found 0')
})

test("on a phone the form takes the list's place", async () => {
  await resize(360, 700)
  const { host } = await show({}, {}, 340)
  await click(cell('Awl'))
  expect([host.querySelector('[role=grid]').checkVisibility(), host.scrollWidth]).toEqual([false, 340])
  await click(button('Close'))
  await soon(() => document.activeElement.textContent).toBe('Awl')
})

test("the state binds to a router's query, and saving a new record on the way out still leaves", async () => {
  const source = tools()
  const screen = () =>
    h(AutoCrud, {
      type: Tool,
      source,
      state: router.currentRoute.value.query,
      'onUpdate:state': (query) => router.push({ query }),
    })
  const routes = [
    { path: '/', component: { render: screen } },
    { path: '/away', component: { render: () => 'Away' } },
  ]
  const router = createRouter({ history: createMemoryHistory(), routes })
  await router.push('/?sort=-name')
  mount(RouterView, { setup: (app) => app.use(router) })
  await soon(names).toEqual(['Clamp', 'Bit', 'Awl'])
  await click(button('New record'))
  expect(router.currentRoute.value.fullPath).toBe('/?sort=-name&new=true')
  await type('Name', 'Drill')
  void router.push('/away')
  await settle()
  await click(button('Save'))
  await soon(() => router.currentRoute.value.fullPath).toBe('/away')
  expect((await source.get(4)).name).toBe('Drill')
})
