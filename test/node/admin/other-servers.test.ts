import { createMemorySource, createRestSource, FieldBuilder } from 'fieldwright'
import { expect, onTestFinished, test, vi } from 'vitest'
import { fakeServer, json } from '../sources/fake-server.js'
import { editingOf } from '../../../src/access/form.js'
import { Contact, failure, openScreen, settle } from './screen.js'

const NOT_STORED = 'The server did not store this change. Any others are saved.'
const failureOf = (binder) => editingOf(binder).failure.value?.cause.message

/** A screen on a REST source whose records have no versions. */
async function onServer(answer?, options = {}, given = {}) {
  const records = [1, 2, 3].map((id) => ({ id, name: `Contact ${id}`, phone: '100', teamId: id }))
  const server = fakeServer(records, { answer })
  const source = createRestSource(Contact, { ...server.options, ...options })
  return { ...(await openScreen({ source, ...given })), ...server, source }
}
const onWrite = (reply) => (request, usual) => (request.method === 'GET' ? usual() : reply(usual, request))

test('the screen offers only the search, sorts, filters and batch that its source has', async () => {
  const capabilities = {
    search: false,
    sort: ['name'],
    filters: { name: ['eq'], teamId: ['gte'] },
    batch: false,
  }
  const state = { search: 'x', sort: 'phone', 'filter.phone': '1', 'to.teamId': '1' }
  const { crud } = await onServer(undefined, { capabilities }, { state })
  const { filters, columns, searchable, editsInBulk } = crud.schema
  expect(filters.map(({ key, operator }) => `${key} ${operator}`)).toEqual([
    'filter.name eq',
    'from.teamId gte',
  ])
  expect(columns.filter(({ sortable }) => sortable).map(({ name }) => name)).toEqual(['name'])
  expect([searchable, editsInBulk, crud.state]).toEqual([false, false, {}])
})

test('rows are not taken for deleted because a server ignores a list of ids', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const { crud, names, records } = await onServer(undefined, {}, { pageSize: 2, state: { page: '2' } })
  await crud.startBulk()
  await crud.reload()
  expect([names(), warn.mock.calls]).toEqual([
    ['Contact 3'],
    [[expect.stringContaining('ignores the filter "in"')]],
  ])
  records.pop()
  await crud.reload()
  expect(names()).toEqual([])
})

test('a relation works over a source that can neither search nor filter', async () => {
  const store = createMemorySource(
    Contact,
    ['North', 'São Paulo', 'South'].map((name) => ({ name })),
  )
  const teams = { ...store, capabilities: { search: false, filters: false }, list: vi.fn(store.list) }
  const { crud } = await openScreen({ relations: { teamId: { source: teams, label: 'name' } } })
  const related = crud.schema.relations.get('teamId')
  const found = await related.widget.search({ query: 'sao', offset: 0, limit: 5 })
  expect([related.textOf(1), found]).toMatchObject(['North', { items: [{ id: 2 }], hasMore: false }])
  expect(teams.list.mock.calls).toMatchObject([[{ filters: [] }, {}]])
})

test('a page that a source no longer has leads to its last', async () => {
  const { crud, source, names } = await openScreen({ pageSize: 2 })
  source.list.mockRejectedValueOnce(failure('notFound'))
  await crud.list({ page: '3' })
  await settle()
  expect([crud.state, names()]).toEqual([{ page: '2' }, ['Contact 3']])
})

test('an edit that the server passes over stays an edit, and the form does not say "Saved"', async () => {
  const { crud, open, field, records } = await onServer(
    onWrite((usual, { body }) => (delete body.phone, usual())),
  )
  const { binder } = await open(0)
  field('name').value = 'Stored'
  field('phone').value = '200'
  expect([await crud.save(), editingOf(binder).saved.value, binder.changes]).toEqual([
    false,
    false,
    { phone: '200' },
  ])
  expect([field('phone').errors, records[0].name]).toEqual([[NOT_STORED], 'Stored'])
})

test('so does one in a batch', async () => {
  const reply = (_, { body }) => json({ added: [], changed: [{ ...records[1], name: body.changed[0].name }] })
  const { crud, rows, records } = await onServer(onWrite(reply))
  await crud.startBulk()
  rows.getField('1.name').value = 'Stored'
  rows.getField('1.phone').value = '200'
  expect([await crud.bulk.save(), rows.changes.changed[0].changes]).toEqual([false, { phone: '200' }])
  expect(rows.getField('1.phone').errors).toEqual([NOT_STORED])
})

