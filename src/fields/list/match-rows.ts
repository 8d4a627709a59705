import { toRaw } from 'vue'
import type { Bean } from '../../scan/classes.js'
import { isObject } from '../../values.js'
import type { Row } from './row.js'

/** The value of an item's key property, if it has one. */
export function keyOf(item: unknown, key: string): unknown {
  const value = isObject(item) ? (item as Bean)[key] : undefined
  return value === '' ? undefined : (value ?? undefined)
}

/** Finds the places of rows in a new array: by the item itself, or else by its key. The result is sparse. */
export function matchRows(
  rows: readonly Row[],
  items: readonly unknown[],
  itemOf: (row: Row) => unknown,
  key: string,
): (Row | undefined)[] {
  const matched: (Row | undefined)[] = []
  const taken = new Set<Row>()
  for (const identify of [toRaw, (item: unknown) => keyOf(item, key)]) {
    const waiting = new Map<unknown, Row[]>()
    // Backwards, so that of equal values the first gets the first place.
    for (const row of rows.toReversed()) {
      const id = taken.has(row) ? undefined : identify(itemOf(row))
      if (id === undefined) continue
      if (waiting.has(id)) waiting.get(id)!.push(row)
      else waiting.set(id, [row])
    }
    if (!waiting.size) continue
    items.forEach((item, i) => {
      const row = matched[i] ? undefined : waiting.get(identify(item))?.pop()
      if (row) taken.add((matched[i] = row))
    })
  }
  return matched
}
