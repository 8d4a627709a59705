function refuse(): never {
  throw new TypeError('This map is read-only. Copy it with new Map(map) to change it.')
}

/** `Object.freeze` does not reach a map's entries. */
export function frozenMap<K, V>(entries: Iterable<readonly [K, V]>): ReadonlyMap<K, V> {
  const locked = { value: refuse }
  return Object.freeze(
    Object.defineProperties(new Map(entries), { set: locked, delete: locked, clear: locked }),
  )
}
