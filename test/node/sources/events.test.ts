import { expect, onTestFinished, test, vi } from 'vitest'
import { createRestSource } from 'fieldwright'

/** Each connection sends the next of `replies`: chunks of text, which then end it if `closes`, or a status. */
async function listening(replies, closes = false) {
  vi.useFakeTimers()
  const fetch = vi.fn(async (_url, _init) => {
    const reply = replies.shift()
    if (typeof reply === 'number') return new Response(null, { status: reply })
    const start = (stream) => {
      for (const chunk of reply) stream.enqueue(new TextEncoder().encode(chunk))
      if (closes) stream.close()
    }
    return new Response(new ReadableStream({ start }), {
      headers: { 'content-type': 'Text/Event-Stream; charset=utf-8' },
    })
  })
  const ids = []
  const source = createRestSource(class {}, { url: '/notes', events: '/events', fetch })
  const stop = source.subscribe((event) => event.type === 'removed' && ids.push(event.id))
  onTestFinished(() => (stop(), void vi.useRealTimers()))
  await vi.advanceTimersByTimeAsync(0)
  return { fetch, ids }
}
const data = (id) => `data: {"type":"removed","id":${id}}`

test('an event named "message" is unnamed, and one that ends in a CR arrives at once', async () => {
  const chunks = [
    `\uFEFFevent: message\n${data(1)}\n\n`,
    'event: other\r',
    `\n${data(2)}\r\n\r\n`,
    `${data(3)}\r\r`,
  ]
  expect((await listening([chunks])).ids).toEqual([1, 3])
})

test('a stream comes back after its retry with its last id, and not after a 204', async () => {
  const { fetch } = await listening([[`retry: 20000\nid: 7\n${data(1)}\n\n`], 204], true)
  await vi.advanceTimersByTimeAsync(19_999)
  expect(fetch).toHaveBeenCalledTimes(1)
  await vi.advanceTimersByTimeAsync(600_000)
  expect(fetch.mock.calls.map(([, { headers }]) => headers.get('last-event-id'))).toEqual([null, '7'])
})
