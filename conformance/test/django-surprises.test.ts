import { Type } from 'class-transformer'
import { createRestSource, FieldBuilder } from 'fieldwright'
import { expect, test } from 'vitest'
import { useDjango } from './setup/django.js'
import { edit } from './setup/edit.js'
import { useShop } from './setup/shop.js'

const { api } = await useDjango()
const shop = useShop(api('small-pages'))
const page = { offset: 0, limit: 20 }

class Delivery {
  id?: number
  @FieldBuilder.DatePicker @Type(() => Date) due: Date | null = null
}

test('a Date that was read from a DateField goes back as a day, in an edit and in a filter', async () => {
  const [order] = await shop.addOrders('Scale')
  const source = createRestSource(Delivery, { url: shop.api.orders, dialect: 'django' })
  await edit(source, order.id, (binder) => binder.getField('due').setText('2025-12-31'))
  expect(await shop.server.orders.get(order.id)).toEqual({ ...order, due: '2025-12-31' })

  const filters = [{ property: 'due', operator: 'gte', value: new Date('2025-12-31') } as const]
  expect(await source.list({ filters, ...page })).toMatchObject({ items: [{ id: order.id }], total: 1 })
})

test('a source that has read no day yet sends a timestamp, which the DateField refuses', async () => {
  const source = createRestSource(Delivery, { url: shop.api.orders, dialect: 'django' })
  const failure = await source
    .create(Object.assign(new Delivery(), { due: new Date('2025-12-31') }))
    .catch((error) => error)
  expect(failure.errors).toContainEqual({ path: 'due', message: expect.stringContaining('YYYY-MM-DD') })
})

test("a url without the router's trailing slash lists, edits and deletes", async () => {
  const [order] = await shop.addOrders('Scale')
  const source = shop.orders({ url: shop.api.orders.slice(0, -1) })
  expect((await source.list(page)).total).toBe(46)
  const saved = await edit(source, order.id, (binder) => binder.getField('name').setText('Balance'))
  expect(await shop.server.orders.get(order.id)).toEqual({ ...order, name: 'Balance' })
  await source.remove(saved)
  expect(await shop.server.orders.all()).toEqual(shop.sample.orders)
})

test.each([
  ['east kettle', 1],
  ['CAFé', 9],
  ['CAFÉ', 0],
])("a search for %s finds %i, by SearchFilter's and SQLite's own rules", async (search, total) => {
  expect(await shop.orders().list({ search, ...page })).toMatchObject({ total })
})

test('a lookup that the filterset lacks fails, and names the filter', async () => {
  const source = shop.orders({ url: api('exact-only').orders })
  const filters = [{ property: 'name', operator: 'contains', value: 'kettle' } as const]
  await expect(source.list({ filters, ...page })).rejects.toMatchObject({
    kind: 'format',
    message: expect.stringContaining('"contains" on name'),
  })
})
