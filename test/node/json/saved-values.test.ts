import { Exclude, Expose, Transform, Type } from 'class-transformer'
import { describe, expect, test } from 'vitest'
import {
  changesToJson,
  createBinder,
  createMemorySource,
  createRestSource,
  FieldBuilder as F,
  fromJson,
  toJson,
} from 'fieldwright'
import { failure } from '../sources/contract.js'
import { fakeServer } from '../sources/fake-server.js'

const editor = { implementation: { render: () => null } }

/** Loads a record from a server that assigns top-level keys, edits it, and offers to save it. */
async function editing(type, record, edit, options = {}) {
  const server = fakeServer([{ id: 1, ...record }])
  const source = createRestSource(type, { ...server.options, ...options })
  const item = await source.get(1)
  const binder = createBinder(type, item)
  if (typeof edit === 'function') edit(binder)
  else for (const [path, value] of Object.entries(edit)) binder.getField(path).value = value
  const save = () => source.update({ item, changes: binder.changes })
  const sent = async () => (await save(), server.writes().at(-1).body)
  return { server, source, item, binder, save, sent }
}
const sentFor = async (...given) => (await editing(...given)).sent()

class Address {
  @F.TextField street = ''
  @F.TextField city = ''
}
class Payment {
  @F.TextField holder = ''
}
class Card extends Payment {
  @F.TextField number = ''
}
class Bank extends Payment {
  @F.TextField iban = ''
}
const subTypes = [
  { name: 'card', value: Card },
  { name: 'bank', value: Bank },
]
class Firm {
  @F.TextField name = ''
  @F.CustomField({ type: () => Address }) address
  @F.CustomField(editor) labels
  @F.CustomField({ type: () => Payment })
  @Type(() => Payment, { discriminator: { property: 'kind', subTypes } })
  payment
}
const FIRM = {
  address: { street: 'Mill Lane', city: 'Ely' },
  labels: { team: 'a', tier: 'b' },
  payment: { kind: 'card', holder: 'Acme', number: '4242' },
}

describe('the ways to patch', () => {
  const edits = { 'address.city': 'Hull', labels: { team: 'a' }, payment: new Bank() }
  const [address, bank] = [
    { street: 'Mill Lane', city: 'Hull' },
    { kind: 'bank', holder: '', iban: '' },
  ]
  const merge = { address: { city: 'Hull' }, labels: { tier: null }, payment: { ...bank, number: null } }

  test.each([
    [undefined, 'PATCH', { address, labels: { team: 'a', tier: null }, payment: { ...bank, number: null } }],
    ['replace', 'PATCH', { address, labels: { team: 'a' }, payment: bank }],
    ['merge', 'PATCH', merge],
    ['put', 'PUT', { id: 1, address, labels: { team: 'a' }, payment: bank }],
  ])('patch: %s sends a %s of %j', async (patch, method, body) => {
    const { server, save } = await editing(Firm, FIRM, edits, { patch })
    await save()
    expect(server.writes()).toMatchObject([{ method }])
    expect(server.writes()[0].body).toEqual(body)
  })

  test('changesToJson gives a merge patch that removes keys, also once the commit has written', async () => {
    const { binder } = await editing(Firm, FIRM, edits)
    const [snapshot, changes] = [binder.snapshot(), binder.changes]
    const patch = { ...merge, labels: { team: 'a', tier: null } }
    expect([changesToJson(snapshot, changes), changesToJson(Firm, changes)]).toEqual([patch, patch])
    await binder.commit()
    expect(changesToJson(snapshot, changes)).toEqual(patch)
  })

  test('a memory source drops the same keys', async () => {
    const source = createMemorySource(Firm, [fromJson(Firm, FIRM)])
    const { changes } = (await editing(Firm, FIRM, edits)).binder
    const saved = await source.update({ item: await source.get(1), changes })
    expect(toJson(saved)).toEqual({
      id: 1,
      version: 2,
      name: '',
      address,
      labels: { team: 'a' },
      payment: bank,
    })
  })

  test('an edit inside a subclass keeps its kind', async () => {
    const payment = { kind: 'card', holder: 'Otter' }
    expect(await sentFor(Firm, FIRM, { 'payment.holder': 'Otter' }, { patch: 'merge' })).toEqual({ payment })
    expect(await sentFor(Firm, FIRM, { 'payment.holder': 'Otter' })).toEqual({
      payment: { ...payment, number: '4242' },
    })
  })

  test('changes written by hand merge into an object, and replace what one input edits whole', async () => {
    const { source, item, server } = await editing(
      Firm,
      { ...FIRM, more: { a: 1, b: 2 } },
      {},
      { patch: 'replace' },
    )
    await source.update({
      item,
      changes: { address: { city: 'Hull' }, labels: { team: 'c' }, more: { b: 3 } },
    })
    expect(server.writes()[0].body).toEqual({ address, labels: { team: 'c' }, more: { a: 1, b: 3 } })
  })

  test('changes are sent even if the item has them already, or they restore a default', async () => {
    const { source, item, binder, server } = await editing(Firm, {}, { name: 'Acme' })
    for (const next of ['', 'Otter']) {
      const { changes } = binder
      await binder.commit()
      await source.update({ item, changes })
      binder.getField('name').value = next
    }
    expect(server.writes().map(({ body }) => body)).toEqual([{ name: 'Acme' }, { name: '' }])
  })
})

