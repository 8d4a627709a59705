import type { Filter, Query } from 'fieldwright'
import { expect, test } from 'vitest'
import { Address, Line, Order } from '../../app/src/model.js'
import { idsOf, type Shop } from '../setup/shop.js'

const PAGE = 20
const NOON = '2024-01-04T12:00:00.000Z'

const where = (property: string, operator: Filter['operator'], value: unknown) => ({
  property,
  operator,
  value,
})

const FILTERS: [string, Filter[], (order) => boolean][] = [
  ['a choice', [where('status', 'eq', 'new')], (order) => order.status === 'new'],
  ['several choices', [where('status', 'in', ['packed', 'shipped'])], (order) => order.status !== 'new'],
  ['true', [where('paid', 'eq', true)], (order) => order.paid],
  ['false', [where('paid', 'eq', false)], (order) => !order.paid],
  ['zero', [where('quantity', 'eq', 0)], (order) => order.quantity === 0],
  [
    'a range of integers',
    [where('quantity', 'gte', 9), where('quantity', 'lte', 102)],
    (order) => order.quantity >= 9 && order.quantity <= 102,
  ],
  [
    'a range of decimals',
    [where('price', 'gte', '8.75'), where('price', 'lte', '105')],
    (order) => +order.price >= 8.75 && +order.price <= 105,
  ],
  [
    'a range of days',
    [where('due', 'gte', '2024-02-10'), where('due', 'lte', '2024-03-05')],
    (order) => order.due >= '2024-02-10' && order.due <= '2024-03-05',
  ],
  [
    'a timestamp that has another name on the wire',
    [where('placedAt', 'gte', new Date(NOON))],
    (order) => order.placed_at >= NOON,
  ],
  ['a whole text', [where('name', 'eq', 'Mixer R&D #2?')], (order) => order.name === 'Mixer R&D #2?'],
  [
    'part of a text, in another case',
    [where('name', 'contains', 'crêp')],
    (order) => order.name.includes('Crêp'),
  ],
  [
    'part of a text, with metacharacters',
    [where('name', 'contains', 'T (east')],
    (order) => order.name.includes('t (east'),
  ],
  // "null" holds an l too.
  ['part of a text that may be null', [where('note', 'contains', 'l')], (order) => order.note !== null],
]

const SORTS: [string, (order) => string | number][] = [
  ['name', (order) => order.name],
  ['status', (order) => order.status],
  ['paid', (order) => +order.paid],
  ['quantity', (order) => order.quantity],
  ['price', (order) => +order.price],
  ['due', (order) => order.due],
  ['placedAt', (order) => order.placed_at],
]

/** Stable, so records that tie stay in the order of their ids. */
function sortedBy(orders, key: (order) => string | number, descending: boolean) {
  return orders.toSorted((a, b) => (key(a) === key(b) ? 0 : key(a) < key(b) !== descending ? -1 : 1))
}

export function testReading(shop: Shop) {
  /** Turns the pages to the end, and expects each to hold its share of `expected`. */
  async function expectPages(query: Partial<Query>, expected, source = shop.orders()) {
    for (let offset = 0; offset === 0 || offset < expected.length; offset += PAGE) {
      const { items, total } = await source.list({ ...query, offset, limit: PAGE })
      expect({ offset, ids: idsOf(items), total }).toEqual({
        offset,
        ids: idsOf(expected.slice(offset, offset + PAGE)),
        total: expected.length,
      })
    }
  }

  test('every record is reached once by turning the pages', () => expectPages({}, shop.sample.orders))

  test.each([
    [40, 20],
    [13, 9],
    [0, 100],
    [45, 20],
    [200, 20],
  ])('a first request may start at %i and ask for %i', async (offset, limit) => {
    const { items, total } = await shop.orders().list({ offset, limit })
    expect([idsOf(items), total]).toEqual([idsOf(shop.sample.orders.slice(offset, offset + limit)), 45])
  })

  test.each([
    ['KETTLE', 5],
    ['café', 9],
    ['fragile', 8],
    ['[v1.5]', 9],
    ['(east', 9],
    ['50%', 9],
    ['a+b', 9],
    ['R&D #2?', 9],
    ['.*', 0],
  ])('a search for %s finds the %i records that hold it', async (search, count) => {
    const holds = ({ name, note }) => `${name} ${note ?? ''}`.toLowerCase().includes(search.toLowerCase())
    const expected = shop.sample.orders.filter(holds)
    expect(expected).toHaveLength(count)
    await expectPages({ search }, expected)
  })

  test.each(FILTERS)('a filter on %s lists what matches', async (_, filters, matches) => {
    const expected = shop.sample.orders.filter(matches)
    expect([0, 45]).not.toContain(expected.length)
    await expectPages({ filters }, expected)
  })

  test('a filter on a relation lists what refers to that record', async () => {
    const { id } = shop.sample.customers[0]
    const expected = shop.sample.orders.filter(({ customer }) => customer === id)
    await expectPages({ filters: [where('customer', 'eq', id)] }, expected)
  })

  test.each([0, 1, 23])('%i related records are fetched by their ids', async (count) => {
    const wanted = shop.sample.customers.slice(1, 1 + count)
    const query = { filters: [where('id', 'in', idsOf(wanted))], offset: 0, limit: 25 }
    expect(await shop.customers().list(query)).toEqual({ items: wanted, total: count })
  })

  test.each(SORTS)('a sort by %s holds across pages, both ways', async (property, key) => {
    for (const descending of [false, true])
      await expectPages({ sort: { property, descending } }, sortedBy(shop.sample.orders, key, descending))
  })

  test('a search, a filter and a sort apply together', async () => {
    const matching = shop.sample.orders.filter(({ name, paid }) => name.includes('Depot') && !paid)
    await expectPages(
      {
        search: 'depot',
        filters: [where('paid', 'eq', false)],
        sort: { property: 'quantity', descending: true },
      },
      sortedBy(matching, (order) => order.quantity, true),
    )
  })

  test('a record is read into its classes', async () => {
    const { placed_at, ...stored } = shop.sample.orders[0]
    const order = await shop.orders().get(stored.id)
    expect(order).toEqual({ ...stored, placedAt: new Date(placed_at) })
    expect([order, order.address, order.lines[0]].map((each) => each.constructor)).toEqual([
      Order,
      Address,
      Line,
    ])
  })

  test('an unknown id is not found', async () => {
    await expect(shop.orders().get(99_999)).rejects.toMatchObject({ kind: 'notFound', status: 404 })
  })
}
