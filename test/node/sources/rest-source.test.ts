import { Expose } from 'class-transformer'
import { afterEach, expect, test, vi } from 'vitest'
import { createBinder, createRestSource } from 'fieldwright'
import { Customer, Product } from '../../../examples/shop/model.js'
import { customer, failure, PAGE } from './contract.js'

const item = customer({ id: 7, version: 3 })
const update = { item, changes: { name: 'New' } }
const sourceWith = (fetch, options = {}) =>
  createRestSource(Customer, { url: '/api/customers', fetch, ...options })
const replying = (body, status = 200) => vi.fn(async (_url, _init) => Response.json(body, { status }))
const never = () => new Promise(() => {})

afterEach(() => vi.useRealTimers())

test('an update sends only the changes and the version, with fresh headers', async () => {
  const fetch = replying(item)
  let token = 0
  const source = sourceWith(fetch, { headers: async () => ({ authorization: `Bearer ${++token}` }) })
  await source.get('a/b')
  await source.update(update)
  const [[first], [url, { method, body, headers }]] = fetch.mock.calls
  expect(first).toBe('/api/customers/a%2Fb')
  expect([method, url, body]).toEqual(['PATCH', '/api/customers/7', '{"name":"New","version":3}'])
  expect(headers.get('authorization')).toBe('Bearer 2')
})

test.each([
  [400, 'invalid', /did not accept/],
  [401, 'unauthenticated', /not signed in/],
  [403, 'forbidden', /permission/],
  [404, 'notFound', /deleted/],
  [409, 'conflict', /Someone else/],
  [412, 'conflict', /Someone else/],
  [422, 'invalid', /did not accept/],
  [502, 'server', /502/],
  [200, 'format', /not JSON/],
])('a page of HTML with status %i is a failure of kind %s', async (status, kind, message) => {
  const source = sourceWith(
    async () => new Response('<p>', { status, headers: { 'content-type': 'text/html' } }),
  )
  const expected = { kind, status, message: expect.stringMatching(message) }
  expect(await failure(source.update(update))).toMatchObject(expected)
  expect(await failure(source.remove(item))).toMatchObject(expected)
})

test.each([
  [{ message: 'No', errors: [{ path: 'name', message: 'name is taken' }] }],
  [{ title: 'Invalid', errors: { name: ['name is taken'] } }],
  [{ statusCode: 400, message: ['name is taken'] }],
  [{ name: ['name is taken'] }],
])('the messages in %j land on their field', async (body) => {
  const binder = createBinder(Customer, customer())
  binder.setErrors((await failure(sourceWith(replying(body, 422)).update(update))).errors)
  expect(binder.getField('name').errors).toEqual([expect.stringContaining('is taken')])
})

test('JSON of another shape is a failure that names what it lacks', async () => {
  expect((await failure(sourceWith(replying({ ok: true })).get(1))).message).toContain('no "id"')
  expect((await failure(sourceWith(replying([])).list(PAGE))).message).toContain('"items"')
  expect((await failure(sourceWith(replying({ items: [] })).list(PAGE))).message).toContain('"total"')
})

test('a connection that drops in the middle of a reply is a network failure', async () => {
  const body = new ReadableStream({ pull: (stream) => stream.error(new TypeError('terminated')) })
  expect((await failure(sourceWith(async () => new Response(body)).get(1))).kind).toBe('network')
})

test('a call that hangs times out, and one that is aborted stays an AbortError', async () => {
  const fetch = vi.fn(never)
  expect((await failure(sourceWith(fetch, { timeout: 5 }).get(1))).kind).toBe('timeout')
  expect((await failure(sourceWith(fetch, { timeout: 5, headers: never }).get(1))).kind).toBe('timeout')
  const controller = new AbortController()
  const reply = sourceWith(fetch).get(1, { signal: controller.signal })
  await vi.waitFor(() => expect(fetch).toHaveBeenCalledTimes(2))
  controller.abort()
  await expect(reply).rejects.toMatchObject({ name: 'AbortError' })
  expect(fetch.mock.calls.map(([, init]) => init.signal.aborted)).toEqual([true, true])
})

test('a record with no id never addresses the collection', async () => {
  const fetch = replying({})
  for (const id of [undefined, '', '..'])
    await expect(sourceWith(fetch).remove(customer({ id }))).rejects.toThrow('a saved record\'s "id"')
  expect(fetch).not.toHaveBeenCalled()
})

