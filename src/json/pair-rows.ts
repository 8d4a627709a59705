import { classOf, isObject, readQuietly, type Bean } from '../classes.js'
import { ExactNumber } from './json-text.js'
import { factsOf } from './model-facts.js'
import { WireObject, type Wire } from './wire.js'

/** What one key holds in each item, and in each piece of JSON. */
type Column = readonly [items: unknown[], sources: unknown[]]

function columnOf(key: string, items: readonly unknown[], sources: readonly Wire[]): Column {
  const held = items.map((item) => {
    const type = classOf(item)
    return readQuietly(item as Bean, (type && factsOf(type).renamed.get(key)) ?? key)
  })
  const holdsDates = held.some((value) => value instanceof Date)
  const sent = sources.map((source) => {
    const value = source instanceof WireObject ? source.get(key) : undefined
    return holdsDates && typeof value === 'string'
      ? Date.parse(value)
      : value instanceof ExactNumber
        ? value.value
        : value
  })
  return [held.map((value) => (value instanceof Date ? +value : value)), sent]
}

/** Undefined if an item is left over. Of those that tie, the order stays. */
function pairBy(
  columns: readonly Column[],
  items: readonly unknown[],
  sources: readonly Wire[],
): Wire[] | undefined {
  const signature = (side: 0 | 1, i: number) => JSON.stringify(columns.map((column) => column[side][i]))
  const waiting = new Map<string, Wire[]>()
  for (let i = sources.length; i--;)
    if (!waiting.get(signature(1, i))?.push(sources[i]!)) waiting.set(signature(1, i), [sources[i]!])
  const found = items.map((_, i) => waiting.get(signature(0, i))?.pop())
  return found.includes(undefined) ? undefined : (found as Wire[])
}

/** The JSON of each item of a list. A transform may have sorted or filtered them, so their values come before their order. */
export function sourcesOf(items: readonly unknown[], sources: readonly Wire[]): readonly Wire[] {
  const [first] = sources
  const columns: Column[] = []
  for (const key of first instanceof WireObject && items.every(isObject) ? first.keys() : []) {
    const column = columnOf(key, items, sources)
    const sent = new Set(column[1])
    if (!column[0].every((value) => sent.has(value))) continue
    const byId = sent.size === sources.length && pairBy([column], items, sources)
    if (byId) return byId
    columns.push(column)
  }
  return (
    (columns.length && pairBy(columns, items, sources)) || (items.length === sources.length ? sources : [])
  )
}
