import type { ServerErrors } from '../rules/server-errors.js'
import { isObject, type Bean } from '../classes.js'
import { DataSourceError, type FailureKind } from './data-source-error.js'

type Failure = readonly [FailureKind, string]

/** What a failure's body says. */
interface Said {
  readonly message?: unknown
  readonly errors?: unknown
}

/** What a failure is read by. */
export interface FailureContext {
  mapError?(body: unknown, response: Response): Said | undefined
  /** Whether the record's JSON has a key. */
  isProperty(key: string): boolean
  /** Whether the request said which version of the record it was about. */
  readonly isVersioned: boolean
}

const INVALID: Failure = ['invalid', 'The server did not accept the data']
const GONE: Failure = ['notFound', 'The server cannot find this. It may have been deleted']
const CONFLICT: Failure = ['conflict', 'Someone else has changed this record']
const CLASH: Failure = ['conflict', 'This conflicts with what the server holds']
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

/** The dotted path for a JSON pointer, such as `#/lines/0/quantity`. */
export function pathOfPointer(pointer: string): string {
  const text = pointer.startsWith('#') ? new URLSearchParams(`p=${pointer.slice(1)}`).get('p')! : pointer
  return text.replace(/^\//, '').replaceAll('/', '.').replaceAll('~1', '/').replaceAll('~0', '~')
}

/** The entries of problem details and of JSON:API, in a shape that `setErrors` takes. */
function withPaths(entry: unknown): unknown {
  if (!isObject(entry) || entry.path != null) return entry
  const message = entry.detail ?? entry.message ?? entry.reason ?? entry.title
  if (typeof message !== 'string') return entry
  const pointer = entry.pointer ?? (entry.source as Bean | undefined)?.pointer
  const path =
    typeof pointer === 'string'
      ? pathOfPointer(pointer).replace(/^data\.attributes\./, '')
      : (entry.field ?? entry.property ?? entry.name)
  return typeof path === 'string' ? { path, message } : message
}

/** Reads our own shape, NestJS's, problem details, and a bare list or map of messages. */
function readBody(body: unknown, response: Response, { isProperty }: FailureContext): Said {
  if (!isObject(body)) return {}
  if (Array.isArray(body)) return { errors: body }
  const errors = body.errors ?? body['invalid-params']
  const isEnvelope =
    isObject(errors) ||
    typeof (body.statusCode ?? body.status) === 'number' ||
    !!response.headers.get('content-type')?.includes('problem+json')
  const headings = ['message', 'detail', 'title', 'error'].filter((key) => body[key] != null)
  const heading = headings.find((key) => typeof body[key] === 'string')
  const message = heading && body[heading]
  const isList = Array.isArray(body.message) && (isEnvelope || !isProperty('message'))
  if (isList) return { errors: body.message }
  if (isEnvelope || (heading && !Object.keys(body).some(isProperty))) return { message, errors }
  // A map by field, in which a field may well be called `title` or `message`.
  const isMessages = ([key, value]: [string, unknown]) =>
    !heading || (isProperty(key) && (typeof value === 'string' || isObject(value)))
  const fields = Object.entries(body).filter(isMessages)
  return { message, errors: fields.length ? Object.fromEntries(fields) : undefined }
}

/** In seconds. The header holds those, or a date by the server's clock. */
function retryAfterOf({ headers }: Response): number | undefined {
  const header = headers.get('retry-after')?.trim() ?? ''
  const now = Date.parse(headers.get('date') ?? '') || Date.now()
  const seconds = /^\d+(\.\d+)?$/.test(header)
    ? +header
    : / /.test(header)
      ? (Date.parse(header) - now) / 1000
      : NaN
  return isNaN(seconds) ? undefined : Math.max(0, Math.ceil(seconds))
}

export function readFailure(response: Response, body: unknown, context: FailureContext): DataSourceError {
  const { status } = response
  const known = status === 409 && !context.isVersioned ? CLASH : FAILURES[status]
  const [kind, summary] = known ?? ['server', 'The server could not handle the request']
  let said = readBody(body, response, context)
  let cause: unknown
  try {
    said = context.mapError?.(body, response) ?? said
  } catch (error) {
    // A gateway's failure has another shape than the API's, and its status still tells what happened.
    if (body !== undefined) cause = error
  }
  const detail = typeof said.message === 'string' ? said.message.slice(0, 500) : ''
  // A refusal is written for the user. Other texts, such as "Unauthorized", only add to ours.
  const isRefusal = kind === 'invalid' || kind === 'conflict'
  const found = Array.isArray(said.errors) ? said.errors.map(withPaths) : said.errors
  const errors = isRefusal && isObject(found) ? (found as ServerErrors) : undefined
  const retryAfter = retryAfterOf(response)
  const ours = retryAfter === undefined ? summary : `The server is busy. Try again in ${retryAfter} s`
  const message =
    isRefusal && detail ? detail : `${kind === 'server' ? ours : summary} (${status}). ${detail}`
  return new DataSourceError(kind, message.trim(), { status, errors, retryAfter, cause })
}
