import { toRaw } from 'vue'
import { callQuietly, isObject, type Bean } from './classes.js'

export const NONE: readonly never[] = Object.freeze([])

export function isPlain(value: unknown): value is Bean {
  const prototype: unknown = isObject(value) && Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null
}

/** Null, undefined or `''`. */
export const isBlank = (value: unknown): value is null | undefined | '' => value == null || value === ''

/** Blank, or a collection with nothing in it. */
export const isEmpty = (value: unknown): boolean =>
  isBlank(value) || (Array.isArray(value) && !value.length) || (value instanceof Set && !value.size)

/**
 * Equality by value for dates, arrays, sets and plain objects. Another class's instance may hide its state, so it
 * equals only what its `equals` method accepts, or one with the same JSON and the same number or properties.
 */
export function sameValue(a: unknown, b: unknown, open?: unknown[]): boolean {
  if (a === b || Object.is(a, b)) return true
  if (!isObject(a) || !isObject(b)) return false
  if (toRaw(a) === toRaw(b)) return true
  if (a instanceof Date) return b instanceof Date && Object.is(+a, +b)
  // In a cycle, or too deep to follow, "different" is the answer that loses no edit.
  if (open && (open.length > 100 || open.includes(a))) return false
  const trail = [...(open ?? []), a]
  const same = (x: unknown, y: unknown) => sameValue(x, y, trail)
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((x, i) => same(x, b[i]))
  if (a instanceof Set) {
    if (!(b instanceof Set) || a.size !== b.size) return false
    const unmatched = [...b].filter((y) => !a.has(y))
    return [...a].every((x) => b.has(x) || unmatched.some((y, i) => same(x, y) && unmatched.splice(i, 1)))
  }
  if (!isPlain(a) || !isPlain(b)) {
    if (a.constructor !== b.constructor) return false
    if (typeof a.equals === 'function') return a.equals(b) === true
    const json = callQuietly(a, 'toJSON')
    if (json == null || !same(json, callQuietly(b, 'toJSON'))) return false
    const primitive = callQuietly(a, 'valueOf')
    if (primitive != null && !isObject(primitive)) return primitive === callQuietly(b, 'valueOf')
  }
  const keys = Object.keys(a)
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && same(a[key], b[key]))
  )
}

/** A date, array or set of one's own, holding the same things. Changing it in place cannot reach the model. */
export function copyContainer<V>(value: V): V {
  if (!isObject(value)) return value
  if (value.constructor === Date) return new Date(+value) as V
  if (Array.isArray(value)) return value.slice() as V
  return value.constructor === Set ? (new Set(value as unknown as Set<unknown>) as V) : value
}

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Bean | null | undefined)?.then === 'function'

/** Whether two objects hold the same data, whatever their classes: a record, and a server's newer copy of it. */
export function sameData(
  first: unknown,
  second: unknown,
  skips?: (name: string, firstValue: unknown) => boolean,
): boolean {
  const seen = new Map<unknown, Set<unknown>>()
  // A work list, since a record may be nested deeper than the stack allows.
  const pairs = [[first, second]]
  for (const [a, b] of pairs) {
    if (!isObject(a) || !isObject(b)) {
      if (!Object.is(a ?? null, b ?? null)) return false
    } else if (toRaw(a) !== toRaw(b) && !seen.get(a)?.has(b)) {
      if (Array.isArray(a) && a.length !== b.length) return false
      const keys = new Set([...Object.keys(a), ...Object.keys(b)])
      if (keys.size) seen.set(a, (seen.get(a) ?? new Set()).add(b))
      else if (!sameValue(a, b)) return false
      for (const key of keys) if (!skips?.(key, a[key])) pairs.push([a[key], b[key]])
    }
  }
  return true
}
