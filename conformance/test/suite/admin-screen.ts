import { expect, test } from 'vitest'
import { openAdminPage } from '../setup/admin-page.js'
import type { Shop } from '../setup/shop.js'

const namesOf = (orders) => orders.map(({ name }) => name)

export const customerNames = ({ sample }: Shop, orders) =>
  orders.map((order) => sample.customers.find(({ id }) => id === order.customer).name)

export function testAdminScreen(shop: Shop) {
  test('pages to the end, sorts, filters and searches, with the labels of a relation', async () => {
    const { orders } = shop.sample
    const screen = await openAdminPage(shop.api)
    async function expectRows(rows, range: string) {
      await expect.poll(screen.names).toEqual(namesOf(rows))
      await expect.poll(screen.customers).toEqual(customerNames(shop, rows))
      expect(await screen.range()).toBe(range)
    }

    await expectRows(orders.slice(0, 20), '1–20 of 45')
    await screen.button('Next page').click()
    await expectRows(orders.slice(20, 40), '21–40 of 45')
    await screen.button('Next page').click()
    await expectRows(orders.slice(40), '41–45 of 45')

    await screen.page.getByRole('columnheader', { name: 'Price' }).click()
    const byPrice = orders.toSorted((a, b) => a.price - b.price)
    await expectRows(byPrice.slice(0, 20), '1–20 of 45')

    await screen.button('Filters').click()
    await screen.filters.getByLabel('Status').selectOption({ label: 'new' })
    const fresh = byPrice.filter(({ status }) => status === 'new')
    await expectRows(fresh.slice(0, 20), '1–20 of 22')
    await screen.filters.getByLabel('Due from').fill('2024-02-12')
    const due = fresh.filter(({ due }) => due >= '2024-02-12')
    await expectRows(due, `1–${due.length} of ${due.length}`)

    await screen.search('a+b')
    const found = due.filter(({ name }) => name.includes('a+b'))
    await expectRows(found, `1–${found.length} of ${found.length}`)
    expect(screen.complaints).toEqual([])
  })

  test('creates a record', async () => {
    const screen = await openAdminPage(shop.api)
    await screen.button('New record').click()
    await screen.field('Name').fill('Étagère')
    await screen.form
      .getByRole('combobox', { name: 'Customer' })
      .and(screen.page.locator(':not([readonly])'))
      .fill('willow pot')
    await screen.page.getByRole('option', { name: 'Willow Pottery' }).click()
    await screen.form.getByLabel('Paid').check()
    await screen.field('Price').fill('19.90')
    await screen.form.getByLabel('Due').fill('2025-03-01')
    await screen.form.getByLabel('Placed at').fill('2025-02-20T18:30')
    await screen.field('Street').fill('1 Mill Lane')
    await screen.field('City').fill('Malmö')
    await screen.button('Add Line').click()
    await screen.field('Product').fill('Shelf')
    await screen.button('Save').click()

    await expect.poll(screen.range).toBe('1–20 of 46')
    expect((await shop.server.orders.all()).slice(45)).toEqual([
      {
        id: expect.any(Number),
        name: 'Étagère',
        customer: shop.sample.customers.find(({ name }) => name === 'Willow Pottery').id,
        status: 'new',
        paid: true,
        quantity: 1,
        price: '19.90',
        due: '2025-03-01',
        placed_at: '2025-02-21T02:30:00.000Z',
        note: null,
        address: { street: '1 Mill Lane', city: 'Malmö' },
        lines: [expect.objectContaining({ product: 'Shelf', units: 1 })],
        labels: {},
      },
    ])
    expect(screen.complaints).toEqual([])
  })

  test("shows the server's refusal on its field, then saves flat, nested and list edits", async () => {
    const [before] = await shop.addOrders('Abacus')
    const stored = () => shop.server.orders.get(before.id)
    const screen = await openAdminPage(shop.api)
    await screen.page.getByRole('columnheader', { name: 'Name' }).click()
    await screen.open('Abacus')
    expect(await screen.form.getByLabel('Due').inputValue()).toBe(before.due)
    await screen.field('Name').fill('Abacus XL')
    await screen.field('Quantity').fill('5000')
    await screen.field('Note').clear()
    await screen.field('City').fill('Kraków')
    await screen.field('Units').last().fill('9')
    await screen.field('Labels').fill('team=north')
    await screen.button('Save').click()

    await expect.poll(() => screen.errorOf('Quantity')).toContain('1000')
    expect(await stored()).toEqual(before)
    await screen.screenshot()

    await screen.field('Quantity').fill('500')
    await screen.button('Save').click()
    await expect.poll(screen.names).toContain('Abacus XL')
    expect(await stored()).toEqual({
      ...before,
      name: 'Abacus XL',
      quantity: 500,
      note: null,
      address: { ...before.address, city: 'Kraków' },
      lines: [before.lines[0], { ...before.lines[1], units: 9 }],
      labels: { team: 'north' },
    })
    expect(screen.complaints).toEqual([])
  })

  test('turns back a page when the only row of the last one is deleted', async () => {
    // 60 fills whole pages of 15, 20 and 30, so the server's own last page goes too.
    const added = await shop.addOrders(...Array.from({ length: 16 }, (_, i) => `Spare ${i + 1}`))
    const screen = await openAdminPage(shop.api)
    for (const range of ['1–20 of 61', '21–40 of 61', '41–60 of 61']) {
      await expect.poll(screen.range).toBe(range)
      await screen.button('Next page').click()
    }
    await expect.poll(screen.names).toEqual(['Spare 16'])
    await screen.remove('Spare 16')

    const left = [...shop.sample.orders, ...added.slice(0, -1)]
    await expect.poll(screen.names).toEqual(namesOf(left.slice(40)))
    expect(await screen.range()).toBe('41–60 of 60')
    expect(await shop.server.orders.all()).toEqual(left)
    expect(screen.complaints).toEqual([])
  })
}
