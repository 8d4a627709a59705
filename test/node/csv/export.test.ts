import { IsOptional } from 'class-validator'
import fc from 'fast-check'
import { createListBinder, FieldBuilder } from 'fieldwright'
import { expect, test } from 'vitest'
import { imported, product, Product } from './models.js'

const GENRES = [{ name: 'Rock' }, { name: 'Rhythm, blues' }, { name: '=Other' }]

class Place {
  @FieldBuilder.TextField city = ''
  @FieldBuilder.IntegerField floor: number | null = null
}

class Everything {
  @FieldBuilder.TextArea text = ''
  @FieldBuilder.TextField @IsOptional() note: string | null = 'none'
  @FieldBuilder.NumberField amount: number | null = 1
  @FieldBuilder.NumberField({ format: { style: 'percent' } }) share: number | null = null
  @FieldBuilder.BigDecimalField({ format: { style: 'currency', currency: 'EUR' } }) price: string | null = '5'
  @FieldBuilder.IntegerField({ as: 'bigint' }) serial: bigint | null = null
  @FieldBuilder.DatePicker day: Date | null = new Date('2020-01-01T10:30Z')
  @FieldBuilder.DateTimePicker at: Date | null = null
  @FieldBuilder.DateTimePicker({ as: 'string' }) stamp: string | null = null
  @FieldBuilder.TimePicker time: string | null = null
  @FieldBuilder.CheckBox flag: boolean | null = null
  @FieldBuilder.Select({ items: GENRES }) genre: object | null = null
  @FieldBuilder.Select({ items: [1, 2, -3], itemLabelGenerator: (n: number) => String(n + 1) }) rank:
    number | null = null
  @FieldBuilder.CheckboxGroup({ items: ['a', 'b, c', '@d'] }) tags: string[] = []
  @FieldBuilder.CustomField({ type: () => Place }) place: Place | null = null
}

const make = (type) => (values) => Object.assign(new type(), values)
const maybe = (values) => fc.option(values, { freq: 3 })
const pieces = [
  '"',
  ',',
  ';',
  '\n',
  '\r',
  '\r\n',
  '\t',
  ' ',
  '\u00a0',
  "'",
  '=',
  '-',
  '0',
  '7',
  'é',
  '😀',
  '\ufeff',
  'text',
]
const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 6 })
const instant = fc.date({ min: new Date('1900-01-01'), max: new Date('2200-01-01'), noInvalidDate: true })
const thousandths = fc.integer({ min: -9999, max: 99_999 }).map((n) => n / 1000)
const everything = fc
  .record({
    text,
    note: maybe(text),
    amount: maybe(
      fc.oneof(
        thousandths,
        fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0),
      ),
    ),
    share: maybe(thousandths),
    price: maybe(
      fc.tuple(fc.nat(2000), fc.constantFrom('', '.0', '.50', '.125')).map((parts) => parts.join('')),
    ),
    serial: maybe(fc.bigInt()),
    day: maybe(
      fc.oneof(
        instant,
        instant.map((date) => new Date(date.toISOString().slice(0, 10))),
      ),
    ),
    at: maybe(instant),
    stamp: maybe(fc.constantFrom('2024-03-05T10:00', '2024-03-05T10:00:01.123456+05:30')),
    time: maybe(fc.constantFrom('00:00', '23:59:01')),
    flag: maybe(fc.boolean()),
    genre: maybe(fc.constantFrom(...GENRES)),
    rank: maybe(fc.constantFrom(1, 2, -3)),
    tags: fc.shuffledSubarray(['a', 'b, c', '@d']),
    place: maybe(fc.record({ city: text, floor: maybe(fc.integer()) }).map(make(Place))),
  })
  .map(make(Everything))

test('an export imports back to the same values, whatever the locale on either side', async () => {
  const locale = fc.constantFrom(undefined, 'en-US', 'de-DE', 'fr-FR', 'ar-EG')
  const property = fc.asyncProperty(
    fc.array(everything, { maxLength: 3 }),
    locale,
    locale,
    async (items, from, to) => {
      const csv = createListBinder(Everything, items, { locale: from }).toCsv()
      const { binder, report } = await imported(Buffer.from(csv), { type: Everything, locale: to })
      expect(report.badCells).toEqual([])
      await binder.commit()
      expect(binder.items).toStrictEqual(items)
    },
  )
  await fc.assert(property, { seed: 5, numRuns: 200 })
}, 60_000)

test('an export holds the draft, guards formulas, and leaves numbers as numbers', () => {
  const items = [product({ name: 'Gone' }), product({ name: 'Café', due: new Date('2024-03-05') })]
  const binder = createListBinder(Product, items, { locale: 'de-DE' })
  binder.remove(binder.rows[0])
  binder.getField('0.unitPrice').setText('-1,5')
  binder
    .add(product({ name: '=1+1' }))
    .getField('unitPrice')
    .setText('@lots')
  expect(binder.toCsv()).toBe(
    "\ufeffname,unitPrice,due,listed,contact\r\nCafé,-1.5,2024-03-05,false,\r\n'=1+1,'@lots,,false,\r\n",
  )
})

test('passwords are imported but not exported, and plain JSON gets its computed columns', async () => {
  class User {
    @FieldBuilder.TextField name = ''
    @FieldBuilder.PasswordField password = ''
    @FieldBuilder.TextField get shout() {
      return this.name.toUpperCase()
    }
  }
  const binder = createListBinder(User, [{ name: 'a', password: 'secret' } as User])
  await binder.importCsv('name,password\nb,hidden')
  expect(binder.toCsv()).toBe('\ufeffname,shout\r\na,A\r\nb,B\r\n')
  expect(binder.snapshot()[1].password).toBe('hidden')
})

test('a row with no values is not lost', async () => {
  class Sparse {
    @FieldBuilder.TextField note: string | null = null
    @FieldBuilder.IntegerField count: number | null = null
  }
  const { items } = await imported(createListBinder(Sparse, [new Sparse()]).toCsv(), { type: Sparse })
  expect(items).toEqual([new Sparse()])
})
