import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { chromium } from 'playwright'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { findBrowser } from '../../tools/find-browser.js'
import { projectRoot } from '../../tools/source-aliases.js'
import { buildSite, serveSite } from './shop-site.js'

const folder = mkdtempSync(join(tmpdir(), 'shop-editors-'))
const pages = join(folder, 'pages')
const options = { folder: join(folder, 'data'), orders: 100_000 }
let site
let browser

beforeAll(async () => {
  await buildSite(pages)
  site = await serveSite(pages, options)
  browser = await chromium.launch(await findBrowser())
}, 600_000)
afterAll(async () => {
  await browser?.close()
  await site?.stop()
  rmSync(folder, { recursive: true })
})

const soon = (read) => expect.poll(read, { timeout: 60_000 })
const stored = async (path) => (await fetch(`http://127.0.0.1:${site.port}/api/${path}`)).json()

/** A person in a browser context of their own. Without `live` they hear of nobody's changes. */
async function person(query, { live = true } = {}) {
  const context = await browser.newContext({ viewport: { width: 1500, height: 1000 }, locale: 'en-US' })
  const page = await context.newPage()
  const errors: unknown[] = []
  const requests: URL[] = []
  page.setDefaultTimeout(60_000)
  page.on('pageerror', (error) => errors.push(error))
  page.on('request', (request) => requests.push(new URL(request.url())))
  onTestFinished(async () => (await context.close(), expect(errors).toEqual([])))
  if (!live) await page.route('**/api/events', (route) => route.abort())
  await page.goto(`http://127.0.0.1:${site.port}/?${query}#/shop`)
  const screen = page.getByRole('region', { name: 'Demo' })
  const form = screen.getByRole('form')
  const button = (name, within = screen) => within.getByRole('button', { name, exact: true })
  const input = (name) => form.getByRole('textbox', { name, exact: true })
  const sees = (text) => screen.getByText(text).first().waitFor()
  const save = () => button('Save').click()
  const saved = () => save().then(() => sees(/^Saved$/))
  const rows = screen.locator('.fw-table__body > [role=row]')
  return { page, screen, form, requests, button, input, sees, save, saved, rows }
}

test("a viewer sees another's saved work live, in the list and the form, and never their draft", async () => {
  const [writer, viewer] = [await person('edit=1'), await person('edit=1')]
  await writer.input('Name').fill('Saved name')
  await writer.saved()
  await writer.input('Name').fill('Only a draft')
  await soon(() => viewer.input('Name').inputValue()).toBe('Saved name')
  expect(await viewer.rows.first().innerText()).toContain('Saved name')
  expect(await viewer.screen.innerText()).not.toContain('Only a draft')
})

test.each([
  [2, true],
  [3, false],
])('edits to different fields of customer %i merge (pushed: %s)', async (id, live) => {
  const [first, second] = [await person(`edit=${id}`), await person(`edit=${id}`, { live })]
  await second.input('Name').fill('Second')
  await first.input('Phone').fill('555 0100')
  await first.saved()
  if (!live) await second.save().then(() => second.sees('Someone else saved first'))
  await soon(() => second.input('Phone').inputValue()).toBe('555 0100')
  await second.saved()
  expect(await stored(`customers/${id}`)).toMatchObject({ name: 'Second', phone: '555 0100', version: 3 })
})

test('of two conflicts, one is resolved with mine and the other with theirs', async () => {
  const [first, second] = [await person('edit=4'), await person('edit=4')]
  for (const name of ['Name', 'Notes']) {
    await first.input(name).fill('First')
    await second.input(name).fill('Second')
  }
  await first.saved()
  const choice = (name) => second.form.getByRole('group', { name: `Which version of ${name} to keep` })
  await choice('Name').waitFor()
  await second.save()
  await second.sees('There are 2 problems')
  expect(await stored('customers/4')).toMatchObject({ name: 'First', notes: 'First' })
  await second.button('Keep mine', choice('Name')).click()
  await second.button('Take theirs', choice('Notes')).click()
  await second.saved()
  expect(await stored('customers/4')).toMatchObject({ name: 'Second', notes: 'First' })
  await soon(() => first.input('Name').inputValue()).toBe('Second')
})