test('so does one in a new record, which the next save updates', async () => {
  const { crud, field, records } = await onServer(onWrite((usual, { body }) => ((body.phone = ''), usual())))
  await crud.create()
  field('name').value = 'Made'
  field('phone').value = '200'
  expect([await crud.save(), await crud.save(), records.length]).toEqual([false, false, 4])
  expect([field('phone').value, field('phone').errors]).toEqual(['200', [NOT_STORED]])
})

class Line {
  @FieldBuilder.TextField sku = ''
  @FieldBuilder.BigDecimalField price = '0.00'
}
class Order {
  @FieldBuilder.List({ type: () => Line, key: 'code' }) lines = []
  @FieldBuilder.TextField repeated = ''
}

/** Its server sorts the lines, pads their prices, and keeps the price of one that is `locked`. */
async function editOrder(lines, edits) {
  const answer = onWrite((usual, { body }) => {
    const priced = (line) => ({ ...line, price: line.locked ?? Number(line.price).toFixed(2) })
    body.lines &&= body.lines.map(priced).sort((a, b) => a.sku.localeCompare(b.sku))
    return usual()
  })
  const source = createRestSource(Order, {
    ...fakeServer([{ id: 1, lines }], { answer }).options,
    omit: ['repeated'],
  })
  const { crud, open, field } = await openScreen({ type: Order, source })
  const editor = await open(0)
  for (const [path, value] of Object.entries(edits)) field(path).value = value
  const saved = await crud.save()
  const rows = field('lines').rows.map((row) => [
    row.getField('sku').value,
    row.getField('price').value,
    ...row.getField('price').errors,
  ])
  return [saved, editor.warning.value, ...rows]
}

test('so does one in the row of a list, wherever the server puts a row with a key', async () => {
  const locked = { sku: 'a', price: '1.00', locked: '1.00' }
  expect(await editOrder([locked], { 'lines.0.sku': 'b', 'lines.0.price': '5' })).toEqual([
    false,
    '',
    ['b', '5', NOT_STORED],
  ])
  const keyed = [
    { ...locked, code: 1 },
    { code: 2, sku: 'b', price: '2.00' },
  ]
  expect(await editOrder(keyed, { 'lines.0.sku': 'c', 'lines.0.price': '5' })).toEqual([
    false,
    '',
    ['b', '2.00'],
    ['c', '5', NOT_STORED],
  ])
})

test('rows in another order, a padded decimal and an omitted property are no sign of that', async () => {
  const lines = [
    { sku: 'tea', price: '0.00' },
    { sku: 'sample', price: '0.00' },
  ]
  expect(await editOrder(lines, { 'lines.0.price': '5' })).toEqual([
    true,
    '',
    ['sample', '0.00'],
    ['tea', '5.00'],
  ])
  expect(await editOrder([lines[0]], { 'lines.0.price': '0', repeated: 'x' })).toEqual([
    true,
    '',
    ['tea', '0.00'],
  ])
})

test("a batch's reply may come in any order", async () => {
  const reply = (_, { body }) =>
    json({
      added: [],
      changed: body.changed.map((change) => ({ ...records[change.id - 1], ...change })).reverse(),
    })
  const { crud, rows, records } = await onServer(onWrite(reply))
  await crud.startBulk()
  rows.getField('0.name').value = 'Stored'
  rows.getField('1.phone').value = '200'
  expect([await crud.bulk.save(), rows.valid]).toEqual([true, true])
})

test('text that multipart has mangled stays an edit if it cannot be sent again', async () => {
  class Manual {
    @FieldBuilder.FileField file = null
    @FieldBuilder.TextArea text = ''
  }
  const answer = onWrite((_, { method }) =>
    method === 'POST' ? json({ id: 1, file: '/a', text: 'a\r\nb' }, 201) : json({}, 500),
  )
  const { options, writes } = fakeServer([], { answer })
  const { crud, field } = await openScreen({
    type: Manual,
    source: createRestSource(Manual, { ...options, multipart: true }),
  })
  await crud.create()
  field('file').value = new File([''], 'a')
  field('text').value = 'a\nb'
  expect([await crud.save(), field('text').errors, writes()[1].body]).toEqual([
    false,
    [NOT_STORED],
    { text: 'a\nb' },
  ])
})

