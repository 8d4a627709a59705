import { Exclude, Expose, Transform, Type } from 'class-transformer'
import * as is from 'class-validator'
import { expect, test } from 'vitest'
import { changesToJson, createBinder, fromJson, toJson } from 'fieldwright'

const runs = []
const counted =
  (name, convert) =>
  ({ value }) => (runs.push(name), convert(value))

class Address {
  @Expose({ name: 'zip_code' }) @is.IsString() zip = ''
  @is.IsString() country = 'DE'
  @is.IsOptional() @Type(() => Date) @is.IsDate() since
}
class Product {
  @Expose({ name: 'product_name' }) @is.IsString() name = 'Unnamed'
  @Transform(counted('in', (n) => n * 100), { toClassOnly: true })
  @Transform(counted('out', (n) => n / 100), { toPlainOnly: true })
  @is.IsInt()
  cents = 0
  @Exclude() secret = 'kept'
  @Exclude({ toPlainOnly: true }) @is.IsString() pin = ''
  @is.IsOptional() @Type(() => Date) @is.IsDate() released
  @is.IsOptional() @is.ValidateNested() @Type(() => Address) origin
  @is.ValidateNested({ each: true }) @Type(() => Address) stores = []
  @Expose() get label() {
    return `${this.name}!`
  }
}

test('a transform runs once on the way in and once on the way out, and an excluded property survives', async () => {
  runs.length = 0
  const product = fromJson(Product, { cents: 2, secret: 'ignored' })
  const binder = createBinder(Product, product)
  binder.getField('name').setText('Tea')
  await binder.commit()
  expect(product).toMatchObject({ cents: 200, secret: 'kept' })
  expect(toJson(product)).toStrictEqual({ product_name: 'Tea', cents: 2, stores: [], label: 'Tea!' })
  expect(runs).toEqual(['in', 'out'])
})

test('what the JSON lacks keeps its class default, or stays absent', () => {
  expect(fromJson(Product, {})).toMatchObject({ name: 'Unnamed', origin: undefined })
})

test('changes go out under their wire names, with nothing unchanged, excluded or defaulted', () => {
  const json = { released: '2020-01-02', origin: { zip_code: '1' }, stores: [{ zip_code: '2' }] }
  const binder = createBinder(Product, fromJson(Product, json))
  expect(changesToJson(binder.snapshot(), binder.changes)).toEqual({})
  const typed = { cents: '350', pin: '1234', released: '', 'origin.zip': '9', 'stores.0.since': '2021-03-04' }
  for (const [path, text] of Object.entries(typed)) binder.getField(path).setText(text)
  const patch = {
    cents: 3.5,
    released: null,
    origin: { zip_code: '9' },
    stores: [{ zip_code: '2', country: 'DE', since: '2021-03-04T00:00:00.000Z' }],
  }
  runs.length = 0
  expect(changesToJson(binder.snapshot(), binder.changes)).toStrictEqual(patch)
  expect(runs).toEqual(['out'])
  expect(changesToJson(Product, binder.changes)).toStrictEqual(patch)
})

test('a new nested object goes out whole, and so does one that a transform reshapes', () => {
  const binder = createBinder(Product)
  binder.getField('origin.zip').setText('9')
  expect(changesToJson(binder.snapshot(), binder.changes)).toEqual({
    origin: { zip_code: '9', country: 'DE' },
  })
  class Parcel {
    @Transform(({ value }) => ({ line: `${value.country}-${value.zip}` }), { toPlainOnly: true })
    @is.ValidateNested()
    to = new Address()
  }
  const parcel = createBinder(Parcel)
  parcel.getField('to.zip').setText('9')
  expect(changesToJson(parcel.snapshot(), parcel.changes)).toEqual({ to: { line: 'DE-9' } })
})

test('discriminators are read and written without touching the JSON or the model', () => {
  class Pet {
    @is.IsString() name = ''
  }
  class Cat extends Pet {
    @is.IsInt() lives = 9
  }
  class Owner {
    @Type(() => Pet, { discriminator: { property: 'kind', subTypes: [{ name: 'cat', value: Cat }] } })
    @is.ValidateNested()
    pet
  }
  const json = { pet: { kind: 'cat', name: 'Tom', lives: 3 } }
  const owner = fromJson(Owner, json)
  expect(owner.pet).toBeInstanceOf(Cat)
  expect(json.pet.kind).toBe('cat')
  expect(toJson(owner)).toEqual(json)
  expect('kind' in owner.pet).toBe(false)
  const binder = createBinder(Owner, owner)
  binder.getField('pet.name').setText('Tim')
  expect(changesToJson(binder.snapshot(), binder.changes)).toEqual({ pet: { kind: 'cat', name: 'Tim' } })
})

test('ISO strings in a plain item are read as Dates, and stay as they are until edited', async () => {
  const iso = '2020-01-02T00:00:00.000Z'
  const item = {
    name: 'Tea',
    cents: 1,
    pin: '',
    released: iso,
    stores: [{ zip: '', country: '', since: iso }],
  }
  const binder = createBinder(Product, item)
  expect(binder.getField('released').value).toEqual(new Date(iso))
  expect(is.validateSync(binder.snapshot())).toEqual([])
  expect(binder.modified).toBe(false)
  binder.getField('name').setText('Coffee')
  await binder.commit()
  expect([item.released, item.stores[0].since]).toEqual([iso, iso])
  binder.getField('released').setText('2021-05-06')
  await binder.commit()
  expect(item.released).toEqual(new Date('2021-05-06'))
  binder.item = { ...item, released: '2020-02-30' }
  expect(binder.getField('released').valid).toBe(false)
})

test('ISO strings in a list of dates are read as Dates too', async () => {
  class Diary {
    @is.IsDate({ each: true }) days = []
  }
  const binder = createBinder(Diary, { days: ['2020-01-02'] })
  expect(binder.snapshot().days).toEqual([new Date('2020-01-02')])
  expect(await binder.validate()).toBe(true)
  expect(binder.modified).toBe(false)
})

test('a bigint goes out as exact text, and a back-reference is left out', () => {
  class Node {
    id = 9007199254740993n
    self = this
  }
  expect(toJson(new Node())).toEqual({ id: '9007199254740993' })
})

test('a wrong argument is named', () => {
  expect(() => fromJson(Product, '{}')).toThrow(/fromJson needs one parsed Product/)
  expect(() => toJson({ name: '' })).toThrow(/toJson needs an instance/)
  expect(() => changesToJson(Product, null)).toThrow(/needs a binder's changes/)
})