test("one editor's new order line and another's quantity are both kept", async () => {
  const { items } = await stored(
    `orders?limit=1&filters=[{"property":"status","operator":"eq","value":"New"}]`,
  )
  const { id, lines } = items[0]
  const product = await stored('products/7')
  const [first, second] = [await person(`screen=orders&edit=${id}`), await person(`screen=orders&edit=${id}`)]
  await second.input('Quantity').first().fill('77')
  await first.form.getByRole('button', { name: /^Add/ }).click()
  await first.form.getByRole('combobox', { name: 'Product' }).nth(lines.length).fill(product.sku)
  await first.page.getByRole('option', { name: product.name }).click()
  await first.saved()
  await soon(() => second.input('Quantity').count()).toBe(lines.length + 1)
  await second.saved()
  expect((await stored(`orders/${id}`)).lines).toMatchObject([
    { ...lines[0], quantity: 77 },
    ...lines.slice(1),
    { productId: 7 },
  ])
})

test('text that looks like markup, SQL or a wildcard is stored, shown and searched as text', async () => {
  const { page, screen, button, input, saved, rows } = await person('')
  const name = `<img src=x onerror="document.title='ran'"> '; -- 100%`
  await button('New customer').click()
  await input('Name').fill(name)
  await input('Email').fill('text@example.com')
  await saved()
  for (const search of ['<img src', "'; --", '%']) {
    const reply = page.waitForResponse((it) => new URL(it.url()).searchParams.get('search') === search)
    await screen.getByRole('searchbox').fill(search)
    expect((await (await reply).json()).items).toMatchObject([{ name }])
    await soon(() => rows.locator('[data-column="0"]').allTextContents()).toEqual([name])
  }
  await button('Delete').click()
  expect(await screen.getByRole('dialog').innerText()).toContain(name)
  expect([await screen.locator('img').count(), await page.title()]).toEqual([0, 'Shop admin · Fieldwright'])
})

test('of 100,000 orders one page is fetched at a time, with one request for its customers', async () => {
  const { requests, button, sees, rows, page } = await person('screen=orders', { live: false })
  const labelled = async (index) => {
    const { name } = await stored(
      `customers/${(await stored(`orders?offset=${index}&limit=1`)).items[0].customerId}`,
    )
    await soon(() => rows.first().innerText()).toContain(name)
  }
  await sees('1–20 of 100,000')
  await labelled(0)
  await button('Next page').click()
  await labelled(20)
  const asked = (path) =>
    requests.filter((url) => url.pathname === `/api/${path}` && url.search !== '?limit=0')
  expect(asked('orders').map(({ search }) => search)).toEqual(['?offset=0&limit=20', '?offset=20&limit=20'])
  expect([asked('customers').length, await rows.count()]).toEqual([2, 20])
  expect(new URL(page.url()).search).toBe('?screen=orders&page=2')
  await page.goBack()
  await sees('1–20 of 100,000')
})

test('an edit outlasts a stop of the server, and is saved once it is back', async () => {
  const { input, save, saved, sees } = await person('edit=5')
  await input('Name').fill('Before the stop')
  await site.stop()
  await input('Notes').fill('During the stop')
  await save()
  await sees('The server cannot be reached')
  site = await serveSite(pages, { ...options, port: site.port })
  await saved()
  expect(await stored('customers/5')).toMatchObject({ name: 'Before the stop', notes: 'During the stop' })
})

test.each(['on the server', 'in memory'])('a product gets a picture, %s', async (where) => {
  const { page, rows, button, sees } = await person('screen=products')
  if (where === 'in memory') {
    await page.route('**/api/**', (route) => route.fulfill({ status: 404, contentType: 'text/plain' }))
    await page.reload()
    await sees('No server here')
  }
  const dialog = page.getByRole('dialog')
  const choose = (buffer) =>
    dialog.locator('[type=file]').setInputFiles({ name: 'Front view.png', mimeType: 'image/png', buffer })
  await rows.first().getByRole('gridcell').nth(1).click()
  await choose(Buffer.from('<svg/>'))
  await dialog.getByText('It is not a PNG').first().waitFor()
  await choose(readFileSync(join(projectRoot, 'docs/screenshot.png')))
  await button('Save', dialog).click()
  const link = rows.first().getByRole('link', { name: 'Front-view.png', includeHidden: true })
  await link.scrollIntoViewIfNeeded()
  await soon(() =>
    link.locator('img').evaluate((image: HTMLImageElement) => image.naturalWidth),
  ).toBeGreaterThan(0)
})
