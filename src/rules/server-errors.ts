import { isObject } from '../classes.js'
import { isPlain } from '../values.js'

/** One of class-validator's `ValidationError`s, also after a trip through JSON. */
interface PropertyError {
  readonly property?: string
  readonly constraints?: Readonly<Record<string, string>>
  readonly children?: readonly PropertyError[]
}

type ErrorList = readonly (string | PropertyError | { readonly path: string; readonly message: string })[]

interface ErrorsByPath {
  readonly [path: string]:
    string | ErrorsByPath | readonly (string | ErrorsByPath | null)[] | null | undefined
}

/**
 * Messages by the path of their field (the form's own is empty), class-validator's `ValidationError[]`, or the body
 * of NestJS's 400 response.
 */
export type ServerErrors =
  | ErrorsByPath
  | ErrorList
  | { readonly statusCode: number; readonly message: string | ErrorList; readonly error?: string }

export interface PathMessage {
  /** Undefined when only the wording of the message tells. */
  readonly path?: string
  readonly message: string
}

type Data = Readonly<Record<string, unknown>>

/** Where HTTP clients put a response in the error that they throw, and where servers put the messages in that. */
const CARRIERS = ['response', 'data', 'body', 'errors']
const MAX_DEPTH = 200

const below = (path: string, name: unknown) => (path ? `${path}.${String(name)}` : String(name))

function all(parts: (PathMessage[] | undefined)[]): PathMessage[] | undefined {
  return parts.includes(undefined) ? undefined : (parts as PathMessage[][]).flat()
}

function readByPath(value: unknown, path = '', above: unknown[] = []): PathMessage[] | undefined {
  if (value == null || value === '') return []
  if (typeof value === 'string') return [{ path, message: value }]
  if (!(Array.isArray(value) || isPlain(value)) || above.includes(value) || above.length > MAX_DEPTH) return
  return all(
    Object.entries(value).map(([key, part]) => {
      const isOneOfSeveral = Array.isArray(value) && typeof part === 'string'
      return readByPath(part, isOneOfSeveral ? path : below(path, key), [...above, value])
    }),
  )
}

function readList(list: unknown, parent = '', depth = 0): PathMessage[] | undefined {
  if (!Array.isArray(list) || depth > MAX_DEPTH) return
  return all(
    list.map((entry: unknown) => {
      if (typeof entry === 'string') return [{ message: entry }]
      if (!isObject(entry) || entry instanceof Error) return
      const { path, message, property, constraints, children } = entry as Data
      if (typeof message === 'string' && path != null) return [{ path: [path].flat().join('.'), message }]
      if (!constraints && !children) return
      const own = property == null ? parent : below(parent, property)
      return all([
        readByPath(Object.values(constraints ?? {}), own),
        readList(children ?? [], own, depth + 1),
      ])
    }),
  )
}

function readBody({ statusCode, message }: Data): PathMessage[] | undefined {
  if (typeof statusCode === 'number') return readList([message].flat())
}

/**
 * The messages in what a save threw, if it is a verdict on the data and not some other failure. Any JSON could pass
 * for messages by path, so a response counts as that only if `isField` knows one of its paths.
 */
export function findServerErrors(
  thrown: unknown,
  isField: (path: string) => boolean,
  route: string[] = [],
): PathMessage[] | undefined {
  if (!isObject(thrown) || route.length > 3) return
  const declared = !route.length || route.at(-1) === 'errors'
  const some = (found?: PathMessage[]) => (found?.length ? found : undefined)
  if (Array.isArray(thrown)) {
    return declared || thrown.every(isObject) ? some(readList(thrown)) : undefined
  }
  const data = thrown as Data
  for (const key of CARRIERS) {
    // A model may have a nested object of that name.
    const found = !(isPlain(data) && isField(key)) && findServerErrors(data[key], isField, [...route, key])
    if (found) return found
  }
  if (!isPlain(data)) return
  if (data.statusCode === 400 || data.statusCode === 422) return some(readBody(data))
  if (route.at(-1) !== 'errors' && (typeof data.message === 'string' || data.error)) return
  const found = some(readByPath(data))
  const unwrapped = declared && !CARRIERS.some((key) => isObject(data[key]))
  return unwrapped || found?.some(({ path }) => path && isField(path)) ? found : undefined
}

/** The messages in what was given to `setErrors`. Undefined if it has none of the shapes that we know. */
export function readServerErrors(
  errors: unknown,
  isField: (path: string) => boolean,
): PathMessage[] | undefined {
  if (!isObject(errors)) return
  if (Array.isArray(errors)) return readList(errors)
  return findServerErrors(errors, isField) ?? readBody(errors as Data) ?? readByPath(errors)
}
