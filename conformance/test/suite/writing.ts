import { createBinder, fromJson } from 'fieldwright'
import { beforeEach, expect, test } from 'vitest'
import { Line, Order } from '../../app/src/model.js'
import { edit } from '../setup/edit.js'
import { idsOf, type Shop } from '../setup/shop.js'

export function testWriting(shop: Shop) {
  let before
  const stored = () => shop.server.orders.get(before.id)
  const editOrder = (change) => edit(shop.orders(), before.id, change)

  beforeEach(async () => {
    ;[before] = await shop.addOrders('Scale')
  })

  test('a new record is stored whole, once', async () => {
    const { id, ...json } = { ...before, name: 'Étagère 100% <oak> & "ash"', note: null }
    const created = await shop.orders().create(fromJson(Order, json))
    const expected = { ...json, id: created.id }
    expect(await shop.server.orders.all()).toEqual([...shop.sample.orders, before, expected])
    expect(created).toEqual(fromJson(Order, expected))
  })

  test('flat values of every type are stored, and nothing else changes', async () => {
    const customer = shop.sample.customers[3].id
    const values = {
      name: 'Wäage',
      customer,
      status: 'shipped',
      paid: true,
      quantity: 0,
      price: '1234.05',
      due: '2025-12-31',
    }
    const placedAt = new Date('2025-06-30T23:45:00Z')
    const saved = await editOrder((binder) => {
      for (const [name, value] of Object.entries({ ...values, placedAt })) binder.getField(name).value = value
    })
    const expected = { ...before, ...values, placed_at: placedAt.toISOString() }
    expect(await stored()).toEqual(expected)
    expect(saved).toEqual(fromJson(Order, expected))
  })

  test('a cleared text is stored as null', async () => {
    await editOrder((binder) => binder.getField('note').setText(''))
    expect([before.note, await stored()]).toEqual(['Fragile goods', { ...before, note: null }])
  })

  test('an edit to the city keeps the street', async () => {
    await editOrder((binder) => binder.getField('address.city').setText('Kraków'))
    expect(await stored()).toEqual({ ...before, address: { ...before.address, city: 'Kraków' } })
  })

  test('an edit to a line keeps the key that its class lacks', async () => {
    await editOrder((binder) => binder.getField('lines.1.units').setText('9'))
    const [bolt, hinge] = before.lines
    expect(await stored()).toEqual({ ...before, lines: [bolt, { ...hinge, units: 9, lot: 'H-1' }] })
  })

  test('lines are removed, added and moved', async () => {
    await editOrder((binder) => {
      const lines = binder.getField('lines')
      lines.remove(lines.rows[0])
      lines.move(lines.add(Object.assign(new Line(), { product: 'Rivet' })), 0)
    })
    const rivet = expect.objectContaining({ product: 'Rivet', units: 1 })
    expect(await stored()).toEqual({ ...before, lines: [rivet, before.lines[1]] })
  })

  test('a list is emptied', async () => {
    await editOrder((binder) => (binder.getField('lines').value = []))
    expect(await stored()).toEqual({ ...before, lines: [] })
  })

  test('a key that is removed from a free-form record is gone', async () => {
    await editOrder((binder) => binder.getField('labels').setText('team=north'))
    expect(await stored()).toEqual({ ...before, labels: { team: 'north' } })
  })

  test("an edit keeps someone else's change to another property", async () => {
    const source = shop.orders()
    const item = await source.get(before.id)
    await editOrder((binder) => binder.getField('name').setText('Balance'))
    await source.update({ item, changes: { quantity: 5 } })
    expect(await stored()).toEqual({ ...before, name: 'Balance', quantity: 5 })
  })

  test("the server's message lands on its field, and nothing is stored", () =>
    expectRefusal(shop, before, 'quantity'))

  test('a deleted record is gone, and no other', async () => {
    const source = shop.orders()
    await source.remove(await source.get(before.id))
    expect(await shop.server.orders.all()).toEqual(shop.sample.orders)
  })

  test('an edit to a record that someone deleted is not found, and does not bring it back', async () => {
    const source = shop.orders()
    const item = await source.get(before.id)
    await shop.server.orders.remove(before.id)
    await expect(source.update({ item, changes: { quantity: 5 } })).rejects.toMatchObject({
      kind: 'notFound',
    })
    expect(await shop.server.orders.all()).toEqual(shop.sample.orders)
  })

  test('a source that has listed shows its own and later writes', async () => {
    const source = shop.orders()
    const find = async () => (await source.list({ search: 'scale', offset: 0, limit: 20 })).items
    const [first] = await find()
    const [second] = await shop.addOrders('Scale pan')
    await source.remove(first)
    expect(idsOf(await find())).toEqual([second.id])
  })
}

/** For the servers that validate inside lists. */
export function testNestedErrors(shop: Shop) {
  test("the server's message about a line lands on that line's field", async () => {
    const [order] = await shop.addOrders('Scale')
    await expectRefusal(shop, order, 'lines.1.units')
  })
}

async function expectRefusal(shop: Shop, order, path: string) {
  const source = shop.orders()
  const item = await source.get(order.id)
  const binder = createBinder(Order, item)
  binder.getField(path).setText('5000')
  const failure = await source.update({ item, changes: binder.changes }).catch((error) => error)
  expect(failure).toMatchObject({ kind: 'invalid' })
  binder.setErrors(failure.errors)
  expect(binder.getField(path).errors).toEqual([expect.stringContaining('1000')])
  expect(await shop.server.orders.get(order.id)).toEqual(order)
}
