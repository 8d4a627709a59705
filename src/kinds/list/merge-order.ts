/** `primary`, with each extra of `secondary` after the nearest thing before it that both have. */
export function mergeOrder<T>(
  primary: readonly T[],
  secondary: readonly T[],
  isExtra: (item: T) => boolean,
): T[] {
  const shared = new Set(primary)
  const followers = new Map<T | undefined, T[]>()
  let anchor: T | undefined
  for (const item of secondary) {
    if (shared.has(item)) anchor = item
    else if (!isExtra(item)) continue
    else if (followers.has(anchor)) followers.get(anchor)!.push(item)
    else followers.set(anchor, [item])
  }
  const woven = followers.get(undefined) ?? []
  for (const item of primary) {
    woven.push(item)
    followers.get(item)?.forEach((extra) => woven.push(extra))
  }
  return woven
}
