import { sameValue } from '../values.js'
import { tellEach } from './listeners.js'
import { headersFor } from './rest-call.js'
import type { Connection } from './rest-options.js'

/** Hears a stream of server-sent events. */
export interface StreamListener {
  /** Whatever was sent before this is lost. */
  opened(): void
  /** `name` is empty for an event that has none. */
  received(name: string, data: string): void
}

interface Stream extends Connection {
  readonly url: string
  readonly listeners: Set<StreamListener>
  readonly closing: AbortController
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
  for (let pause = FIRST_PAUSE; !signal.aborted; pause = Math.min(pause * 2, LONGEST_PAUSE)) {
    const start = Date.now()
    // Every failure has the same remedy. The source's own calls tell the user what is wrong.
    const opened = await connect(stream).catch(() => false)
    // A server that accepts and drops at once is backed off from too.
    if (opened && Date.now() - start > pause) pause = FIRST_PAUSE
    if (signal.aborted) return
    await new Promise<void>((resolve) => {
      const end = () => {
        clearTimeout(timer)
        signal.removeEventListener('abort', end)
        resolve()
      }
      // At random, so that a restarted server does not get all its clients back at once.
      const timer = setTimeout(end, pause * (0.5 + Math.random() / 2))
      signal.addEventListener('abort', end)
    })
  }
}

/** Reads one connection to its end. Resolves to whether it opened. */
async function connect(stream: Stream): Promise<boolean> {
  const { url, listeners, closing, timeout = 30_000, fetch: send = fetch } = stream
  const attempt = new AbortController()
  const abort = () => attempt.abort()
  const timer = timeout > 0 && timeout < 2 ** 31 ? setTimeout(abort, timeout) : undefined
  closing.signal.addEventListener('abort', abort)
  try {
    const headers = await headersFor(stream, { accept: 'text/event-stream' })
    attempt.signal.throwIfAborted()
    const response = await send(url, { headers, signal: attempt.signal, cache: 'no-store' })
    clearTimeout(timer)
    const isStream = response.headers.get('content-type')?.startsWith('text/event-stream')
    if (!response.ok || !isStream || !response.body) return false
    tellEach(listeners, (listener) => listener.opened())
    await readEvents(response.body, (name, data) =>
      tellEach(listeners, (listener) => listener.received(name, data)),
    )
    return true
  } finally {
    clearTimeout(timer)
    closing.signal.removeEventListener('abort', abort)
    abort()
  }
}

/** Reads until the stream ends or breaks. A chunk may end anywhere, even inside a character or a CRLF. */
async function readEvents(body: ReadableStream<Uint8Array>, emit: (name: string, data: string) => void) {
  const reader = body.getReader()
  const decoder = new TextDecoder()
  let rest = ''
  let name = ''
  let data: string[] = []
  for (;;) {
    const chunk = await reader.read().catch(() => undefined)
    if (!chunk || chunk.done) return
    const lines = (rest + decoder.decode(chunk.value, { stream: true })).split(/\r\n|\n|\r(?!$)/)
    rest = lines.pop()!
    for (const line of lines) {
      const [, field, value = ''] = /^([^:]*):? ?(.*)$/s.exec(line)!
      if (field === 'event') name = value
      if (field === 'data') data.push(value)
      if (line) continue
      if (data.length) emit(name, data.join('\n'))
      name = ''
      data = []
    }
  }
}
