import { mkdtempSync, rmSync } from 'node:fs'
import { get } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { validateSync } from 'class-validator'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createBinder, createRestSource } from 'fieldwright'
import { Customer, Order, Product } from '../../examples/shop/model.js'
import { startShop } from '../../examples/shop/server/shop.js'
import {
  customer,
  describeContract,
  eventsOf,
  eventually,
  failure,
  order,
  PAGE,
  product,
  unique,
} from '../node/sources/contract.js'

// One database for the whole file. Not DATABASE_URL, which may name one that someone cares about.
const options = { databaseUrl: process.env.TEST_DATABASE_URL, folder: '' }
let shop

beforeAll(async () => {
  options.folder = mkdtempSync(join(tmpdir(), 'shop-'))
  shop = await startShop(options)
})
afterAll(async () => {
  await shop?.stop()
  rmSync(options.folder, { recursive: true })
})

const sourceOf = (type) =>
  createRestSource(type, {
    url: `${shop.url}/api/${type.name.toLowerCase()}s`,
    events: `${shop.url}/api/events`,
  })

async function send(method, path, body?, headers = {}) {
  const response = await fetch(`${shop.url}/api/${path}`, {
    method,
    headers: { ...(body !== undefined && { 'content-type': 'application/json' }), ...headers },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  })
  return { status: response.status, ...(await response.json()) }
}

describeContract('the REST source on the shop', sourceOf, { connects: true })

test('the sample data obeys the rules of the model', async () => {
  for (const type of [Customer, Product, Order]) {
    const { items } = await sourceOf(type).list({ offset: 0, limit: 40 })
    expect(items).toHaveLength(40)
    expect(items.flatMap((item) => validateSync(item))).toEqual([])
  }
})

test("orders are found by their customer's name, and filtered by day", async () => {
  const buyer = await sourceOf(Customer).create(customer())
  const made = await sourceOf(Order).create({ ...order(buyer.id, 1), placedOn: '2031-02-28' })
  const from = (value) =>
    sourceOf(Order).list({
      ...PAGE,
      search: buyer.name,
      filters: [{ property: 'placedOn', operator: 'gte', value }],
    })
  expect(await from('2031-02-28')).toEqual({ items: [made], total: 1 })
  expect((await from('2031-03-01')).total).toBe(0)
})

test('a relation that leads nowhere is reported on its field', async () => {
  const item = order(2 ** 40, 1)
  item.lines[1].productId = 999_999
  const binder = createBinder(Order, item)
  binder.setErrors((await failure(sourceOf(Order).create(item))).errors)
  expect(binder.getField('customerId').errors).toEqual(['This customer does not exist'])
  expect(binder.getField('lines.1.productId').errors).toEqual(['This product does not exist'])
})

test("a batch's problems name their entries, and a late one undoes the earlier writes", async () => {
  const source = sourceOf(Product)
  const item = await source.create(product())
  const paths = async (added, changes) =>
    (await failure(source.batch({ added, changed: [{ item, changes }], removed: [] }))).errors.map(
      ({ path }) => path,
    )
  expect(await paths([product(), product({ name: '' })], { stock: -1 })).toEqual([
    'added.1.name',
    'changed.0.stock',
  ])
  expect(await paths([product({ sku: item.sku })], { stock: 5 })).toEqual(['added.0.sku'])
  expect(await source.get(item.id)).toEqual(item)
})

test('a record that an order refers to is not deleted until the order is', async () => {
  const [buyer, goods] = [
    await sourceOf(Customer).create(customer()),
    await sourceOf(Product).create(product()),
  ]
  const made = await sourceOf(Order).create(order(buyer.id, goods.id))
  expect(await failure(sourceOf(Customer).remove(buyer))).toMatchObject({
    kind: 'invalid',
    message: 'This customer cannot be deleted while orders refer to it.',
  })
  expect((await failure(sourceOf(Product).remove(goods))).message).toContain('product cannot be deleted')
  await sourceOf(Order).remove(made)
  await expect(sourceOf(Product).remove(goods)).resolves.toBeUndefined()
})

