import { callQuietly, isObject, type Bean } from '../classes.js'

/** Any value in words. An object with no `toString` of its own reads as its parts, and not as "[object Object]". */
export function textOf(value: unknown, depth = 0): string {
  const own = isObject(value) ? callQuietly(value, 'toString') : String(value ?? '')
  if (typeof own === 'string' && !(isObject(value) && own.includes('[object '))) return own
  if (depth > 3) return ''
  const data = callQuietly(value as Bean, 'toJSON') ?? value
  const parts = !isObject(data)
    ? [data]
    : Symbol.iterator in data
      ? [...(data as Iterable<unknown>)]
      : Object.values(data)
  return parts
    .map((part) => textOf(part, depth + 1))
    .filter(Boolean)
    .join(', ')
}
