import { Transform } from 'class-transformer'
import { describe, expect, test } from 'vitest'
import { createMemorySource, createRestSource, dialects, FieldBuilder as F } from 'fieldwright'
import { failure } from './contract.js'
import { fakeServer, json } from './fake-server.js'

class Item {
  @F.TextField name = ''
  @F.IntegerField stock = 0
  @F.BigDecimalField weight = '0'
  @F.NumberField
  @Transform(({ value }) => value / 100, { toClassOnly: true })
  @Transform(({ value }) => value * 100, { toPlainOnly: true })
  price = 0
}

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i)
const items = (count = 45) =>
  range(1, count).map((id) => ({ id, name: `Item ${id}`, stock: id % 7, weight: `${id}.5` }))
const idsOf = ({ items }) => items.map(({ id }) => id)
const FIRST = { offset: 0, limit: 20 }

function listing(answer, options = {}, records = items()) {
  const server = fakeServer(records, { answer: answer && (({ query }) => answer(query, records)) })
  return { ...server, source: createRestSource(Item, { ...server.options, ...options }) }
}
const slice = (all, start, size) => json({ items: all.slice(start, start + size), total: all.length })
const byNumber = { mapQuery: ({ offset, limit }) => ({ page: offset / limit + 1, size: limit }) }
const numbered =
  (sizeFor) =>
  ({ page, size }, all) => {
    const own = sizeFor(+size)
    return page > 1 && (page - 1) * own >= all.length ? json({}, 404) : slice(all, (page - 1) * own, own)
  }

describe.each([
  ['caps its pages at 10', ({ offset, limit }, all) => slice(all, +offset, Math.min(limit, 10)), {}],
  ['numbers its pages', numbered((size) => size), byNumber],
  ['numbers pages of at most 10', numbered((size) => Math.min(size, 10)), byNumber],
  ['numbers pages of exactly 7', numbered(() => 7), byNumber],
  ['numbers pages of exactly 25', numbered(() => 25), byNumber],
])('a server that %s', (_, answer, options) => {
  test.each([45, 50, 60])('gives each page of %i records, whichever is asked for first', async (total) => {
    const shared = listing(answer, options, items(total)).source
    for (const offset of [40, 0, 20, 60]) {
      for (const source of [shared, listing(answer, options, items(total)).source]) {
        const page = await source.list({ offset, limit: 20 })
        expect([idsOf(page), page.total]).toEqual([range(offset + 1, Math.min(total, offset + 20)), total])
      }
    }
  })
})

test('a server that does as it is asked gets one request for each page', async () => {
  const { source, requests } = listing()
  for (const offset of [0, 20, 40]) await source.list({ offset, limit: 20 })
  expect(requests).toHaveLength(3)
})

test('a server that drops records from its pages still has all the others reached', async () => {
  const isShown = ({ id }) => id % 20 !== 3
  const { source } = listing(({ offset, limit }, all) =>
    json({ items: all.slice(+offset, +offset + +limit).filter(isShown), total: '45' }),
  )
  const ids = []
  for (const offset of [0, 20, 40]) ids.push(...idsOf(await source.list({ offset, limit: 20 })))
  expect(ids).toEqual(idsOf({ items: items().filter(isShown) }))
})

test('texts that a database takes for equal contradict no sort and no filter', async () => {
  const records = ['Smith', 'smith', 'SMÍTH', 'Smith'].map((name, i) => ({ id: i + 1, name }))
  const query = { ...FIRST, sort: { property: 'name' }, ...filter('name', 'contains', 'smith ') }
  expect((await listing(undefined, {}, records).source.list(query)).total).toBe(4)
})

const firstPage = (_, all) => slice(all, 0, 20)
const filter = (property, operator, value) => ({ filters: [{ property, operator, value }] })
const sortedBy =
  (compare) =>
  ({ sort }, all) => {
    const sorted = all.toSorted(compare)
    return slice(sort.startsWith('-') ? sorted.reverse() : sorted, 0, 20)
  }
const asText = (name) => (a, b) => (String(a[name]) < String(b[name]) ? -1 : 1)

test.each([
  [/ignores paging.*'plain'/, (_, all) => slice(all, 0, 99), {}],
  [/repeats its first/, firstPage, { offset: 20 }],
  [
    /sends none from number 21/,
    ({ offset }, all) => json({ items: +offset ? [] : all.slice(0, 20), total: 45 }),
    { offset: 20 },
  ],
  [/counts 0 records, but sent 20/, (_, all) => json({ items: all.slice(0, 20), total: 0 }), {}],
  [/ignores the sort by stock/, firstPage, { sort: { property: 'stock' } }],
  [/ignores the search/, firstPage, { search: 'Item 4' }],
  [/ignores the filter "in" on id/, firstPage, filter('id', 'in', [30, 31])],
  [/ignores the filter "contains" on name/, firstPage, filter('name', 'contains', '4')],
  [/sorts weight as text/, sortedBy(asText('weight')), { sort: { property: 'weight' } }],
  [
    /misreads the filter on stock/,
    ({ filters }, all) => slice(filters ? [] : all, 0, 20),
    filter('stock', 'eq', 3),
  ],
  [
    /misreads the filter "gte"/,
    ({ filters }, all) => slice(all.slice(filters ? 4 : 0), 0, 20),
    filter('weight', 'gte', '40'),
  ],
])('a reply that contradicts its query says: %s', async (message, answer, query) => {
  const error = await failure(listing(answer).source.list({ ...FIRST, ...query }))
  expect([error.kind, error.message]).toEqual(['format', expect.stringMatching(message)])
})

