/** Builds a result on first use and keeps it by key, because an `Intl` object is slow to make. */
export function cached<K, V>(build: (key: K) => V): (key: K) => V {
  const results = new Map<K, V>()
  return (key) => {
    if (!results.has(key)) results.set(key, build(key))
    return results.get(key) as V
  }
}
