import {
  changesToJson,
  createBinder,
  createListBinder,
  createMemorySource,
  createRestSource,
  defineWidget,
  FieldBuilder,
  fromJson,
  toJson,
} from 'fieldwright'
import { describe, expect, test } from 'vitest'
import { reactive } from 'vue'
import { MONEY_VARIANTS, type Money } from '../../money.js'
import { json, make } from '../commits.js'
import { fakeServer } from '../sources/fake-server.js'

const eur = (amount) => ({ amount, currency: 'EUR' })
const lines = (binder) => binder.toCsv().slice(1).trimEnd().split('\r\n')
const PAGE = { offset: 0, limit: 10 }

describe.each(MONEY_VARIANTS)('Money with $name', (variant) => {
  const { Money, MoneyField, MoneyInput, kind, money, Order, Product, product, products } = variant
  const table = (items = [], locale = 'en-US', type: any = Product) =>
    createListBinder<any>(type, items, { locale })
  const prices = (binder) => json(binder.snapshot()).map(({ price }) => price)

  const Compact = defineWidget<Money>({
    base: MoneyField,
    kind: {
      ...kind,
      toText: ({ amount, currency }) => `${currency}:${amount}`,
      fromText(text) {
        if (!text.includes(':')) throw new Error('No currency')
        return money(+text.slice(4), text.slice(0, 3))
      },
      toJson: ({ amount, currency }) => [amount * 100, currency],
      fromJson: ([cents, currency]: [number, string]) => money(cents / 100, currency),
    },
  })
  class Offer {
    id?: number
    @Compact price: Money | null = money(12.5)
  }

  test("a list binder's changes name only the amounts that differ", async () => {
    const items = products()
    const binder = table(items)
    ;(binder.rows[0].field.getField('price') as any).setText('1200 EUR')
    ;(binder.rows[1].field.getField('price') as any).setText('10 EUR')
    expect(json(binder.changes.changed.map(({ changes }) => changes))).toEqual([{ price: eur(10) }])
    await binder.commit()
    expect([items[1].price.amount, items[1].price instanceof Money]).toEqual([10, true])
  })

  test.each(['en-US', 'de-DE'])('CSV is the same file in %s, and reads back as it was', async (locale) => {
    const written = table(products(), locale)
    expect(lines(written)).toEqual([
      'name,price',
      'Desk,"1,200.00 EUR"',
      'Pen,9.50 USD',
      'Sample,',
      'Lamp,80.00 EUR',
    ])
    const read = table([], locale)
    expect((await read.importCsv(written.toCsv())).badCells).toEqual([])
    expect(prices(read)).toEqual(prices(written))
    expect(read.snapshot()[0].price).toBeInstanceOf(Money)
  })

  test('reactive items are exported too', () => {
    expect(lines(table(reactive(products())))).toEqual(lines(table(products())))
  })

  test('a negative amount comes back from CSV', async () => {
    const read = table([], 'de-DE')
    await read.importCsv(table([product(1, 'Refund', money(-9.5))]).toCsv())
    expect(prices(read)).toEqual([eur(-9.5)])
  })

  test("an import reads other spellings in the binder's locale, and reports what does not parse", async () => {
    const binder = table([], 'de-DE')
    const { badCells } = await binder.importCsv('name;price\nDesk;1.200,5 eur\nPen;cheap')
    expect(badCells).toEqual([
      { line: 3, column: 'price', text: 'cheap', message: 'Enter an amount and a currency' },
    ])
    expect(prices(binder)[0]).toEqual(eur(1200.5))
  })

  test('an amount in a nested object has a CSV column of its own', async () => {
    const order = new Order()
    order.shipping.fee = money(7, 'GBP')
    const written = table([order], 'en-US', Order)
    expect(lines(written)).toEqual(['total,shipping.carrier,shipping.fee', '"1,234.50 EUR",Post,7.00 GBP'])
    const read = table([], 'en-US', Order)
    await read.importCsv(written.toCsv())
    expect(json(read.snapshot())).toEqual(json([order]))
  })

  test('toText and fromText give the text in CSV', async () => {
    expect(lines(table([new Offer()], 'en-US', Offer))).toEqual(['price', 'EUR:12.5'])
    const read = table([], 'en-US', Offer)
    await read.importCsv('price\nUSD:3\n4 EUR')
    expect(prices(read)).toEqual([{ amount: 3, currency: 'USD' }, eur(4)])
  })

  test('JSON holds what toJSON gives, and reads back as instances at every depth', () => {
    const wire = {
      total: eur(3),
      shipping: { carrier: 'Sea', fee: eur(2) },
      payments: [eur(1), { amount: 2, currency: 'USD' }],
    }
    const order = fromJson(Order, wire)
    expect([order.total, order.shipping.fee, ...order.payments]).toEqual(Array(4).fill(expect.any(Money)))
    expect(toJson(order)).toEqual(wire)
    expect(toJson(fromJson(Order, { ...wire, total: null })).total).toBeNull()
  })

  test('a patch holds each changed amount whole, though only one of its parts differs', () => {
    const binder = createBinder<any>(Order, fromJson(Order, json(new Order())))
    binder.getField('total').value = money(5)
    binder.getField('shipping.fee').value = money(4.9, 'USD')
    ;(binder.getField('payments') as any).rows[1].field.value = money(2)
    const patch = {
      total: eur(5),
      shipping: { fee: { amount: 4.9, currency: 'USD' } },
      payments: [eur(1000), eur(2)],
    }
    expect(changesToJson(binder.snapshot(), binder.changes)).toEqual(patch)
    expect(changesToJson(Order, binder.changes)).toEqual(patch)
  })

  test("the kind's toJson comes before the value's toJSON", () => {
    const binder = createBinder<any>(Offer, fromJson(Offer, { price: [250, 'USD'] }), { locale: 'en-US' })
    expect(binder.getField('price').displayText).toBe('$2.50')
    binder.getField('price').value = money(3)
    expect(toJson(binder.snapshot())).toEqual({ price: [300, 'EUR'] })
    expect(changesToJson(Offer, binder.changes)).toEqual({ price: [300, 'EUR'] })
  })

  test('a kind may say nothing but how to write JSON', () => {
    const Plain = defineWidget<Money>({
      implementation: MoneyInput,
      kind: { toJson: ({ amount }) => amount },
    })
    class Tip {
      @Plain sum = money(2)
    }
    expect(toJson(new Tip())).toEqual({ sum: 2 })
  })

  describe('in a memory source', () => {
    const names = async (query, options?) => {
      const { items } = await createMemorySource(Product, products(), options).list({ ...PAGE, ...query })
      return items.map(({ name }) => name)
    }

    test('records sort by amount, with the empty one at the far end', async () => {
      expect(await names({ sort: { property: 'price' } })).toEqual(['Pen', 'Lamp', 'Desk', 'Sample'])
      expect(await names({ sort: { property: 'price', descending: true } })).toEqual([
        'Sample',
        'Desk',
        'Lamp',
        'Pen',
      ])
    })

    test.each([
      ['eq', money(80), ['Lamp']],
      ['eq', money(80, 'USD'), []],
      ['eq', null, ['Sample']],
      ['gte', money(80), ['Desk', 'Lamp']],
      ['lte', money(80), ['Pen', 'Lamp']],
      ['in', [money(1200), money(9.5, 'USD')], ['Desk', 'Pen']],
      ['contains', 'usd', ['Pen']],
      ['contains', 'object', []],
    ])('the filter %s %j finds %j', async (operator, value, expected) => {
      expect(await names({ filters: [{ property: 'price', operator, value }] })).toEqual(expected)
    })

    test('a search that names the property looks in its text', async () => {
      const search = (text) => names({ search: text }, { search: ['name', 'price'] })
      expect([await search('9.50 usd'), await search('object')]).toEqual([['Pen'], []])
    })

    test('an update stores the instance, also in a nested object and a list', async () => {
      const source = createMemorySource(Order, [make(Order, { id: 1 })])
      const binder = createBinder<any>(Order, await source.get(1))
      binder.getField('total').value = money(1)
      binder.getField('shipping.fee').value = money(2)
      ;(binder.getField('payments') as any).add(money(3))
      await source.update({ item: binder.item, changes: binder.changes })
      const { total, shipping, payments } = await source.get(1)
      const stored = [total, shipping.fee, payments[2]]
      expect([stored, json(stored)]).toEqual([Array(3).fill(expect.any(Money)), [1, 2, 3].map(eur)])
    })

    test('a retried creation with another amount stores that amount', async () => {
      const source = createMemorySource(Product)
      await source.create(product(0, 'Pen', money(1)), { requestId: 'a' })
      await source.create(product(0, 'Pen', money(2)), { requestId: 'a' })
      expect(json((await source.list(PAGE)).items)).toMatchObject([{ price: eur(2) }])
    })
  })

  describe('in a REST source', () => {
    test.each(['assigns', 'merges'])('a server that %s a patch gets the whole amount', async (patching) => {
      const server = fakeServer(json(products()), { patching })
      const source = createRestSource(Product, server.options)
      const binder = createBinder<any>(Product, (await source.list(PAGE)).items[0])
      expect(binder.item.price).toBeInstanceOf(Money)
      binder.getField('price').value = money(5)
      const saved = await source.update({ item: binder.item, changes: binder.changes })
      expect(server.writes().map(({ body }) => body)).toEqual([{ price: eur(5) }])
      expect([saved.price.amount, saved.price instanceof Money]).toEqual([5, true])
    })

    test('an amount that nobody touched goes back as it came, with what its class does not know', async () => {
      const price = { amount: '#9.50', currency: 'EUR', rate: 1.1 }
      const server = fakeServer([{ id: 1, name: 'Pen', price }])
      const source = createRestSource(Product, { ...server.options, updateMethod: 'PUT' })
      await source.update({ item: await source.get(1), changes: { name: 'Quill' } })
      expect(server.records).toEqual([{ id: 1, name: 'Quill', price }])
    })

    test('a new record is posted with its amounts as JSON', async () => {
      const server = fakeServer([])
      await createRestSource(Order, server.options).create(new Order())
      expect(server.writes()[0].body).toEqual(json(new Order()))
    })

    test('Django, which would split an amount at its comma, is not asked for one of several', async () => {
      const results = json(products())
      const server = fakeServer([], { answer: () => Response.json({ results, count: 4, next: null }) })
      const source = createRestSource(Product, { ...server.options, dialect: 'django' })
      const filters = [{ property: 'price', operator: 'in', value: [money(1200), money(80)] }] as const
      const { items } = await source.list({ ...PAGE, filters })
      expect(items.map(({ name }) => name)).toEqual(['Desk', 'Lamp'])
      expect(server.requests[0].url).not.toContain('price')
    })

    test('a filter is sent as the text of its amount', async () => {
      const filters = [
        { property: 'price', operator: 'gte', value: money(80) },
        { property: 'price', operator: 'in', value: [money(1200), money(90)] },
      ] as const
      const server = fakeServer([json(products()[0])])
      await createRestSource(Product, server.options).list({ ...PAGE, filters })
      expect(JSON.parse(server.requests[0].query.filters).map(({ value }) => value)).toEqual([
        '80.00 EUR',
        ['1,200.00 EUR', '90.00 EUR'],
      ])
    })
  })

  test("a sort by a list of amounts does not hand the whole list to the kind's compare", async () => {
    class Plan {
      id?: number
      @FieldBuilder.List({ itemField: { kind } }) rates: Money[] = []
    }
    const source = createMemorySource(Plan, [{ rates: [money(2)] }, { rates: [money(1)] }])
    const { items } = await source.list({ ...PAGE, sort: { property: 'rates' } })
    expect(items.map(({ rates }) => rates[0].amount)).toEqual([1, 2])
  })
})
