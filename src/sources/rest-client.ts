import type { Bean } from '../classes.js'
import type { CallOptions, Id } from './data-source.js'
import { DataSourceError } from './data-source-error.js'
import { adviceFor } from './dialects/built-in.js'
import { readFailure } from './read-failure.js'
import { call, type Reply } from './rest-call.js'
import type { RestSourceOptions } from './rest-options.js'
import type { RestRequest } from './rest-request.js'

type Request = Omit<RestRequest, 'headers'> & Partial<Pick<RestRequest, 'headers'>>

const segmentsOf = (url: string) => url.split(/[?#]/)[0]!.split('/').filter(Boolean)

/** Enough for every form that may still be open. */
const MOST_REQUEST_IDS = 200

/** Addresses the requests of one collection, sends them, and turns a failing status into an error. */
export class RestClient {
  readonly base: string
  #slash: string
  readonly #fixed: string
  /** By request id: how many tries were refused, and whether the server may have carried one out. */
  readonly #tries = new Map<string, { refused: number; mayBeDone?: boolean }>()

  constructor(
    private readonly settings: RestSourceOptions<never>,
    private readonly isProperty: (key: string) => boolean,
  ) {
    ;[, this.base = '', this.#slash = '', this.#fixed = ''] = /^(.*?)(\/?)(?:\?(.*))?$/s.exec(settings.url)!
  }

  urlOf(path?: Id, parameters: URLSearchParams | Bean = {}): string {
    const all = new URLSearchParams(this.#fixed)
    const added = parameters instanceof URLSearchParams ? parameters : Object.entries(parameters)
    for (const [name, value] of added) if (value != null) all.append(name, String(value))
    const query = String(all)
    const below = path === undefined ? '' : `/${encodeURIComponent(path)}`
    return `${this.base}${below}${this.#slash}${query && `?${query}`}`
  }

  /** The id in the address of one of our records. Nothing else is taken from it, so our headers go to no other host. */
  idIn(url: string): string | undefined {
    const segments = segmentsOf(url)
    const id = segments.at(-2) === segmentsOf(this.base).at(-1) && segments.at(-1)!.replace(/\.json$/, '')
    return id ? new URLSearchParams(`id=${id.replace(/[+&]/g, encodeURIComponent)}`).get('id')! : undefined
  }

  /** Whether an address is that of the collection, or of one of its records. */
  owns(url: string): boolean {
    return segmentsOf(url).slice(-2).includes(segmentsOf(this.base).at(-1)!)
  }

  async send(given: Request, { signal, requestId }: CallOptions = {}): Promise<Reply> {
    const { settings } = this
    const tries =
      given.method === 'POST' && settings.idempotencyKey !== false && requestId && this.#triesOf(requestId)
    const key = tries && (tries.refused ? `${requestId}-${tries.refused}` : requestId)
    const request = { ...given, headers: { ...(key && { 'idempotency-key': key }), ...given.headers } }
    const mapped = settings.mapRequest?.(request)
    const headers = { ...request.headers, ...mapped?.headers }
    let status = 0
    try {
      const reply = await call(settings, { ...request, ...mapped, headers }, signal)
      status = reply.response.status
      if (!reply.response.ok) throw this.#failureOf(reply, request)
      if (given.action === 'list') this.#learnSlash(reply.response)
      return reply
    } finally {
      // A strict server refuses a corrected body under the old key. But a new key after a lost reply would save twice.
      const isRefused = status >= 400 && status < 500 && status !== 408
      if (tries && !isRefused) tries.mayBeDone = true
      else if (tries && !tries.mayBeDone) tries.refused++
    }
  }

  #triesOf(requestId: string) {
    const tries = this.#tries.get(requestId) ?? { refused: 0 }
    this.#tries.set(requestId, tries)
    if (this.#tries.size > MOST_REQUEST_IDS) this.#tries.delete(this.#tries.keys().next().value!)
    return tries
  }

  #failureOf({ response, json }: Reply, { action, version, headers }: RestRequest): DataSourceError {
    const { settings, isProperty } = this
    const isVersioned = version != null || action === 'batch' || 'if-match' in headers
    const error = readFailure(response, json, { mapError: settings.mapError, isProperty, isVersioned })
    if (action !== 'list' || error.kind !== 'invalid') return error
    // A list has no fields to show these on, and Feathers refuses the parameters of any other dialect.
    const isFeathers = typeof (json as Bean | undefined)?.className === 'string'
    const advice = isFeathers && !/[?&]%24/.test(response.url) ? adviceFor(json, response) : ''
    const details = Array.isArray(error.errors) ? (error.errors as Bean[]).filter((entry) => entry?.path) : []
    const more = details.map(({ path, message }) => `${String(path)}: ${String(message)}`).join('; ')
    if (!advice && !more) return error
    const message = `The server refused the query (${more || error.message}). ${advice}`.trim()
    return new DataSourceError('invalid', message, {
      status: error.status,
      errors: error.errors,
      cause: error,
    })
  }

  /** Django redirects to the address with a slash, which turns a POST into a GET. */
  #learnSlash({ redirected, url }: Response): void {
    if (redirected && url.split('?')[0]!.endsWith(`${this.base}/`)) this.#slash = '/'
  }
}