test('an edit that the reply leaves out may be write-only, so it is saved with a warning', async () => {
  const { crud, open, field } = await onServer(onWrite((usual, { body }) => (delete body.active, usual())))
  const editor = await open(0)
  field('active').value = true
  expect([await crud.save(), editor.warning.value]).toEqual([
    true,
    expect.stringContaining('leaves out Active'),
  ])
})

test('a creation whose reply was lost says that it may be saved, and fetches the list', async () => {
  const { crud, field, names } = await onServer(onWrite((usual) => (usual(), json({}, 504))))
  await crud.create()
  field('name').value = 'Made'
  await crud.save()
  await settle()
  expect([failureOf(crud.editor.value.binder), names().at(-1)]).toEqual([
    expect.stringContaining('may have been saved'),
    'Made',
  ])
})

test('a relation searches its labels itself if the server ignores the search', async () => {
  const teams = createRestSource(
    Contact,
    fakeServer(['North', 'South'].map((name, i) => ({ id: i + 1, name }))).options,
  )
  const { crud } = await openScreen({ relations: { teamId: { source: teams, label: 'name' } } })
  const found = await crud.schema.relations.get('teamId').widget.search({ query: 'sou', offset: 0, limit: 5 })
  expect(found.items).toMatchObject([{ name: 'South' }])
})

test('a reply that holds the record from before the save is not taken for that', async () => {
  const stale = (usual) => [json(records[0]), usual()][0]
  const { crud, open, field, records } = await onServer(onWrite(stale))
  await open(0)
  field('name').value = 'New'
  expect([await crud.save(), field('name').value]).toEqual([true, 'New'])
})

test('a creation whose id the server does not tell closes its form, and shows in the list', async () => {
  const { crud, field, names } = await onServer(onWrite((usual) => (usual(), new Response(null))))
  await crud.create()
  field('name').value = 'Made'
  expect([await crud.save(), crud.editor.value, crud.notice.value]).toEqual([true, undefined, 'Saved'])
  await settle()
  expect(names().at(-1)).toBe('Made')
})

test("a 409 for a record with no version shows the server's message and its field errors", async () => {
  const reply = () => json({ message: 'That clashes', errors: { name: 'Taken' } }, 409)
  const { crud, open, field } = await onServer(onWrite(reply))
  const { binder } = await open(0)
  field('name').value = 'Mine'
  await crud.save()
  expect([binder.errors, field('name').errors, failureOf(binder)]).toEqual([
    ['That clashes'],
    ['Taken'],
    undefined,
  ])
})

test.each([
  [json({}, 404), /no route for PATCH/],
  [json({}, 429, { 'retry-after': '120' }), /^The server is busy. Try again in 2 minutes. \(429\)$/],
  [json({}, 503), /^The server is busy. Try again in a moment/],
])('a failed save explains itself, and the record is not gone: %#', async (response, message) => {
  const { crud, open, field } = await onServer(onWrite(() => response))
  const editor = await open(0)
  field('name').value = 'Mine'
  await crud.save()
  expect([failureOf(editor.binder), editor.gone.value]).toEqual([expect.stringMatching(message), false])
})

test('with ETags, a save or a deletion that meets a change shows it and then succeeds', async () => {
  function answer({ id, headers }, usual) {
    const tag = () => `"${records[id - 1]?.phone}"`
    if (headers.has('if-match') && headers.get('if-match') !== tag()) return json({}, 412)
    const response = usual()
    if (id) response.headers.set('etag', tag())
    return response
  }
  const { crud, open, field, records, names } = await onServer(answer)
  const { binder } = await open(0)
  records[0].phone = '200'
  field('name').value = 'Mine'
  expect([await crud.save(), failureOf(binder), field('phone').value]).toEqual([
    false,
    expect.stringContaining('saved first'),
    '200',
  ])
  expect([await crud.save(), records[0]]).toMatchObject([true, { name: 'Mine', phone: '200' }])

  crud.askToRemove(crud.page.items[2])
  records[2].phone = '300'
  await crud.removal.value.confirm()
  expect(crud.removal.value.failure.value).toContain('just changed')
  await crud.removal.value.confirm()
  expect(names()).toEqual(['Mine', 'Contact 2'])
})
