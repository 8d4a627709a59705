import { accessorsOf, isObject } from '../classes.js'
import { sameValue } from '../values.js'

/**
 * Whether two snapshots hold the same. Unlike `sameValue`, it looks inside the instances of a class. Unlike
 * `sameData`, it reads their accessors, and tells one class from another and null from undefined.
 */
export function sameContent(a: unknown, b: unknown, seen = new Map<unknown, unknown>()): boolean {
  if (sameValue(a, b) || (seen.has(a) && seen.get(a) === b)) return true
  // Each copy has arrow functions of its own.
  if (typeof a === 'function') return typeof b === 'function'
  if (!isObject(a) || !isObject(b) || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false
  seen.set(a, b)
  const settable = [...accessorsOf(Object.getPrototypeOf(a) as object | null)].filter(([, { set }]) => set)
  const keys = [...Object.keys({ ...a, ...b }), ...settable.map(([key]) => key)]
  try {
    // An object with no keys, such as a File, hides what it holds.
    return keys.length > 0 && keys.every((key) => sameContent(a[key], b[key], seen))
  } catch {
    // A getter that throws leaves the question open, and an event too many does less harm than one too few.
    return false
  }
}
