import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { sql } from 'drizzle-orm'
import { migrate as migrateServer } from 'drizzle-orm/node-postgres/migrator'
import { migrate as migratePglite } from 'drizzle-orm/pglite/migrator'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createListBinder, createRestSource } from 'fieldwright'
import { Product } from '../../examples/shop/model.js'
import { openEmbedded, openServer } from '../../examples/shop/server/database.js'
import { startShop } from '../../examples/shop/server/shop.js'
import { projectRoot } from '../../tools/source-aliases.js'

const PNG = readFileSync(join(projectRoot, 'docs/screenshot.png'))
const folder = mkdtempSync(join(tmpdir(), 'shop-pictures-'))

// On PostgreSQL, a database of this file's own, since it must start with only the first migration.
const serverUrl = process.env.TEST_DATABASE_URL
const name = `pictures_${process.pid}`
const options = {
  folder: join(folder, 'data'),
  databaseUrl: serverUrl && Object.assign(new URL(serverUrl), { pathname: name }).href,
  orders: 1,
}
let shop

async function withDatabase(work, url = options.databaseUrl) {
  const { db, close } = await (url ? openServer(url) : openEmbedded(options.folder))
  await work(db).finally(close)
}

function firstMigrationOnly() {
  const migrationsFolder = join(folder, 'migrations')
  cpSync(join(projectRoot, 'examples/shop/server/migrations'), migrationsFolder, { recursive: true })
  const path = join(migrationsFolder, 'meta/_journal.json')
  const journal = JSON.parse(readFileSync(path, 'utf8'))
  writeFileSync(path, JSON.stringify({ ...journal, entries: journal.entries.slice(0, 1) }))
  return { migrationsFolder }
}

const LINE = '00000000-0000-4000-8000-000000000001'
const EARLIER_DATA = [
  `insert into customers (name, email, tier, newsletter) values ('Otter Bakery', 'a@example.com', 'Gold', true)`,
  `insert into products (version, name, sku, category, price, stock, available) values (3, 'Kite', 'K-1', 'Toys', 9.5, 4, true)`,
  `insert into orders (reference, customer_id, placed_on, status, address) values ('A-1', 1, '2020-01-02', 'Paid', '{"city":"Mockford"}')`,
  `insert into order_lines values (1, '${LINE}', 0, 1, 2)`,
  `insert into samples values (1)`,
]

beforeAll(async () => {
  if (serverUrl) await withDatabase(async (db) => db.execute(sql.raw(`create database ${name}`)), serverUrl)
  await withDatabase(async (db) => {
    await (serverUrl ? migrateServer : migratePglite)(db, firstMigrationOnly())
    for (const statement of EARLIER_DATA) await db.execute(sql.raw(statement))
  })
  shop = await startShop(options)
})
afterAll(async () => {
  await shop?.stop()
  if (serverUrl) await withDatabase(async (db) => db.execute(sql.raw(`drop database ${name}`)), serverUrl)
  rmSync(folder, { recursive: true })
})

const products = () => createRestSource(Product, { url: `${shop.url}/api/products` })
const listed = async (path) => (await (await fetch(`${shop.url}/api/${path}`)).json()).items

async function post(path, body, type) {
  const headers = type ? { 'content-type': type } : {}
  const response = await fetch(`${shop.url}/api/${path}`, { method: 'POST', headers, body })
  return { status: response.status, ...(await response.json()) }
}
const upload = (body, type = 'image/png', name = 'a.png') =>
  post(`pictures?${new URLSearchParams({ name })}`, body, type)
const addProduct = (picture) => {
  const record = { ...new Product(), name: 'Rake', sku: crypto.randomUUID().slice(0, 8), price: '1', picture }
  return post('products', JSON.stringify(record), 'application/json')
}

