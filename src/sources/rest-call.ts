import type { ServerErrors } from '../binder/server-errors.js'
import { isObject } from '../values.js'
import { DataSourceError, type FailureKind } from './data-source-error.js'
import type { Connection, RestRequest, RestSourceOptions } from './rest-options.js'

type CallSettings = Connection & Pick<RestSourceOptions, 'mapError'>
type Failure = readonly [FailureKind, string]

const INVALID: Failure = ['invalid', 'The server did not accept the data']
const GONE: Failure = ['notFound', 'The server cannot find this. It may have been deleted']
const CONFLICT: Failure = ['conflict', 'Someone else has changed this record']
const SLOW: Failure = ['timeout', 'The server did not answer in time']
const FAILURES: Readonly<Record<number, Failure>> = {
  400: INVALID,
  401: ['unauthenticated', 'You are not signed in, or your sign-in has expired'],
  403: ['forbidden', 'You do not have permission to do this'],
  404: GONE,
  408: SLOW,
  409: CONFLICT,
  410: GONE,
  412: CONFLICT,
  413: ['invalid', 'The data is too large for the server'],
  422: INVALID,
  429: ['server', 'The server has too many requests. Try again shortly'],
  504: SLOW,
}

/** The connection's headers for one request, and then `own`. */
export async function headersFor({ headers }: Connection, own: Record<string, string>): Promise<Headers> {
  const all = new Headers(typeof headers === 'function' ? await headers() : headers)
  for (const [name, value] of Object.entries(own)) all.set(name, value)
  return all
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** Reads our own shape, NestJS's, problem details, and a bare list or map of messages. */
function readFailure(body: unknown): { message?: unknown; errors?: unknown } {
  if (!isObject(body)) return {}
  if (Array.isArray(body)) return { errors: body }
  if (Array.isArray(body.message)) return { errors: body.message }
  const message = body.message ?? body.detail ?? body.title ?? body.error
  return { message, errors: body.errors ?? (message ? undefined : body) }
}

function failureOf(response: Response, body: unknown, { mapError }: CallSettings): DataSourceError {
  const { status } = response
  const [kind, summary] = FAILURES[status] ?? ['server', 'The server could not handle the request']
  let said = readFailure(body)
  let cause: unknown
  try {
    if (body !== undefined) said = mapError?.(body, response) ?? said
  } catch (error) {
    // A gateway's failure has another shape than the API's, and its status still tells what happened.
    cause = error
  }
  const detail = typeof said.message === 'string' ? said.message.slice(0, 500) : ''
  const errors = kind === 'invalid' && isObject(said.errors) ? (said.errors as ServerErrors) : undefined
  // A refusal is written for the user. Other texts, such as "Unauthorized", only add to ours.
  const isWhole = detail && (kind === 'invalid' || kind === 'conflict')
  const message = isWhole ? detail : `${summary} (${status}). ${detail}`.trim()
  return new DataSourceError(kind, message, { status, errors, cause })
}

/** Sends a request, and gives `read` its JSON. An abort rejects with the signal's reason, as `fetch` does. */
export async function call<R>(
  settings: CallSettings,
  { action, method, url, headers, body }: RestRequest,
  signal: AbortSignal | undefined,
  read: (body: unknown, response: Response) => R,
): Promise<R> {
  signal?.throwIfAborted()
  const { timeout = 30_000, fetch: send = fetch } = settings
  const controller = new AbortController()
  const abort = () => controller.abort(signal!.reason)
  const giveUp = () =>
    controller.abort(new DataSourceError('timeout', `The server did not answer within ${timeout / 1000} s.`))
  const timer = timeout > 0 && timeout < 2 ** 31 ? setTimeout(giveUp, timeout) : undefined
  signal?.addEventListener('abort', abort)

  async function exchange(): Promise<R> {
    const own = {
      accept: 'application/json',
      ...(body && { 'content-type': 'application/json' }),
      ...headers,
    }
    const all = await headersFor(settings, own).catch((cause: unknown) => {
      if (cause instanceof DataSourceError) throw cause
      const message = `The request's headers could not be made. ${cause instanceof Error ? cause.message : ''}`
      throw new DataSourceError('unauthenticated', message.trim(), { cause })
    })
    controller.signal.throwIfAborted()
    const init = { method, headers: all, body: body && JSON.stringify(body), signal: controller.signal }
    let response: Response
    let json: unknown
    try {
      response = await send(url, init)
      json = parse(await response.text())
    } catch (cause) {
      const message = 'The server cannot be reached, or the connection was lost.'
      throw new DataSourceError('network', message, { cause })
    }
    const { ok, status } = response
    if (!ok) throw failureOf(response, json, settings)
    // A login page with status 200 must not pass for a deletion.
    const isPage = response.headers.get('content-type')?.includes('html')
    if (json === undefined && status !== 204 && (action !== 'remove' || isPage))
      throw new DataSourceError('format', "The server's reply is not JSON.", { status })
    try {
      return read(json, response)
    } catch (cause) {
      const message = `The server's reply could not be read. ${cause instanceof Error ? cause.message : ''}`
      throw new DataSourceError('format', message.trim(), { status, cause })
    }
  }

  try {
    // Not left to `fetch`, since a `headers` function may hang too.
    return await new Promise<R>((resolve, reject) => {
      controller.signal.addEventListener('abort', () => reject(controller.signal.reason))
      exchange().then(resolve, reject)
    })
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', abort)
  }
}
