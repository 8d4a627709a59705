import { describe, expect, test } from 'vitest'
import { createBinder, createRestSource, FieldBuilder as F } from 'fieldwright'
import { failure } from './contract.js'
import { fakeServer, json } from './fake-server.js'

class Post {
  @F.TextField title = ''
  @F.TextField message = ''
}

const post = (title) => Object.assign(new Post(), { title })
const empty = (status, headers = {}) => new Response(null, { status, headers })
const redirected = (response) =>
  Object.defineProperties(response, {
    redirected: { value: true },
    url: { value: 'http://127.0.0.1/sign-in?next=1' },
  })

/** `answer` replies to writes, and reads are answered as usual. */
async function writing(answer, options = {}) {
  const server = fakeServer([{ id: 1, title: 'Old', message: 'Kept' }], {
    answer: (request, usual) => (request.method === 'GET' ? usual() : answer(usual, request)),
  })
  const source = createRestSource(Post, { ...server.options, ...options })
  const item = await source.get(1)
  return { ...server, source, item, update: () => source.update({ item, changes: { title: 'New' } }) }
}

describe('a write that went through', () => {
  test.each([
    ['200 with no body', () => empty(200)],
    ['a count of rows', () => json({ affected: 1 })],
    ['part of the record', () => json({ id: 1, title: 'New' })],
    ['a text', () => new Response('Updated', { headers: { 'content-type': 'text/html' } })],
  ])('gives the stored record after %s', async (_, reply) => {
    const { update } = await writing((usual) => (usual(), reply()))
    expect(await update()).toEqual({ id: 1, title: 'New', message: 'Kept' })
  })

  test.each([
    ['only a Location', () => empty(201, { location: 'https://elsewhere.example/records/2/' })],
    ['only the id', () => json({ id: 2 }, 201)],
  ])('gives the created record after %s', async (_, reply) => {
    const { source, requests } = await writing((usual) => (usual(), reply()))
    expect(await source.create(post('Made'))).toEqual({ id: 2, title: 'Made', message: '' })
    expect(requests.at(-1).url).toBe('/records/2')
  })

  test.each(['/jobs/1', '/records/2/versions/1'])('takes no id from the Location %s', async (location) => {
    const { source } = await writing(() => empty(202, { location }))
    expect(await source.create(post('Made'))).toEqual({ title: 'Made', message: '' })
  })

  test('is seen in the list if the reply to a creation is only a message', async () => {
    const { source } = await writing((usual) => (usual(), json({ message: 'Created' })), {
      capabilities: { sort: false },
    })
    expect(await source.create(post('Made'))).toEqual({ title: 'Made', message: '' })
  })

  test('is taken on trust after a 202, and after a 500 if the record is gone', async () => {
    expect((await (await writing(() => empty(202))).update()).title).toBe('New')
    const { source, item } = await writing((usual) => (usual(), empty(500)))
    await expect(source.remove(item)).resolves.toBeUndefined()
  })

  test('is no failure because the record cannot be read again', async () => {
    const { source, update, options } = await writing(() => {
      options.fetch.mockRejectedValueOnce(new TypeError('fetch failed'))
      return empty(201, { location: '/records/2' })
    })
    expect([await update(), await source.create(post('Made'))]).toMatchObject([
      { id: 1, title: 'New', message: 'Kept' },
      { id: 2, title: 'Made' },
    ])
  })
})

describe('a write that did not', () => {
  test('is no deletion because its route is missing', async () => {
    const { source, item, update } = await writing(() => json({}, 404))
    const batch = { added: [], changed: [], removed: [item] }
    for (const write of [update, () => source.remove(item), () => source.batch(batch)])
      expect(await failure(write())).toMatchObject({
        kind: 'server',
        message: expect.stringContaining('no route'),
      })
  })

  test('is a failure after a redirect to a sign-in route that answers 200', async () => {
    const { source, item, update, records } = await writing(() => {
      records[0].views = (records[0].views ?? 0) + 1
      return redirected(json({ id: 1, signedIn: false }))
    })
    for (const write of [update, () => source.remove(item), () => source.create(post('a'))])
      expect((await failure(write())).message).toContain('redirected to http://127.0.0.1/sign-in')
    const honest = await writing((usual) => (usual(), redirected(json([]))))
    await expect(honest.source.remove(honest.item)).resolves.toBeUndefined()
  })

  test.each([
    () => json({ success: false }),
    () => json({ affected: 0 }),
    () => new Response('This action adds a post', { status: 201, headers: { 'content-type': 'text/html' } }),
  ])('is neither a deletion nor a creation, whatever its status: %#', async (reply) => {
    const { source, item } = await writing(reply)
    expect((await failure(source.remove(item))).message).toContain('not deleted')
    expect((await failure(source.create(post('Made')))).message).toContain('not created')
  })

  test('a record that only the list has a route for is still found', async () => {
    const answer = ({ id }, usual) => (id ? json({}, 404) : usual())
    const source = createRestSource(Post, fakeServer([{ id: 1, title: 'Listed' }], { answer }).options)
    expect((await source.get('1')).title).toBe('Listed')
  })
})

