import { createParser } from 'eventsource-parser'
import { sameValue } from '../values.js'
import { tellEach } from './listeners.js'
import { headersFor } from './rest-call.js'
import type { Connection } from './rest-options.js'

/** Hears a stream of server-sent events. */
export interface StreamListener {
  /** Whatever was sent before this is lost. */
  opened(): void
  /** `name` is `'message'` for an event that has none. */
  received(name: string, data: string): void
}

interface Stream extends Connection {
  readonly url: string
  readonly listeners: Set<StreamListener>
  readonly closing: AbortController
  /** The pause that the server has asked for, in milliseconds. */
  retry?: number
  lastEventId?: string
}

const FIRST_PAUSE = 250
const LONGEST_PAUSE = 15_000

// A browser allows six connections to a host, over all its tabs. So sources with the same credentials share one.
const streams = new Set<Stream>()

/** Listens at `url`, reconnecting as needed, until the function that it returns is called. */
export function listen(url: string, { headers, fetch, timeout }: Connection, listener: StreamListener) {
  const shared = [...streams].find(
    (open) => open.url === url && open.fetch === fetch && sameValue(open.headers, headers),
  )
  const stream = shared ?? {
    url,
    headers,
    fetch,
    timeout,
    listeners: new Set(),
    closing: new AbortController(),
  }
  stream.listeners.add(listener)
  streams.add(stream)
  if (!shared) void keepOpen(stream)
  return (): void => {
    stream.listeners.delete(listener)
    if (stream.listeners.size) return
    streams.delete(stream)
    stream.closing.abort()
  }
}

async function keepOpen(stream: Stream): Promise<void> {
  const { signal } = stream.closing
  let resumes = true
  for (let pause = FIRST_PAUSE; !signal.aborted; pause = Math.min(pause * 2, LONGEST_PAUSE)) {
    const start = Date.now()
    // Every failure has the same remedy. The source's own calls tell the user what is wrong.
    const outcome: Outcome | void = await connect(stream, resumes).catch(() => {})
    if (outcome === 'ended') return void streams.delete(stream)
    // Another origin may refuse `Last-Event-ID`, which looks like any other network failure.
    resumes = !!outcome || !resumes
    // A server that accepts and drops at once is backed off from too.
    if (outcome === 'opened' && Date.now() - start > pause) pause = FIRST_PAUSE
    if (signal.aborted) return
    // At random, so that a restarted server does not get all its clients back at once.
    const own = pause * (0.5 + Math.random() / 2)
    const { retry = 0 } = stream
    await sleep(outcome === 'opened' && retry ? retry : Math.max(own, retry), signal)
  }
}

function sleep(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = () => {
      clearTimeout(timer)
      signal.removeEventListener('abort', end)
      resolve()
    }
    const timer = setTimeout(end, Math.min(milliseconds, 2 ** 31 - 1))
    signal.addEventListener('abort', end)
  })
}

/** `'ended'` is a 204, by which a server says not to come back. */
type Outcome = 'opened' | 'refused' | 'ended'

/** Reads one connection to its end. */
async function connect(stream: Stream, resumes: boolean): Promise<Outcome> {
  const { url, listeners, closing, lastEventId, timeout = 30_000, fetch: send = fetch } = stream
  const attempt = new AbortController()
  const abort = () => attempt.abort()
  const timer = timeout > 0 && timeout < 2 ** 31 ? setTimeout(abort, timeout) : undefined
  closing.signal.addEventListener('abort', abort)
  try {
    const headers = await headersFor(stream, { accept: 'text/event-stream' })
    if (resumes && lastEventId)
      headers.set('last-event-id', String.fromCharCode(...new TextEncoder().encode(lastEventId)))
    attempt.signal.throwIfAborted()
    const response = await send(url, { headers, signal: attempt.signal, cache: 'no-store' })
    clearTimeout(timer)
    if (response.status === 204) return 'ended'
    const isStream = /^text\/event-stream\s*(;|$)/i.test(response.headers.get('content-type') ?? '')
    if (!response.ok || !isStream || !response.body) return 'refused'
    tellEach(listeners, (listener) => listener.opened())
    await readEvents(response.body, stream)
    return 'opened'
  } finally {
    clearTimeout(timer)
    closing.signal.removeEventListener('abort', abort)
    abort()
  }
}

/** Reads until the stream ends or breaks. */
async function readEvents(body: ReadableStream<Uint8Array>, stream: Stream): Promise<void> {
  const parser = createParser({
    onRetry: (retry) => (stream.retry = retry),
    onEvent({ id, event = 'message', data }) {
      stream.lastEventId = id ?? stream.lastEventId
      tellEach(stream.listeners, (listener) => listener.received(event, data))
    },
  })
  const reader = body.getReader()
  const decoder = new TextDecoder()
  let afterReturn = false
  for (;;) {
    const chunk = await reader.read().catch(() => undefined)
    if (!chunk || chunk.done) return
    const text = decoder.decode(chunk.value, { stream: true })
    // The parser holds back a last CR in case an LF follows, which would keep an event waiting for the next.
    parser.feed((afterReturn ? text.replace(/^\n/, '') : text).replace(/\r$/, '\r\n'))
    if (text) afterReturn = text.endsWith('\r')
  }
}