describe('transforms and getters', () => {
  const digits = ({ currency }) => (currency === 'JPY' ? 1 : 100)
  class Price {
    @F.TextField currency = 'EUR'
    @F.NumberField
    @Transform(({ value, obj }) => value / digits(obj), { toClassOnly: true })
    @Transform(({ value, obj }) => value * digits(obj), { toPlainOnly: true })
    amount = 0
  }

  test.each([
    [{ amount: 600 }, { amount: 600 }],
    [{ currency: 'EUR' }, { currency: 'EUR', amount: 50_000 }],
  ])('a transform sees the whole record: %j sends %j', async (edit, body) => {
    const { binder, sent } = await editing(Price, { currency: 'JPY', amount: 500 }, edit)
    expect([await sent(), changesToJson(Price, binder.changes)]).toEqual([body, body])
  })

  class Line {
    @F.IntegerField quantity = 1
    @F.NumberField price = 0
    get sum() {
      return this.quantity * this.price
    }
  }
  class Invoice {
    @F.TextField note = ''
    @F.List({ type: () => Line }) items = []
    @F.DatePicker
    @Expose({ name: 'due_on' })
    @Transform(({ value }) => value.toISOString().slice(0, 10), { toPlainOnly: true })
    due
    @F.NumberField get total() {
      return this.items.reduce((total, line) => total + line.sum, 0)
    }
  }
  const INVOICE = { items: [{ quantity: 2, price: 3 }], due_on: '2024-01-22', total: 6 }

  test('they stop no other edit, and see instances of the classes that our decorators name', async () => {
    const { item, sent } = await editing(class extends Invoice {}, INVOICE, { note: 'Paid' })
    expect([item.total, item.due, await sent()]).toEqual([6, new Date('2024-01-22'), { note: 'Paid' }])
    expect(changesToJson(Invoice, { note: 'Paid' })).toEqual({ note: 'Paid' })
    expect(await sentFor(Invoice, INVOICE, { due: null })).toEqual({ due_on: null })
  })

  test("a memory source gives a partial record its class's defaults", async () => {
    const source = createMemorySource(Invoice, [{ note: 'a' }, { items: [{ price: 4 }] }])
    await source.update({ item: await source.get(1), changes: { note: 'b' } })
    expect(
      (await source.list({ offset: 0, limit: 2 })).items.map(({ note, total }) => [note, total]),
    ).toEqual([
      ['b', 0],
      ['', 4],
    ])
  })

  test('a transform that sends another shape than came is followed in untouched rows too', async () => {
    class Row {
      @F.IntegerField count = 1
      @Transform(({ value }) => value.id, { toPlainOnly: true }) product
    }
    class Basket {
      @F.List({ type: () => Row }) rows = []
    }
    const rows = [7, 8].map((id) => ({ count: 1, product: { id, name: 'Tea' } }))
    expect((await sentFor(Basket, { rows }, { 'rows.0.count': 2 })).rows).toEqual([
      { count: 2, product: 7 },
      { count: 1, product: 8 },
    ])
  })

  test('rows that a transform has sorted keep their own hidden keys, and a duplicate gets none', async () => {
    class Row {
      @F.TextField name = ''
      @Exclude() secret
    }
    class Shelf {
      @F.List({ type: () => Row })
      @Type(() => Row)
      @Transform(({ value }) => value.toReversed?.() ?? value, { toClassOnly: true })
      rows = []
    }
    const rows = ['a', 'b', 'b'].map((name, secret) => ({ name, secret }))
    const edit = (binder) => binder.getField('rows').duplicate(binder.getField('rows').rows[2])
    const { sent, item } = await editing(Shelf, { rows }, edit)
    expect((await sent()).rows).toEqual([rows[1], rows[2], rows[0], { name: 'a' }])
    expect(toJson(item).rows).toEqual([{ name: 'b' }, { name: 'b' }, { name: 'a' }])
  })
})

