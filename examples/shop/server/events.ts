import type { ServerResponse } from 'node:http'
import type { Written } from './write.js'

const HEARTBEAT = 20_000
const MAX_BACKLOG = 8_000_000

/** The open streams of server-sent events. Each gets every collection's changes, under the collection's name. */
export class Events {
  readonly #streams = new Set<ServerResponse>()
  // Keeps proxies from closing a quiet stream.
  readonly #heartbeat = setInterval(() => this.#send(':\n\n'), HEARTBEAT).unref()

  add(response: ServerResponse): void {
    response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' })
    response.write(':\n\n')
    this.#streams.add(response)
    response.on('close', () => this.#streams.delete(response))
  }

  /** Only for what has been committed. */
  publish(name: string, { added, changed, removed }: Written): void {
    const events = [
      ...removed.map((id) => ({ type: 'removed', id })),
      ...changed.map((item) => ({ type: 'updated', item })),
      ...added.map((item) => ({ type: 'created', item })),
    ]
    this.#send(events.map((event) => `event: ${name}\ndata: ${JSON.stringify(event)}\n\n`).join(''))
  }

  close(): void {
    clearInterval(this.#heartbeat)
    for (const stream of this.#streams) stream.destroy()
  }

  #send(text: string): void {
    for (const stream of this.#streams) {
      // A client that stopped reading is dropped, and catches up when it reconnects.
      if (stream.writableLength > MAX_BACKLOG) stream.destroy()
      else stream.write(text)
    }
  }
}