test.each([
  [422, { title: ['Too short'], message: ['Too rude'] }],
  [400, { title: 'Too short', message: 'Too rude' }],
  [409, { message: 'Taken', errors: { title: 'Too short', message: 'Too rude' } }],
  [
    422,
    {
      title: 'Invalid',
      errors: [
        { pointer: '#/title', detail: 'Too short' },
        { pointer: '/message', detail: 'Too rude' },
      ],
    },
  ],
  [
    422,
    {
      errors: [
        { source: { pointer: '/data/attributes/title' }, detail: 'Too short' },
        { field: 'message', message: 'Too rude' },
      ],
    },
  ],
])('the messages in a %i of %j land on their fields', async (status, body) => {
  const { update, item } = await writing(() => json(body, status))
  const binder = createBinder(Post, item)
  await binder.commit(update).catch(() => {})
  expect(['title', 'message'].map((name) => binder.getField(name).errors)).toEqual([
    ['Too short'],
    ['Too rude'],
  ])
})

test('the title of problem details is no message for a field of that name', async () => {
  const { update } = await writing(() => json({ title: 'Closed for edits', status: 422 }, 422))
  expect(await failure(update())).toMatchObject({ message: 'Closed for edits', errors: undefined })
})

test('a 409 for a record with no version blames nobody', async () => {
  expect((await failure((await writing(() => empty(409))).update())).message).not.toContain('Someone')
})

test.each([
  [429, { 'retry-after': '30' }, 30],
  [503, { 'retry-after': 'Sun, 01 Jan 2023 00:02:00 GMT', date: 'Sun, 01 Jan 2023 00:00:00 GMT' }, 120],
])('a %i with %j says when to try again, also to a hook', async (status, headers, retryAfter) => {
  const mapError = (_, response) => ({ message: response.headers.get('retry-after') })
  const { update } = await writing(() => empty(status, headers), { mapError })
  const message = `The server is busy. Try again in ${retryAfter} s (${status}). ${headers['retry-after']}`
  expect(await failure(update())).toMatchObject({ kind: 'server', retryAfter, message })
})

test.each([
  [
    [400, 400, 201, 201],
    ['a', 'a-1', 'a-2', 'a-2'],
  ],
  [
    [502, 400, 201],
    ['a', 'a', 'a'],
  ],
])('tries that are answered %j have the idempotency keys %j', async (statuses, keys) => {
  const left = [...statuses]
  const { source, writes } = await writing(() => json({ id: 2, title: '', message: '' }, left.shift()))
  while (left.length) await source.create(post(''), { requestId: 'a' }).catch(() => {})
  expect(writes().map(({ headers }) => headers.get('idempotency-key'))).toEqual(keys)
})

test("the caller's media types are kept, and no reply comes from the browser's cache", async () => {
  const headers = { Accept: 'application/vnd.shop+json', 'Content-Type': 'application/merge-patch+json' }
  const { update, requests } = await writing((usual) => usual(), { headers })
  await update()
  expect([requests[0].cache, ...requests[1].headers.values()]).toEqual([
    'no-store',
    ...Object.values(headers),
  ])
})

test('a version that the form edits is sent as edited', async () => {
  const { source, item, writes } = await writing((usual) => usual())
  await source.update({ item: Object.assign(item, { version: '1.0' }), changes: { version: '2.0' } })
  expect(writes()[0].body).toEqual({ version: '2.0' })
})

test.each([
  ['put', { id: 1, title: 'Long', place: { city: 'Hull', street: 'Quay' } }],
  ['replace', { place: { city: 'Hull', street: 'Quay' } }],
])('patch: %s erases nothing that a list left out of its record', async (patch, body) => {
  const answer = ({ id }, usual) =>
    id ? usual() : json({ items: [{ id: 1, place: { city: 'Ely' } }], total: 1 })
  const server = fakeServer([{ id: 1, title: 'Long', place: { city: 'Ely', street: 'Quay' } }], { answer })
  const source = createRestSource(Post, { ...server.options, patch })
  const [item] = (await source.list({ offset: 0, limit: 1 })).items
  await source.update({ item, changes: { place: { city: 'Hull' } } })
  expect(server.writes().map(({ body }) => body)).toEqual([body])
})

test('a batch erases nothing that a list left out either, and removes a key on a server that merges', async () => {
  class Site {
    @F.CustomField({ implementation: {} }) place
  }
  const place = { city: 'Hull', street: 'Quay' }
  const answer = ({ id }, usual) =>
    id === 'batch'
      ? json({ added: [], changed: [{ id: 1, place: { ...place, floor: 2 } }] })
      : id
        ? usual()
        : json({ items: [{ id: 1, place: { city: 'Ely', floor: 2 } }], total: 1 })
  const server = fakeServer([{ id: 1, place: { ...place, floor: 2 } }], { answer, patching: 'merges' })
  const source = createRestSource(Site, { ...server.options, patch: 'replace' })
  const [item] = (await source.list({ offset: 0, limit: 1 })).items
  const saved = await source.batch({
    added: [],
    changed: [{ item, changes: { place: { city: 'Hull' } } }],
    removed: [],
  })
  expect([server.writes()[0].body.changed, saved.changed]).toEqual([[{ id: 1, place }], [{ id: 1, place }]])
})