describe('JSON that is not written back as it came', () => {
  class Row {
    @F.TextField name = ''
    @F.NumberField @Transform(({ value }) => value * 100, { toPlainOnly: true }) price = 0
    @Type(() => Number) count = 1
    @Transform(({ value }) => value.trim(), { toClassOnly: true }) code = ''
    @Exclude() isAdmin
  }
  class Cart {
    @F.List({ type: () => Row }) rows = []
    @F.CustomField({ type: () => Address }) address
  }
  const template = { price: 1.5, count: '5', code: ' a ', isAdmin: true }
  const written = { name: '', price: 150, count: 5, code: 'a' }

  test('toJson, a new record and a new row give what the instance holds, whatever it was read from', async () => {
    const server = fakeServer([])
    await createRestSource(Row, server.options).create(fromJson(Row, template))
    const { rows } = await sentFor(Cart, { rows: [] }, (binder) =>
      binder.getField('rows').add(fromJson(Row, template)),
    )
    expect([toJson(fromJson(Row, template)), server.writes()[0].body, ...rows]).toEqual([
      written,
      written,
      written,
    ])
  })

  test('a conversion on the way out alone applies to every row, so that a list has one unit', async () => {
    const { rows } = await sentFor(Cart, { rows: [{ price: 1 }, { price: 2 }] }, { 'rows.0.price': 3 })
    expect(rows).toEqual([{ price: 300 }, { price: 200 }])
  })

  test('an empty object that came as [] takes an edit', async () => {
    expect(await sentFor(Cart, { address: [] }, { 'address.city': 'Ely' })).toEqual({
      address: { street: '', city: 'Ely' },
    })
  })
})

