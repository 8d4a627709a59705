import { expect, test } from 'vitest'
import { openAdminPage } from './setup/admin-page.js'
import { useDjango } from './setup/django.js'
import { idsOf, useShop } from './setup/shop.js'
import { customerNames } from './suite/admin-screen.js'

// Without filter backends, Django REST Framework ignores the parameters and answers 200 with every record.
const { api } = await useDjango()
const shop = useShop(api('no-backends'))

const page = { offset: 0, limit: 20 }
const search = { search: 'kettle' }
const sort = { sort: { property: 'quantity' } }
const filter = { filters: [{ property: 'status', operator: 'eq', value: 'new' } as const] }

test.each([
  ['search', search, /search/i],
  ['sort', sort, /sort|order/i],
  ['filter', filter, /filter/i],
])('an ignored %s fails, and says what was ignored', async (_, query, explanation) => {
  await expect(shop.orders().list({ ...query, ...page })).rejects.toMatchObject({
    kind: 'format',
    message: expect.stringMatching(explanation),
  })
})

test('the screen lists with the labels of its relation, and shows no rows for a filter that is ignored', async () => {
  const { orders } = shop.sample
  const screen = await openAdminPage(shop.api)
  await expect.poll(screen.customers).toEqual(customerNames(shop, orders.slice(0, 20)))

  await screen.button('Filters').click()
  await screen.filters.getByLabel('Status').selectOption({ label: 'new' })
  const alert = screen.page.getByRole('alert').filter({ hasText: 'The list could not be loaded' })
  expect(await alert.textContent()).toMatch(/filter/i)
  expect(await screen.names()).toEqual([])
  await screen.screenshot()
})

test('a source that is told what the server lacks does that itself', async () => {
  const source = shop.orders({ inBrowser: ({ operator }) => operator !== 'page' })
  const expected = shop.sample.orders
    .filter(({ name, status }) => name.includes('Kettle') && status === 'new')
    .sort((a, b) => a.quantity - b.quantity)
  const { items, total } = await source.list({ ...search, ...sort, ...filter, ...page })
  expect([idsOf(items), total]).toEqual([idsOf(expected), 2])
})
