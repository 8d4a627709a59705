import { emptyLike, sameWire, WireObject, type Wire } from './wire.js'

/**
 * How an update is sent.
 * - `'nested'`: a changed nested object goes whole, with null for each removed key.
 * - `'replace'`: the same, without those nulls. They follow if the server turns out to merge.
 * - `'merge'`: the smallest JSON merge patch.
 * - `'put'`: the whole record, by PUT.
 */
export type PatchStyle = 'nested' | 'replace' | 'merge' | 'put'

/** What turns `before` into `after`. An edited key is in it even if the two agree, as they do after a commit. */
export function patchBetween(before: WireObject, after: WireObject, style: PatchStyle): WireObject {
  if (style === 'put') return after
  const patch = emptyLike(after)
  for (const key of new Set([...after.keys(), ...before.keys(), ...(after.edited ?? [])])) {
    const [old, value = null] = [before.get(key), after.get(key)]
    const isSame = sameWire(old, value)
    if (isSame && !after.edited?.has(key)) continue
    if (style === 'replace') patch.set(key, value)
    else if (style === 'nested' || !(value instanceof WireObject && old instanceof WireObject))
      patch.set(key, withRemovals(value, old))
    else if (isSame && !value.edited) patch.set(key, value)
    else {
      const part = patchBetween(old, value, style)
      if (part.size) patch.set(key, withDiscriminator(part, value))
    }
  }
  return patch
}

/** `now`, with null for each key that only `old` has, so that a server which merges drops it. */
export function withRemovals(now: Wire, old: Wire | undefined): Wire {
  if (!(now instanceof WireObject && old instanceof WireObject)) return now
  const json = emptyLike(now)
  for (const [key, value] of now) json.set(key, withRemovals(value, old.get(key)))
  for (const key of old.keys()) if (!now.has(key)) json.set(key, null)
  return json
}

/** Whether `stored` still has a value of `before` whose key is gone from `after`. */
export function keepsRemoved(before: Wire | undefined, after: Wire, stored: Wire | undefined): boolean {
  if (!(before instanceof WireObject && after instanceof WireObject && stored instanceof WireObject))
    return false
  return [...before].some(([key, old]) =>
    after.has(key)
      ? keepsRemoved(old, after.get(key)!, stored.get(key))
      : old !== null && sameWire(old, stored.get(key)),
  )
}

/** Without it, a server could not tell which subclass the part is of. */
export function withDiscriminator(part: WireObject, whole: WireObject): WireObject {
  const key = whole.discriminator
  return key ? part.set(key, whole.get(key)!) : part
}
