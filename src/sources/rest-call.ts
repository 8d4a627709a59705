import { messageOf } from '../errors.js'
import { parseJson, stringifyJson } from '../json/json-text.js'
import { DataSourceError } from './data-source-error.js'
import { formDataOf, holdsFile } from './multipart.js'
import type { Connection, RestSourceOptions } from './rest-options.js'
import type { HeaderValues, RestRequest } from './rest-request.js'

type CallSettings = Connection & Pick<RestSourceOptions, 'multipart' | 'mapForm'>

/** A whole reply, whatever its status. */
export interface Reply {
  readonly response: Response
  /** Undefined if the body is not JSON. */
  readonly json: unknown
  readonly isEmpty: boolean
}

/** The connection's headers for one request, and then `own`. */
export async function headersFor({ headers }: Connection, own: HeaderValues): Promise<Headers> {
  const all = new Headers(typeof headers === 'function' ? await headers() : headers)
  for (const [name, value] of Object.entries(own)) all.set(name, value)
  return all
}

function parse(text: string): unknown {
  try {
    return parseJson(text)
  } catch {
    return undefined
  }
}

async function initFor(settings: CallSettings, { method, headers: own, body }: RestRequest) {
  const headers = await headersFor(settings, own).catch((cause: unknown) => {
    if (cause instanceof DataSourceError) throw cause
    const message = `The request's headers could not be made. ${cause instanceof Error ? cause.message : ''}`
    throw new DataSourceError('unauthenticated', message.trim(), { cause })
  })
  if (!headers.has('accept')) headers.set('accept', 'application/json')
  // A browser keeps a reply that has only `Last-Modified`, and that counts in seconds, so asking again is not enough.
  const init = { method, headers, cache: 'no-store' } as const
  if (!body) return init
  const { multipart, mapForm = formDataOf } = settings
  if (multipart && holdsFile(body)) {
    // Only `fetch` knows the boundary.
    headers.delete('content-type')
    return { ...init, body: mapForm(body) }
  }
  if (!headers.has('content-type')) headers.set('content-type', 'application/json')
  return { ...init, body: stringifyJson(body) }
}

/** Sends a request. An abort rejects with the signal's reason, as `fetch` does. */
export async function call(
  settings: CallSettings,
  request: RestRequest,
  signal?: AbortSignal,
): Promise<Reply> {
  signal?.throwIfAborted()
  const { timeout = 30_000, fetch: send = fetch } = settings
  const controller = new AbortController()
  const abort = () => controller.abort(signal!.reason)
  const giveUp = () =>
    controller.abort(new DataSourceError('timeout', `The server did not answer within ${timeout / 1000} s.`))
  const timer = timeout > 0 && timeout < 2 ** 31 ? setTimeout(giveUp, timeout) : undefined
  signal?.addEventListener('abort', abort)

  async function exchange(): Promise<Reply> {
    const init = await initFor(settings, request)
    controller.signal.throwIfAborted()
    try {
      const response = await send(request.url, { ...init, signal: controller.signal })
      const text = await response.text()
      return { response, json: parse(text), isEmpty: !text.trim() }
    } catch (cause) {
      const message = 'The server cannot be reached, or the connection was lost.'
      throw new DataSourceError('network', message, { cause })
    }
  }

  try {
    // Not left to `fetch`, since a `headers` function may hang too.
    return await new Promise<Reply>((resolve, reject) => {
      controller.signal.addEventListener('abort', () => reject(controller.signal.reason))
      exchange().then(resolve, reject)
    })
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', abort)
  }
}

/** What `read` makes of a reply's JSON. If it throws, the failure is a `'format'`. */
export function readReply<R>({ response, json }: Reply, read: (json: unknown) => R, advice = () => ''): R {
  const { status, redirected, url } = response
  const moved = redirected ? `The request was redirected to ${url.split('?')[0]}.` : ''
  const failure = (message: string, cause?: unknown) =>
    new DataSourceError('format', `${message} ${moved}`.trim(), { status, cause })
  if (json === undefined) throw failure("The server's reply is not JSON.")
  try {
    return read(json)
  } catch (cause) {
    throw failure(`The server's reply could not be read. ${messageOf(cause)} ${advice()}`.trim(), cause)
  }
}