test('a database from before pictures opens whole', async () => {
  const kite = { name: 'Kite', sku: 'K-1', category: 'Toys', price: '9.50', stock: 4, available: true }
  expect(await listed('products')).toEqual([{ id: 1, version: 3, ...kite, picture: null }])
  expect(await listed('customers')).toMatchObject([{ name: 'Otter Bakery', tier: 'Gold' }])
  expect(await listed('orders')).toMatchObject([
    { reference: 'A-1', address: { city: 'Mockford' }, lines: [{ id: LINE, productId: 1, quantity: 2 }] },
  ])
})

test('a CSV file from before pictures still imports', async () => {
  const table = createListBinder(Product, [])
  await table.importCsv(
    '\ufeffname,sku,category,price,stock,available\r\nAnvil,A-9,Workshop,12.50,3,true\r\n',
  )
  await table.commit()
  expect(await products().create(table.items[0])).toMatchObject({ sku: 'A-9', price: '12.50', picture: null })
})

test('a picture comes back as it was sent, with the type that its bytes have', async () => {
  const { status, url } = await upload(PNG, 'image/jpeg', '../Théière <1>.html')
  expect([status, url]).toEqual([201, expect.stringMatching(/^\/api\/pictures\/[^/]+\/Theiere-1\.png$/)])
  const response = await fetch(shop.url + url)
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-type': 'image/png',
    'x-content-type-options': 'nosniff',
  })
  expect(PNG.equals(Buffer.from(await response.arrayBuffer()))).toBe(true)
  expect(await addProduct(url)).toMatchObject({ status: 201, picture: url })
})

test.each([
  ['jpg', '\xff\xd8\xff\xe0'],
  ['gif', 'GIF89a'],
  ['webp', 'RIFF\x01\0\0\0WEBPVP8 '],
])('a %s is known by its first bytes', async (extension, start) => {
  const { url } = await upload(Buffer.from(start, 'latin1'), 'image/png', '写真')
  expect(url.split('/').at(-1)).toBe(`picture.${extension}`)
})

test.each([
  ['an SVG', '<svg xmlns="http://www.w3.org/2000/svg"/>', 'image/svg+xml'],
  ['an SVG that claims to be a PNG', '<svg xmlns="http://www.w3.org/2000/svg"/>', 'image/png'],
  ['JSON', '{}', 'application/json'],
  ['an empty file', '', 'image/png'],
  ['no body', undefined, null],
])('%s is refused', async (_, body, type) => {
  expect(await upload(body, type)).toEqual({ status: 415, message: expect.stringContaining('not a PNG') })
})

test('a picture can have 2 MB, and no other route takes one', async () => {
  expect((await upload(Buffer.concat([PNG], 2_000_000))).status).toBe(201)
  expect(await upload(Buffer.concat([PNG], 2_000_001))).toEqual({
    status: 413,
    message: 'It is larger than 2 MB.',
  })
  expect((await post('products', 'x', 'image/png')).status).toBe(415)
})

test.each(['javascript:alert(1)', 'https://example.com/a.png', '', 7, `/api/pictures/${LINE}/a.png`])(
  'a product cannot have the picture %j',
  async (picture) => {
    expect(await addProduct(picture)).toMatchObject({ status: 400, errors: [{ path: 'picture' }] })
  },
)

test.each([`${LINE}/a.png`, '%00'])('there is no picture at %s', async (path) => {
  expect((await fetch(`${shop.url}/api/pictures/${path}`)).status).toBe(404)
})

test('a start forgets the pictures that are a week old and that no product has', async () => {
  const [used, unused, recent] = await Promise.all([1, 2, 3].map(async () => (await upload(PNG)).url))
  await addProduct(used)
  await shop.stop()
  await withDatabase(async (db) =>
    db.execute(sql`update pictures set made_at = now() - interval '8 days' where address <> ${recent}`),
  )
  shop = await startShop(options)
  const statusOf = async (url) => (await fetch(shop.url + url, { headers: { connection: 'close' } })).status
  expect(await Promise.all([used, unused, recent].map(statusOf))).toEqual([200, 404, 200])
})
