import { vi } from 'vitest'

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value)

// A string such as '#1.10' stands for a JSON number with those digits, which JavaScript would write otherwise.
export const toText = (json) => JSON.stringify(json).replace(/"#(-?\d[\d.e]*)"/g, '$1')
const fromText = (text) =>
  JSON.parse(
    text.replace(/"(?:[^"\\]|\\.)*"|-?\d[\d.e+-]*/g, (token) =>
      token[0] === '"' || String(+token) === token ? token : `"#${token}"`,
    ),
  )

export const json = (body, status = 200, headers = {}) =>
  new Response(toText(body), { status, headers: { 'content-type': 'application/json', ...headers } })

/** What servers make of a PATCH. */
const PATCHING = {
  assigns: (record, patch) => ({ ...record, ...patch }),
  /** As RFC 7386 says. */
  merges(record, patch) {
    if (!isObject(patch)) return patch
    const entries = new Map(isObject(record) ? Object.entries(record) : [])
    for (const [key, value] of Object.entries(patch)) {
      if (value === null) entries.delete(key)
      else entries.set(key, PATCHING.merges(entries.get(key), value))
    }
    return Object.fromEntries(entries)
  },
}

/**
 * A collection behind a `fetch`. `answer` sees each request first, and may reply in its place. `usual()` carries the
 * request out. A list is paged by offset, and ignores the rest of its query.
 */
export function fakeServer(
  records,
  { patching = 'assigns', answer = (_request, usual) => usual() } = {} as any,
) {
  const requests = []
  function usual({ method, id, query, body }) {
    const at = records.findIndex((record) => String(record.id).replace('#', '') === id)
    if (method === 'POST') return json(records[records.push({ ...body, id: records.length + 1 }) - 1], 201)
    const [offset, limit] = [+(query.offset ?? 0), +(query.limit ?? Infinity)]
    if (!id) return json({ items: records.slice(offset, offset + limit), total: records.length })
    if (at < 0) return json({ message: 'Not found' }, 404)
    if (method === 'DELETE') return (records.splice(at, 1), new Response(null, { status: 204 }))
    if (method !== 'GET') records[at] = method === 'PUT' ? body : PATCHING[patching](records[at], body)
    return json(records[at])
  }
  const fetch = vi.fn(async (url, { method, headers, body, cache }) => {
    const { pathname, searchParams } = new URL(url, 'http://127.0.0.1')
    const request = {
      method,
      url,
      headers,
      cache,
      id: pathname.split('/')[2],
      query: Object.fromEntries(searchParams),
      body: typeof body === 'string' ? fromText(body) : body,
    }
    requests.push(request)
    return answer(request, () => usual(request))
  })
  const writes = () => requests.filter(({ method }) => method !== 'GET')
  return { records, requests, writes, options: { url: '/records', fetch } }
}
