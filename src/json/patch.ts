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

/** For each value that an edit changed, whether `stored` shows a change. Undefined for one that a server never shows. */
export function effectsOf(
  before: Wire | undefined,
  after: Wire | undefined,
  stored: Wire | undefined,
): (boolean | undefined)[] {
  if (sameWire(before, after)) return []
  if (after instanceof WireObject && stored instanceof WireObject) {
    const old = before instanceof WireObject ? before : new WireObject()
    const keys = [...new Set([...old.keys(), ...after.keys()])]
    return keys.flatMap((key) => effectsOf(old.get(key), after.get(key), stored.get(key)))
  }
  // What a list's copy lacked may have been there all along.
  return [
    before !== undefined
      ? !sameWire(stored, before)
      : stored === undefined
        ? undefined
        : sameWire(stored, after),
  ]
}

/** `now` with the keys of `whole` that `part` lacked, so that sending its objects whole erases nothing. */
export function completed(
  now: WireObject,
  part: WireObject,
  whole: WireObject,
  isSentWhole: boolean,
): WireObject {
  const json = emptyLike(now)
  for (const [key, value] of now) {
    const [old, all] = [part.get(key), whole.get(key)]
    const isNested = value instanceof WireObject && old instanceof WireObject && all instanceof WireObject
    json.set(key, isNested ? completed(value, old, all, true) : value)
  }
  for (const [key, value] of isSentWhole ? whole : [])
    if (!now.has(key) && !part.has(key)) json.set(key, value)
  return json
}

/** Without it, a server could not tell which subclass the part is of. */
export function withDiscriminator(part: WireObject, whole: WireObject): WireObject {
  const key = whole.discriminator
  return key ? part.set(key, whole.get(key)!) : part
}