test("hooks map another API's queries, requests, pages, records and errors", async () => {
  class User {
    id = 0
    version = 0
    @Expose({ name: 'full_name' }) name = ''
  }
  const fetch = replying({ rows: [{ data: { id: 1, version: 2, full_name: 'A' } }], count: 41 })
  const source = createRestSource(User, {
    url: '/users/?team=1',
    fetch,
    batch: false,
    mapQuery: ({ offset, limit, sort }) => ({ page: offset / limit + 1, by: sort.property, q: undefined }),
    mapRequest: ({ action, version }) =>
      action === 'update' ? { headers: { 'if-match': `"${version}"` } } : {},
    mapPage: ({ rows, count }) => ({ items: rows, total: count }),
    mapRecord: ({ data }) => data,
    mapError: ({ fault }) => ({ message: fault, errors: { name: fault } }),
  })
  const page = await source.list({ offset: 40, limit: 20, sort: { property: 'name' } })
  expect(page).toEqual({ items: [{ id: 1, version: 2, name: 'A' }], total: 41 })
  fetch.mockResolvedValue(Response.json({ fault: 'Taken' }, { status: 422 }))
  const error = await failure(source.update({ item: page.items[0], changes: { name: 'B' } }))
  expect(error).toMatchObject({ message: 'Taken', errors: { name: 'Taken' } })
  const [[listed], [updated, { headers, body }]] = fetch.mock.calls
  expect([listed, updated]).toEqual(['/users/?team=1&page=3&by=full_name', '/users/1/?team=1'])
  expect([headers.get('if-match'), body]).toEqual(['"2"', '{"full_name":"B","version":2}'])
  expect([source.batch, source.subscribe]).toEqual([undefined, undefined])
})

function streaming() {
  const streams = []
  const fetch = vi.fn(async (_url, { signal }) => {
    const body = new ReadableStream({ start: (stream) => void streams.push(stream) })
    const own = streams.at(-1)
    signal.addEventListener('abort', () => own.error(signal.reason))
    return new Response(body, { headers: { 'content-type': 'text/event-stream' } })
  })
  return { fetch, streams }
}

test('sources with the same credentials share one stream, which closes with its last listener', async () => {
  const { fetch, streams } = streaming()
  const [customers, products] = [[], []]
  const options = (token) => ({ fetch, events: '/api/events', headers: { authorization: token } })
  const stops = [
    sourceWith(fetch, options('a')).subscribe((event) => customers.push(event)),
    createRestSource(Product, { url: '/api/products', ...options('a') }).subscribe((event) =>
      products.push(event),
    ),
    sourceWith(fetch, options('b')).subscribe(() => {}),
  ]
  await vi.waitFor(() => expect(streams).toHaveLength(2))
  const text =
    ': hello\r\n\r\nevent: customers\r\ndata: {"type":"created",\r\ndata: "item":{"id":1,"name":"é\u2028"}}\r\n\r\n' +
    'event: products\ndata: {broken\n\n'
  for (const byte of new TextEncoder().encode(text)) streams[0].enqueue(Uint8Array.of(byte))
  await vi.waitFor(() => expect(products).toEqual([{ type: 'missed' }, { type: 'missed' }]))
  expect(customers).toMatchObject([{ type: 'missed' }, { type: 'created', item: { name: 'é\u2028' } }])
  const closed = () => fetch.mock.calls.map(([, { signal }]) => signal.aborted)
  expect(stops.map((stop) => (stop(), closed()))).toEqual([
    [false, false],
    [true, false],
    [true, true],
  ])
})

test('a lost stream is retried ever more slowly, and says what was missed once it is back', async () => {
  vi.useFakeTimers()
  const { fetch, streams } = streaming()
  const listener = vi.fn()
  const stop = sourceWith(fetch, { events: '/api/events' }).subscribe(listener)
  await vi.advanceTimersByTimeAsync(1000)
  const working = fetch.getMockImplementation()
  fetch.mockClear().mockRejectedValue(new TypeError('fetch failed'))
  streams[0].close()
  await vi.advanceTimersByTimeAsync(16_000)
  expect(fetch.mock.calls.length).toBeOneOf([6, 7])
  expect(listener).toHaveBeenCalledTimes(1)
  fetch.mockImplementation(working)
  await vi.advanceTimersByTimeAsync(15_000)
  expect(listener.mock.calls).toEqual([[{ type: 'missed' }], [{ type: 'missed' }]])
  stop()
  await vi.advanceTimersByTimeAsync(0)
  expect(vi.getTimerCount()).toBe(0)
})