describe('types', () => {
  test.each([
    [({ object }) => ({ card: Card })[object.kind] ?? Payment],
    [({ object, property }) => (object[property].number.length ? Card : Payment)],
  ])('a @Type that reads the object hides no property: %#', (typeOf) => {
    class Sale {
      kind = 'card'
      @Type(typeOf) payment = new Card()
      after = 'kept'
    }
    expect(toJson(new Sale())).toEqual({ kind: 'card', payment: { holder: '', number: '' }, after: 'kept' })
  })

  test('a date that cannot be read goes back as it came', () => {
    class Visit {
      @Type(() => Date) at
    }
    expect(toJson(fromJson(Visit, { at: '0000-00-00' }))).toEqual({ at: '0000-00-00' })
  })

  class Money {
    #cents
    constructor(text) {
      this.#cents = Math.round(text * 100)
    }
    toJSON() {
      return (this.#cents / 100).toFixed(2)
    }
  }

  test('fromJson gives each property the type that our decorators or its default say', () => {
    class Everything {
      @F.DateTimePicker at
      @F.DatePicker({ as: 'string' }) day
      @F.IntegerField big = 0n
      @F.BigDecimalField decimal
      @F.CheckboxGroup({ items: ['a'], as: 'set' }) tags
      @F.List({ type: () => Date }) days
      @F.List({ type: () => Payment, types: () => ({ Card, Bank }) }) payments
      @F.CustomField({ ...editor, type: () => Money }) price
      @Type(() => Address) places = new Map()
    }
    const day = '2024-01-22'
    const json = { at: day, day, big: '5', decimal: 1.5, tags: ['a'], days: [day], price: '1.50' }
    const read = fromJson(Everything, {
      ...json,
      payments: [{ iban: 'X' }, { number: '1' }],
      places: { home: {} },
    })
    expect(read).toMatchObject({
      at: new Date(day),
      day,
      big: 5n,
      decimal: '1.5',
      tags: new Set(['a']),
      days: [new Date(day)],
    })
    expect([read.price, ...read.payments, read.places.get('home')].map((each) => each.constructor)).toEqual([
      Money,
      Bank,
      Card,
      Address,
    ])
    expect(toJson(read)).toMatchObject(json)
  })

  test('toJSON() is honoured at any depth, and may itself call toJson', async () => {
    class Till {
      @F.CustomField(editor) cash
      toJSON() {
        return { ...toJson(this), currency: 'EUR' }
      }
    }
    const cash = { notes: [new Money(5)], url: new URL('https://example.org/') }
    const json = { notes: ['5.00'], url: 'https://example.org/' }
    expect(toJson(Object.assign(new Till(), { cash }))).toEqual({ cash: json, currency: 'EUR' })
    expect(await sentFor(Till, {}, { cash })).toEqual({ cash: json })
  })

  test('an id that no number holds is read exactly, or refused', async () => {
    const server = fakeServer([{ id: '#9007199254740993' }])
    const source = createRestSource(Firm, server.options)
    await source.remove((await source.list({ offset: 0, limit: 1 })).items[0])
    expect(server.writes()[0].url).toBe('/records/9007199254740993')
    class Rounding {
      @Type(() => Number) id
    }
    const rounding = createRestSource(Rounding, fakeServer([{ id: '#9007199254740993' }]).options)
    expect((await failure(rounding.get('9007199254740993'))).message).toContain('does not fit a number')
  })

  test.each([
    ['2024-01-22', new Date('2024-02-01'), '2024-02-01'],
    ['2024-01-22T10:00:00', new Date(2024, 1, 1, 9, 30), '2024-02-01T09:30:00'],
    ['2024-01-22T10:00:00+01:00', new Date('2024-02-01'), '2024-02-01T00:00:00.000Z'],
  ])('a server that sent the date %s gets the next in the same form', async (at, next, text) => {
    class Visit {
      @F.DateTimePicker at
    }
    expect(await sentFor(Visit, { at }, { at: next })).toEqual({ at: text })
  })
})

describe('what cannot be sent', () => {
  class Account {
    @F.TextField name = ''
    @F.PasswordField @Expose({ name: 'pass_word' }) @Exclude({ toPlainOnly: true }) password = ''
    @F.TextField @Expose({ groups: ['admin'] }) role = ''
    @F.PasswordField @Exclude() repeated = ''
    @F.TextField @Transform(() => undefined, { toPlainOnly: true }) token = ''
    @F.FileField logo = null
    @F.CustomField(editor) data
  }
  const file = new File(['x'], 'logo.png')

  test.each([
    [{ role: 'owner' }, /^role .*its group in "transform"/],
    [{ repeated: 'x' }, /^repeated .*"omit"/],
    [{ token: 'x' }, /^token .*@Transform/],
    [{ logo: file }, /^logo holds a file.*"upload".*"multipart: true"/],
    [{ data: { rates: [NaN] } }, /^data\.rates\.0 is NaN/],
    [{ data: /a/ }, /^data .*toJSON\(\)/],
    [{ data: new Date(NaN) }, /^data holds an invalid date/],
    [{ data: new Map([[{}, 1]]) }, /^data is a Map with objects as keys/],
  ])('%o fails an update and a creation, on its field, and nothing is sent', async (edit, message) => {
    const { server, source, binder, save } = await editing(Account, {}, edit)
    expect((await failure(save())).message).toMatch(message)
    expect((await failure(source.create(binder.snapshot()))).message).toMatch(message)
    await binder.commit(save).catch(() => {})
    expect([binder.getField(Object.keys(edit)[0]).errors.length, server.writes()]).toEqual([1, []])
  })

  test('each fix that a message names works', async () => {
    const options = { transform: { groups: ['admin'] }, omit: ['repeated'] }
    expect(await sentFor(Account, {}, { role: 'owner', repeated: 'x' }, options)).toEqual({ role: 'owner' })
    const form = await sentFor(
      Account,
      {},
      { logo: file, name: 'Acme', data: { a: [1] } },
      { multipart: true },
    )
    expect([...form]).toEqual([
      ['name', 'Acme'],
      ['logo', file],
      ['data', '{"a":[1]}'],
    ])
    expect(await sentFor(Account, {}, { name: 'Acme' }, { multipart: true })).toEqual({ name: 'Acme' })
  })

  test('what a class reads but never writes is sent, only when it was edited', async () => {
    expect(await sentFor(Account, {}, { password: 'secret' })).toEqual({ pass_word: 'secret' })
    expect(await sentFor(Account, { role: 'user' }, { name: 'a' }, { patch: 'put' })).toEqual({
      id: 1,
      role: 'user',
      name: 'a',
    })
  })

  test('an edit to an accessor is sent under its name, and one that toJSON() leaves out is refused', async () => {
    class Tank {
      _level = 0
      @F.IntegerField get level() {
        return this._level
      }
      set level(level) {
        this._level = level
      }
    }
    expect(await sentFor(Tank, { level: 1 }, { level: 2 })).toEqual({ level: 2 })
    class Terse extends Address {
      toJSON() {
        return { city: this.city }
      }
    }
    expect(await sentFor(Terse, FIRM.address, { city: 'Hull' })).toEqual({ city: 'Hull' })
    const { save } = await editing(Terse, FIRM.address, { street: 'Quay' })
    expect((await failure(save())).message).toMatch(/^street .*toJSON/)
  })

  describe('in a list', () => {
    class Team {
      @F.TextField token = ''
      @F.List({ type: () => Account }) accounts = []
    }
    const accounts = [{ name: 'a', token: 'old' }]

    test.each(['token', 'repeated'])(
      'an edit to the %s of a row is refused, and of a new row',
      async (name) => {
        const add = (binder) => (binder.getField('accounts').add().getField(name).value = 'x')
        for (const [edit, index] of [
          [{ [`accounts.0.${name}`]: 'x' }, 0],
          [add, 1],
        ]) {
          const { save } = await editing(Team, { accounts }, edit)
          expect((await failure(save())).errors).toMatchObject([{ path: `accounts.${index}.${name}` }])
        }
      },
    )

    test('omit goes by path, and what it names goes back as it came', async () => {
      const edit = { token: 'own', 'accounts.0.token': 'x' }
      expect(await sentFor(Team, { accounts }, edit, { omit: ['accounts.token'] })).toEqual({
        token: 'own',
        accounts,
      })
      const { save } = await editing(Team, { accounts }, edit, { omit: ['token'] })
      expect((await failure(save())).message).toMatch(/^accounts\.0\.token/)
    })

    test('an excluded value that the program set is no edit', async () => {
      const { item, binder, sent } = await editing(Team, { accounts }, {})
      item.accounts[0].repeated = 'set before'
      binder.discard()
      binder.getField('accounts.0.name').value = 'b'
      expect(await sent()).toEqual({ accounts: [{ name: 'b', token: 'old' }] })
    })
  })

  test('toJson refuses a file', () => {
    expect(() => toJson(Object.assign(new Account(), { logo: file }))).toThrow(/^logo holds a file/)
  })
})
