import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createBinder, createListBinder, DataSourceError } from 'fieldwright'
import { Address, Customer, Order, OrderLine, Product } from '../../../examples/shop/model.js'

export const PAGE = { offset: 0, limit: 50 }
export const unique = () => crypto.randomUUID().slice(0, 13)
export const customer = (values = {}) =>
  Object.assign(new Customer(), { name: unique(), email: 'desk@shop.example' }, values)
export const product = (values = {}) =>
  Object.assign(new Product(), { name: unique(), sku: unique(), price: '1.00' }, values)
export const order = (customerId, productId) =>
  Object.assign(new Order(), {
    reference: unique(),
    customerId,
    address: Object.assign(new Address(), { street: '1 Sample Road', postcode: 'ZZ1', city: 'Testwick' }),
    lines: [1, 2].map((quantity) => Object.assign(new OrderLine(), { productId, quantity })),
  })
export const eventually = (check) => vi.waitFor(check, { timeout: 20_000 })

export async function failure(promise) {
  const error = await promise.then(
    () => 'no failure',
    (thrown) => thrown,
  )
  expect(error).toBeInstanceOf(DataSourceError)
  return error
}

/** The events of a source, from the moment that it is known to deliver them. */
export async function eventsOf(source, connects = true) {
  const events = []
  const stop = source.subscribe((event) => events.push(event))
  onTestFinished(stop)
  if (connects) await eventually(() => expect(events).toEqual([{ type: 'missed' }]))
  events.length = 0
  return { events, stop }
}

