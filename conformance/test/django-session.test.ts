import { randomUUID } from 'node:crypto'
import { beforeAll, expect, test } from 'vitest'
import { openAdminPage } from './setup/admin-page.js'
import { useDjango } from './setup/django.js'
import { useShop } from './setup/shop.js'

const { api, manage } = await useDjango()
// The same tables, with no login.
const shop = useShop(api('unpaged'))
const account = { username: 'warehouse', password: randomUUID() }

beforeAll(() => {
  const args = ['--noinput', '--username', account.username, '--email', 'warehouse@example.org']
  manage(['createsuperuser', ...args], { DJANGO_SUPERUSER_PASSWORD: account.password })
})

/** Signs in, and saves a new quantity for a new order. */
async function saveSignedIn(params: Record<string, string>) {
  const [order] = await shop.addOrders('Abacus')
  const screen = await openAdminPage(api('signed-in'), params)
  const { page } = screen
  const login = new URL('/api-auth/login/', page.url()).href
  await page.request.get(login)
  const { value } = (await page.context().cookies()).find(({ name }) => name === 'csrftoken')
  await page.request.post(login, { form: { ...account, csrfmiddlewaretoken: value }, maxRedirects: 0 })
  await page.reload()
  await screen.search('abacus')
  await screen.open('Abacus')
  await screen.field('Quantity').fill('12')
  await screen.button('Save').click()
  return { screen, order, stored: () => shop.server.orders.get(order.id) }
}

test('a signed-in user saves with the CSRF cookie as a header', async () => {
  const { order, stored } = await saveSignedIn({ csrf: 'true' })
  await expect.poll(stored).toEqual({ ...order, quantity: 12 })
})

test("without that header the save fails, in Django's words", async () => {
  const { screen, order, stored } = await saveSignedIn({})
  await expect.poll(() => screen.form.textContent()).toContain('CSRF Failed')
  expect(await stored()).toEqual(order)
})