test("a server's own collation, and a search of what the records do not show, are tested once and believed", async () => {
  const sorting = listing(sortedBy((a, b) => a.stock - b.stock || a.id - b.id))
  const searching = listing(({ search }, all) => slice(search === 'hidden' ? all.slice(0, 3) : [], 0, 20))
  for (let i = 0; i < 2; i++) {
    expect(idsOf(await sorting.source.list({ ...FIRST, sort: { property: 'name' } }))[0]).toBe(7)
    expect(idsOf(await searching.source.list({ ...FIRST, search: 'hidden' }))).toEqual([1, 2, 3])
  }
  expect([sorting.requests.length, searching.requests.length]).toEqual([3, 3])
})

test.each([
  [[], {}, "dialect: 'plain'"],
  [[], { 'x-total-count': '0' }, "dialect: 'json-server'"],
  [{ count: 0, results: [] }, {}, "dialect: 'django'"],
  [{ total: 0, data: [] }, {}, "dialect: 'feathers'"],
  [{ rows: [] }, {}, '"mapPage"'],
])('the reply %j with the headers %j names %s', async (body, headers, advice) => {
  expect((await failure(listing(() => json(body, 200, headers)).source.list(FIRST))).message).toContain(
    advice,
  )
})

test("a filter's value goes through the property's transform", async () => {
  const { source, requests } = listing(undefined, {}, [{ id: 1, price: 1000 }])
  await source.list({
    ...FIRST,
    filters: [...filter('price', 'gte', 10).filters, ...filter('price', 'in', [10, 20]).filters],
  })
  expect(JSON.parse(requests[0].query.filters).map(({ value }) => value)).toEqual([1000, [1000, 2000]])
})

test('the plain dialect queries in the browser, and refuses an array that is only a page', async () => {
  const { source, requests } = listing((_, all) => json(all), { dialect: 'plain' })
  const query = {
    search: 'ITEM 4',
    sort: { property: 'weight', descending: true },
    ...filter('stock', 'gte', 1),
  }
  expect(await source.list({ ...query, offset: 1, limit: 2 })).toMatchObject({
    items: [{ id: 44 }, { id: 43 }],
    total: 6,
  })
  expect([requests[0].url, source.batch, source.capabilities.batch]).toEqual(['/records', undefined, false])
  const paged = listing((_, all) => json(all, 200, { link: '</records?page=2>; rel="next"' }), {
    dialect: 'plain',
  })
  expect((await failure(paged.source.list(FIRST))).message).toContain('has more')
})

test('a dialect of your own may leave part of a query to the browser, within a limit', async () => {
  const dialect = { ...dialects.feathers, capabilities: { sort: ['name'] } }
  const answer = ({ $skip }, all) =>
    json({ data: all.slice(+$skip, +$skip + 10), total: all.length, skip: +$skip })
  const { source } = listing(answer, { dialect })
  expect(idsOf(await source.list({ ...FIRST, search: 'm 4' }))).toEqual([4, ...range(40, 45)])
  expect((await failure(source.list({ ...FIRST, sort: { property: 'stock' } }))).message).toContain(
    'sorting by stock',
  )
  const large = listing(answer, { dialect }, items(1500))
  expect((await failure(large.source.list({ ...FIRST, search: 'm 4' }))).message).toContain(
    'needs 1500 records',
  )
  expect(large.requests).toHaveLength(1)
})

test('an unknown dialect or way to patch names the known ones', () => {
  expect(() => listing(null, { dialect: 'rails' })).toThrow(/no dialect 'rails'.*'django'/)
  expect(() => listing(null, { patch: 'whole' })).toThrow(/no patch 'whole'.*'merge'/)
})

test('a memory source searches without accents, and compares long decimals exactly', async () => {
  const records = [
    { name: 'São Paulo', weight: '9007199254740993' },
    { name: 'Straße', weight: '9007199254740992' },
  ]
  const source = createMemorySource(Item, records)
  const found = async (query) => idsOf(await source.list({ ...FIRST, ...query }))
  expect([await found({ search: 'sao' }), await found(filter('name', 'contains', 'STRASSE'))]).toEqual([
    [1],
    [2],
  ])
  expect(await found(filter('weight', 'gte', '9007199254740993'))).toEqual([1])
})
