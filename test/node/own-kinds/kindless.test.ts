import { Equals, IsIn } from 'class-validator'
import {
  createBinder,
  createListBinder,
  createMemorySource,
  createRestSource,
  defineWidget,
  FieldBuilder,
  toJson,
} from 'fieldwright'
import { describe, expect, test } from 'vitest'
import { KINDLESS_VARIANTS } from '../../kindless.js'
import { json } from '../commits.js'
import { fakeServer } from '../sources/fake-server.js'

const PAGE = { offset: 0, limit: 10 }

describe.each(KINDLESS_VARIANTS)('A widget with no kind, for $name', (variant) => {
  const { size, text, SizeField, Poster, poster } = variant

  test('its value reads as words in its field, in a summary and in a list', () => {
    const binder = createBinder<any>(Poster, new Poster())
    const field = (path) => binder.getField(path) as any
    const texts = [field('size'), field('frame'), field('margins').rows[0].field].map((it) => it.displayText)
    expect(texts).toEqual([text(30), text(5), text(1)])
  })

  test('a conflict shows both values in words', () => {
    const binder = createBinder<any>(Poster, poster(1, 30))
    binder.getField('size').value = size(40)
    binder.refresh(poster(1, 50))
    expect(binder.conflicts).toMatchObject([{ path: 'size', mine: text(40), theirs: text(50) }])
  })

  test('a message that quotes the value or a constraint has it in words', () => {
    class Print {
      @SizeField @IsIn([], { message: '$value is not in stock' }) stocked = size(30)
      @SizeField @Equals(size(10)) fixed = size(30)
      @SizeField @IsIn([size(10), size(20)]) listed = size(30)
    }
    const messages = createBinder(Print, new Print())
      .getFields()
      .map(({ errors }) => errors[0])
    expect(messages).toEqual(Array(3).fill(expect.not.stringContaining('[object')))
  })

  test('CSV has it in words, which an import leaves out', async () => {
    const csv = createListBinder(Poster, [poster(1, 30)]).toCsv()
    expect(csv).toContain(text(30))
    expect(csv).not.toContain('[object')
    class Print {
      @FieldBuilder.TextField name = ''
      @SizeField size = size(1)
      @SizeField({ type: () => size(1).constructor as never }) crop = null
    }
    const binder = createListBinder(Print, [])
    const { unknownColumns } = await binder.importCsv('name,size,crop\nOak,wide,none')
    expect(unknownColumns).toEqual(['size', 'crop'])
    expect(json(binder.snapshot())).toEqual([{ name: 'Oak', size: json(size(1)), crop: null }])
  })

  test('typed text never takes the place of the object, nor of a null whose type is named', () => {
    class Print {
      @SizeField size = size(1)
      @SizeField({ type: () => size(1).constructor as never }) crop = null
    }
    const binder = createBinder(Print, new Print())
    for (const field of binder.getFields() as any[]) field.setText('wide')
    expect(binder.getFields().map(({ valid }) => valid)).toEqual([false, false])
    expect(json(binder.snapshot())).toEqual(json(new Print()))
  })

  test('JSON holds its parts', () => {
    expect(toJson(poster(1, 30))).toEqual(json(poster(1, 30)))
  })

  test('a memory source sorts and finds it by its words', async () => {
    const source = createMemorySource(Poster, [poster(1, 30), poster(2, 100), poster(3, 20)])
    const ids = async (query) => (await source.list({ ...PAGE, ...query })).items.map(({ id }) => id)
    const containing = (value) => ids({ filters: [{ property: 'size', operator: 'contains', value }] })
    expect(await ids({ sort: { property: 'size' } })).toEqual([3, 1, 2])
    expect([await containing('30'), await containing('object')]).toEqual([[1], []])
    const [{ size: held }] = (await source.list(PAGE)).items
    expect(await ids({ filters: [{ property: 'size', operator: 'gte', value: held }] })).toEqual([1, 2])
  })

  test.each([
    ['json-server', []],
    ['feathers', { data: [], total: 0, skip: 0, limit: 10 }],
    ['django', { results: [], count: 0, next: null }],
  ] as const)('a filter on it goes to %s in words', async (dialect, page) => {
    const server = fakeServer([], {
      answer: () => Response.json(page, { headers: { 'x-total-count': '0' } }),
    })
    const source = createRestSource(Poster, { ...server.options, dialect })
    await source.list({ ...PAGE, filters: [{ property: 'size', operator: 'eq', value: size(30) }] })
    expect(server.requests[0].query.size).toBe(text(30))
  })

  test('as the item of a select it reads as words', () => {
    const items = [size(1), size(2)]
    class Card {
      @FieldBuilder.Select({ items }) size = items[1]
    }
    const field = createBinder(Card, new Card()).getField('size') as any
    expect(field.choices.all.map(({ label }) => label)).toEqual([text(1), text(2)])
  })
})

test.each([4, true])(
  'text that is pasted over %j in a widget with no kind is never saved as text',
  (value) => {
    const Own = defineWidget<unknown>({ implementation: {} })
    class Review {
      @Own score = value
    }
    const binder = createBinder(Review, new Review())
    ;(binder.getField('score') as any).setText('5')
    expect(binder.snapshot().score).toBeTypeOf(typeof value)
  },
)
