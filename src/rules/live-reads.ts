import { isObject } from '../classes.js'

/** The proxies that answer with a form's drafts. */
export const liveViews = new WeakSet<object>()

const isLive = (value: unknown): value is object => isObject(value) && liveViews.has(value)

/** `object`, except that one property reads as `value`. */
export function withValue(object: object, name: string, value: unknown): object {
  const live = isLive(object)
  const changed = new Proxy(object, {
    // Only a view's getters can run on a proxy: those of an instance may need its `#private` fields.
    get: (target, key, receiver: unknown): unknown =>
      key === name ? value : Reflect.get(target, key, live ? receiver : target),
  })
  if (live) liveViews.add(changed)
  return changed
}

/** Returns a function that wraps a view, so that each read of it, or of a view below it, passes through `read`. */
export function throughReader(read: (get: () => unknown) => unknown): <T>(value: T) => T {
  const wrappers = new Map<object, unknown>()
  function wrap(value: unknown): unknown {
    const isList = Array.isArray(value)
    if (isList ? !value.some(isLive) : !isLive(value)) return value
    const view = value as object
    if (!wrappers.has(view)) {
      const get = (_: object, key: PropertyKey, receiver: unknown) =>
        wrap(read(() => Reflect.get(view, key, receiver)))
      wrappers.set(view, isList ? value.map(wrap) : new Proxy(view, { get }))
    }
    return wrappers.get(view)
  }
  return wrap as <T>(value: T) => T
}