test.each([
  ['customers', { isAdmin: true }, 'isAdmin'],
  ['customers', { toString: 1 }, 'toString'],
  ['customers', { id: 5 }, 'id'],
  ['customers', { name: 'a\0b' }, 'name'],
  ['customers', { email: '\ud800@shop.example' }, 'email'],
  ['customers', { name: ['a'] }, 'name'],
  ['customers', { tier: null }, 'tier'],
  ['products', { stock: 1e30 }, 'stock'],
  ['products', { price: '10000000000' }, 'price'],
  ['products', { price: '0.001' }, 'price'],
  ['orders', { placedOn: '2025-02-30' }, 'placedOn'],
  ['orders', { address: [] }, 'address'],
  ['orders', { address: null }, 'address'],
  ['orders', { address: { ...order(1, 1).address, floor: 2 } }, 'address.floor'],
  ['orders', { lines: [null] }, 'lines'],
  ['orders', { lines: [[]] }, 'lines'],
  ['orders', { lines: {} }, 'lines'],
  ['orders', { lines: [{ productId: 1e30 }] }, 'lines.0.productId'],
])('new %s with %j get a 400 on %s', async (name, values, path) => {
  const valid = { customers: customer(), products: product(), orders: order(1, 1) }[name]
  expect(await send('POST', name, { ...valid, ...values })).toMatchObject({ status: 400, errors: [{ path }] })
})

const filter = (property, value) =>
  `filters=${encodeURIComponent(JSON.stringify([{ property, operator: 'eq', value }]))}`

test.each([
  ['sort=address', /Cannot sort or filter/],
  ['sort=id;select 1', /Cannot sort or filter/],
  [filter('constructor', 1), /Cannot sort or filter/],
  [filter('id', 1e12), /cannot take the value/],
  [filter('placedOn', '2025-02-30'), /cannot take the value/],
  [filter('reference', '\0'), /NUL/],
  ['filters={', /JSON array/],
  ['search=%00', /NUL/],
  ['search=a&search=b', /repeated/],
  ['limit=1001', /limit must be/],
  ['offset=99999999999999999999', /offset must be/],
])('listing orders with %s is a 400 that says why', async (query, message) => {
  expect(await send('GET', `orders?${query}`)).toMatchObject({
    status: 400,
    message: expect.stringMatching(message),
  })
})

test('a request that is malformed, too large or without a version is refused', async () => {
  expect((await send('POST', 'customers', '{')).status).toBe(400)
  expect((await send('POST', 'customers', [])).status).toBe(400)
  expect((await send('POST', 'customers', customer({ notes: 'x'.repeat(1_000_001) }))).status).toBe(413)
  expect((await send('POST', 'customers/batch', { added: [null] })).status).toBe(400)
  expect((await send('POST', 'customers/batch', { other: [] })).status).toBe(400)
  expect((await send('PATCH', 'customers/1', { name: 'x' })).status).toBe(400)
  expect((await send('PATCH', 'customers/1', { id: 2, version: 1 })).status).toBe(400)
  expect((await send('DELETE', 'customers/1?version=99999999999')).status).toBe(400)
  expect((await send('GET', 'customers/99999999999')).status).toBe(404)
})

test('only its own pages may call the API', async () => {
  const create = async (headers) => (await send('POST', 'customers', customer(), headers)).status
  expect(await create({ origin: shop.url })).toBe(201)
  expect(await create({ origin: 'http://other.example' })).toBe(403)
  expect(await create({ 'sec-fetch-site': 'cross-site' })).toBe(403)
  expect(await create({ 'content-type': 'text/plain' })).toBe(415)
  const headers = { host: 'other.example' }
  const reply = await new Promise((resolve) => get(`${shop.url}/api/customers`, { headers }, resolve))
  expect(reply.resume().statusCode).toBe(403)
})

test('a restart keeps the data and the request ids, and subscribers come back by themselves', async () => {
  const source = sourceOf(Customer)
  const [given, requestId] = [customer(), unique()]
  const item = await source.create(given, { requestId })
  const { total } = await source.list(PAGE)
  const { events } = await eventsOf(source)
  const update = { item, changes: { name: 'After' } }
  await shop.stop()
  expect((await failure(source.update(update))).kind).toBe('network')
  shop = await startShop({ ...options, port: shop.port })
  expect(await source.create(given, { requestId })).toEqual(item)
  expect((await source.list(PAGE)).total).toBe(total)
  await eventually(() => expect(events).toHaveLength(1))
  const saved = await source.update(update)
  await eventually(() => expect(events).toEqual([{ type: 'missed' }, { type: 'updated', item: saved }]))
})