test('an empty reply to a read says that there is no such record', async () => {
  const source = createRestSource(Post, fakeServer([], { answer: () => empty(200) }).options)
  expect((await failure(source.get(1))).kind).toBe('notFound')
})

describe('ETags', () => {
  test('a listed record that shows less, or a signed address, is no conflict, and a failed read stops the write', async () => {
    let signature = 0
    const record = (owner) => ({ id: 1, owner, picture: `/1.png?signature=${++signature}` })
    const answer = ({ id }) =>
      id
        ? json(record({ id: 2, name: 'Acme' }), 200, { etag: '"a"' })
        : json({ items: [record({ id: 2 })], total: 1 })
    const { options, writes } = fakeServer([], { answer })
    const source = createRestSource(Post, options)
    const [item] = (await source.list({ offset: 0, limit: 1 })).items
    options.fetch.mockResolvedValueOnce(empty(503))
    expect((await failure(source.remove(item))).status).toBe(503)
    await source.remove(item)
    expect(writes().map(({ headers }) => headers.get('if-match'))).toEqual(['"a"'])
  })

  test('a PUT of a listed record reads it once, for its tag and for what the list left out', async () => {
    const { source, retitle, requests, sent } = tagging({ patch: 'put' })
    await retitle((await source.list({ offset: 0, limit: 1 })).items[0], 'A')
    expect([requests.map(({ method }) => method), sent()]).toEqual([['GET', 'GET', 'PUT'], ['"Old"']])
  })

  test('a default version that the server never sent does not stand in for them', async () => {
    const { options, sent } = tagging()
    const source = createRestSource(
      class extends Post {
        version = 0
      },
      options,
    )
    await source.update({ item: await source.get(1), changes: { title: 'A' } })
    expect(sent()).toEqual(['"Old"'])
  })

  function tagging(options = {}, prefix = '') {
    const records = [{ id: 1, title: 'Old', message: '' }]
    const tag = () => `${prefix}"${records[0]?.title}"`
    function answer({ id, headers }, usual) {
      if ((headers.get('if-match') ?? tag()) !== tag()) return empty(412)
      const response = usual()
      response.headers.set('etag', id ? tag() : '"list"')
      return response
    }
    const server = fakeServer(records, { answer })
    const source = createRestSource(Post, { ...server.options, ...options })
    const retitle = (item, title) => source.update({ item, changes: { title } })
    return {
      ...server,
      source,
      retitle,
      sent: () => server.writes().map(({ headers }) => headers.get('if-match')),
    }
  }

  test('each write names the version that its record was loaded in', async () => {
    const { source, retitle, sent } = tagging()
    const old = await source.get(1)
    const newer = await retitle(old, 'A')
    expect([(await failure(retitle(old, 'B'))).kind, (await failure(source.remove(old))).kind]).toEqual([
      'conflict',
      'conflict',
    ])
    await source.remove(newer)
    expect(sent()).toEqual(['"Old"', '"Old"', '"Old"', '"A"'])
  })

  test('an item that commits in place can be saved again and again', async () => {
    const { source, sent } = tagging()
    const item = await source.get(1)
    const binder = createBinder(Post, item)
    for (const title of ['A', 'B', 'C']) {
      binder.getField('title').value = title
      await binder.commit((_, changes) => source.update({ item, changes }))
    }
    expect(sent()).toEqual(['"Old"', '"A"', '"B"'])
  })

  test('a record from a list is read for its tag, and is a conflict if it has changed since', async () => {
    const { source, retitle, sent } = tagging()
    const listed = async () => (await source.list({ offset: 0, limit: 1 })).items[0]
    const [first, second] = [await listed(), await listed()]
    await retitle(first, 'A')
    expect([(await failure(source.remove(second))).kind, sent()]).toEqual(['conflict', ['"Old"']])
  })

  test.each([
    [undefined, 'W/', null],
    [true, 'W/', 'W/"Old"'],
    [false, '', null],
  ])('with etag: %s, a tag that starts with "%s" is sent as %s', async (etag, prefix, header) => {
    const { source, retitle, sent } = tagging({ etag }, prefix)
    await retitle(await source.get(1), 'A')
    expect(sent()).toEqual([header])
  })

  test('mapRecord can read the tag of a record that comes alone', async () => {
    const { source } = tagging({
      mapRecord: (record, response) => ({ ...record, tag: response?.headers.get('etag') }),
    })
    expect([(await source.get(1)).tag, (await source.list({ offset: 0, limit: 1 })).items[0].tag]).toEqual([
      '"Old"',
      undefined,
    ])
  })
})