/** What every source must do. A source may hold other records already, so each test marks its own. */
export function describeContract(name, sourceOf, { connects }) {
  async function customersWith(...rows) {
    const source = sourceOf(Customer)
    const notes = unique()
    const { added } = await source.batch({
      added: rows.map((row) => customer({ notes, ...row })),
      changed: [],
      removed: [],
    })
    const own = { property: 'notes', operator: 'eq', value: notes }
    const list = (query = {}) => source.list({ ...PAGE, ...query, filters: [own, ...(query.filters ?? [])] })
    const names = async (query?) => (await list(query)).items.map((item) => item.name)
    return { source, added, notes, list, names }
  }

  describe(name, () => {
    test('a created record gets an id and a version, and every result is a detached instance', async () => {
      const source = sourceOf(Customer)
      const given = customer({ name: 'First' })
      const made = await source.create(given)
      expect(made).toBeInstanceOf(Customer)
      expect(made).toEqual({ ...given, id: expect.any(Number), version: 1 })
      expect(given.id).toBeUndefined()
      given.name = made.name = (await source.get(made.id)).name = 'Changed outside'
      expect((await source.get(String(made.id))).name).toBe('First')
    })

    test("a binder's changes reach a nested object and a list, and leave the rest", async () => {
      const source = sourceOf(Order)
      const [buyer, goods] = [
        await sourceOf(Customer).create(customer()),
        await sourceOf(Product).create(product()),
      ]
      const item = await source.create({ ...order(buyer.id, goods.id), notes: 'Ring twice' })
      const binder = createBinder(Order, item)
      binder.getField('address.city').setText('Mockford')
      binder.getField('lines.1.quantity').setText('7')
      binder.getField('notes').setText('')
      expect(await binder.validate()).toBe(true)
      const saved = await source.update({ item, changes: binder.changes })
      expect(saved).toEqual({ ...binder.snapshot(), version: 2 })
      expect(saved).toMatchObject({ notes: null, address: { street: '1 Sample Road', city: 'Mockford' } })
      expect(saved.address).toBeInstanceOf(Address)
      expect(saved.lines[1]).toBeInstanceOf(OrderLine)
      expect(await source.get(item.id)).toEqual(saved)
    })

    test('a write to an older version is a conflict, and one to a deleted record is not found', async () => {
      const { source, added, names } = await customersWith({ name: 'Old' })
      const [item] = added
      const newer = await source.update({ item, changes: { name: 'New' } })
      expect((await failure(source.update({ item, changes: { name: 'Late' } }))).kind).toBe('conflict')
      expect((await failure(source.remove(item))).kind).toBe('conflict')
      expect(await names()).toEqual(['New'])
      await source.remove(newer)
      expect((await failure(source.get(item.id))).kind).toBe('notFound')
      expect((await failure(source.remove(newer))).kind).toBe('notFound')
      expect((await failure(source.update({ item: newer, changes: { name: 'x' } }))).kind).toBe('notFound')
    })

    test('20 concurrent writers on one record lose no update', async () => {
      const source = sourceOf(Product)
      const start = await source.create(product())
      let conflicts = 0
      async function addOne(item) {
        try {
          await source.update({ item, changes: { stock: item.stock + 1 } })
        } catch (error) {
          if (error.kind !== 'conflict') throw error
          conflicts++
          await addOne(await source.get(item.id))
        }
      }
      await Promise.all(Array.from({ length: 20 }, () => addOne(start)))
      expect(await source.get(start.id)).toMatchObject({ stock: 20, version: 21 })
      expect(conflicts).toBeGreaterThanOrEqual(19)
    })

    test('pages do not overlap when records tie, and each tells the total', async () => {
      const rows = Array.from({ length: 7 }, (_, n) => ({ tier: n % 2 ? 'Silver' : 'Gold' }))
      const { added, list } = await customersWith(...rows)
      const sort = { property: 'tier', descending: true }
      const pages = await Promise.all([0, 3, 6, 9].map((offset) => list({ sort, offset, limit: 3 })))
      expect(pages.map(({ total }) => total)).toEqual([7, 7, 7, 7])
      expect(pages.flatMap(({ items }) => items)).toEqual([1, 3, 5, 0, 2, 4, 6].map((n) => added[n]))
      expect(await list({ limit: 0 })).toEqual({ items: [], total: 7 })
    })

    test('text sorts as in a dictionary, and null comes last', async () => {
      const { names } = await customersWith({ name: 'Zoo' }, { name: 'élan', phone: '1' }, { name: 'apple' })
      expect(await names({ sort: { property: 'name' } })).toEqual(['apple', 'élan', 'Zoo'])
      expect(await names({ sort: { property: 'phone' } })).toEqual(['élan', 'Zoo', 'apple'])
      expect(await names({ search: 'ÉL' })).toEqual(['élan'])
      expect(await names({ filters: [{ property: 'phone', operator: 'eq', value: null }] })).toEqual([
        'Zoo',
        'apple',
      ])
    })

    test('decimals stay exact, and filter and sort as numbers', async () => {
      const source = sourceOf(Product)
      const name = unique()
      for (const price of ['9999999999.99', '10.10', '9.50']) await source.create(product({ name, price }))
      const prices = async (operator, value) => {
        const filters = [{ property: 'price', operator, value }]
        const { items } = await source.list({ ...PAGE, search: name, filters, sort: { property: 'price' } })
        return items.map(({ price }) => price)
      }
      expect(await prices('gte', '9.5')).toEqual(['9.50', '10.10', '9999999999.99'])
      expect(await prices('lte', 10)).toEqual(['9.50'])
      expect(await prices('eq', '10.1')).toEqual(['10.10'])
      expect(await prices('in', ['9.50', '1'])).toEqual(['9.50'])
      expect(await prices('in', [])).toEqual([])
      expect((await failure(prices('near', 1))).kind).toBe('invalid')
    })

    test('markup, SQL and wildcards are stored and searched as text', async () => {
      const texts = ['<img onerror=alert(1)>', "'; --", '%', '_', '\\', 'a&b=c+d#e', '🦆']
      const { names } = await customersWith(
        { name: 'plain' },
        ...texts.map((text) => ({ name: `x ${text}` })),
      )
      for (const value of texts) {
        expect(await names({ search: value })).toEqual([`x ${value}`])
        expect(await names({ filters: [{ property: 'name', operator: 'contains', value }] })).toEqual([
          `x ${value}`,
        ])
      }
    })

    test('tries of one creation make one record, which holds what was typed last', async () => {
      const { source, notes, names } = await customersWith()
      const requestId = unique()
      const create = (name) => source.create(customer({ name, notes }), { requestId })
      const [first, second] = await Promise.all([create('Once'), create('Once')])
      expect(second).toEqual(first)
      const corrected = await create('Corrected')
      expect(await names()).toEqual(['Corrected'])
      await source.update({ item: corrected, changes: { name: 'Theirs' } })
      expect((await failure(create('Unseen'))).kind).toBe('conflict')
      expect(await names()).toEqual(['Theirs'])
    })

    test("a list binder's changes are saved as one batch, once", async () => {
      const { source, added, notes, names } = await customersWith({ name: 'a' }, { name: 'b' }, { name: 'c' })
      const binder = createListBinder(Customer, added.toReversed())
      for (const row of binder.rows.slice(0, 2)) row.getField('name').value += '2'
      binder.remove(binder.rows[2])
      binder.add(customer({ name: 'd', notes }))
      const requestId = unique()
      const saved = await source.batch(binder.changes, { requestId })
      expect(saved).toMatchObject({ added: [{ name: 'd' }], changed: [{ name: 'c2' }, { name: 'b2' }] })
      expect(await source.batch(binder.changes, { requestId })).toEqual(saved)
      expect((await failure(source.batch({ ...binder.changes, removed: [] }, { requestId }))).kind).toBe(
        'conflict',
      )
      expect(await names()).toEqual(['b2', 'c2', 'd'])
    })

    test('a batch that fails changes nothing, and subscribers hear only what was committed', async () => {
      const { source, added, notes, names } = await customersWith({ name: 'a' }, { name: 'b' })
      const [a, b] = added
      const { events, stop } = await eventsOf(source, connects)
      const changed = ['x', 'y'].map((name) => ({ item: b, changes: { name } }))
      const batch = { added: [customer({ notes })], changed, removed: [a] }
      expect((await failure(source.batch(batch))).kind).toBe('conflict')
      expect(await names()).toEqual(['a', 'b'])
      const created = await source.create(customer())
      const updated = await source.update({ item: b, changes: { name: 'c' } })
      await source.remove(a)
      await eventually(() => expect(events).toHaveLength(3))
      expect(events).toEqual([
        { type: 'created', item: created },
        { type: 'updated', item: updated },
        { type: 'removed', id: a.id },
      ])
      expect(events[0].item).toBeInstanceOf(Customer)
      const later = await eventsOf(source, false)
      stop()
      await source.remove(created)
      await eventually(() => expect(later.events).toHaveLength(1))
      expect(events).toHaveLength(3)
    })

    test('an aborted call rejects with an AbortError and writes nothing', async () => {
      const { source, notes, names } = await customersWith()
      const signal = AbortSignal.abort()
      await expect(source.list(PAGE, { signal })).rejects.toMatchObject({ name: 'AbortError' })
      await expect(source.create(customer({ notes }), { signal })).rejects.toMatchObject({
        name: 'AbortError',
      })
      expect(await names()).toEqual([])
    })
  })
}
