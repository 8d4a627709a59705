import { kindOf, stateOf } from '../access/field.js'
import { readQuietly } from '../classes.js'
import { storedDate } from '../convert/stored-date.js'
import { candidateInstants, DAY, instantAt } from '../convert/wall-clock.js'
import type { Field } from '../fields/field.js'
import { canFilter } from '../sources/capabilities.js'
import type { DataSource, Filter, Page, Query } from '../sources/data-source.js'

/** A filter as someone set it on a column. What the source is asked depends on how the column's values are stored. */
export interface ShownFilter extends Filter {
  /** The column's field, and a date's text in it. */
  readonly shown?: { readonly field: Field; readonly text: string }
}

/** One end of a range of days, in a column that shows a UTC midnight as that day and any other instant as a local day. */
interface DayBound {
  /** Leaves out no record that shows within the range. */
  readonly wide: number
  /** Does too, if there are no records in the `rim`. */
  readonly narrow: number
  readonly rim: readonly [number, number]
  /** The instants within the wide bound that show as another day. */
  readonly strays?: readonly [number, number]
}

const MINUTE = 60_000

/** The first instant at which a zone's clocks show a time, or are past it. */
const firstInstant = (wall: number, zone?: string) =>
  instantAt(wall, zone) ?? candidateInstants(wall, zone)[0]!

function dayBound(day: number, operator: Filter['operator']): DayBound | undefined {
  const utc = operator === 'gte' ? day : day + DAY
  const local = firstInstant(utc)
  if (operator === 'lte')
    return local > utc
      ? { wide: local - 1, narrow: utc - 1, rim: [utc + 1, local - 1], strays: [utc, utc] }
      : undefined
  if (local > utc) return { wide: utc, narrow: local, rim: [utc, utc], strays: [utc + 1, local - 1] }
  return local < utc ? { wide: local, narrow: utc, rim: [local, utc - 1] } : undefined
}

/** Lists the records that the columns show as matching, through the operators that every source has. */
export class ShownQuery<T extends object> {
  /** By property: a stored date with a time if there is one, and whether any value is missing. */
  readonly #seen = new Map<string, { example?: unknown; hasNull?: boolean }>()
  #sampled = false

  constructor(
    private readonly source: DataSource<T>,
    private readonly properties: readonly string[],
  ) {}

  async list(query: Query, signal: AbortSignal): Promise<Page<T>> {
    const given: readonly ShownFilter[] = query.filters ?? []
    const list = async (changed: Partial<Query>) =>
      this.#note(await this.source.list({ ...query, ...changed }, { signal }))
    if (!given.some(({ shown }) => shown)) return list({})
    if (!this.#sampled) await list({ search: undefined, filters: [], offset: 0 })

    const filters = given.map((filter) => this.#asStored(filter))
    const isShown = (item: T) => given.every((filter) => showsWithin(filter, item))
    let strays = 0
    for (const [index, filter] of given.entries()) {
      const bound = this.#dayBound(filter)
      if (!bound) continue
      const at = (operator: Filter['operator'], time: number) => this.#instant({ ...filter, operator }, time)
      const count = async ([from, to]: readonly [number, number], within: boolean) => {
        const others = filters.filter(({ property }) => property !== filter.property)
        const { items, total } = await list({
          filters: [...others, at('gte', from), at('lte', to)],
          offset: 0,
        })
        return items.some((item) => showsWithin(filter, item) === within) ? total : 0
      }
      const isWide = await count(bound.rim, true)
      filters[index] = at(filter.operator, isWide ? bound.wide : bound.narrow)
      if (isWide && bound.strays) strays += await count(bound.strays, false)
    }
    if (!strays) return list({ filters })

    // The column holds both days and instants, which no one range tells apart.
    const end = query.offset + query.limit
    const found: T[] = []
    for (let offset = 0; ;) {
      const { items, total } = await list({ filters, offset, limit: Math.max(query.limit, 100) })
      found.push(...items.filter(isShown))
      offset += items.length
      const isAll = !items.length || offset >= total
      if (isAll || found.length >= end)
        return { items: found.slice(query.offset, end), total: isAll ? found.length : total - strays }
    }
  }

  #note(page: Page<T>): Page<T> {
    this.#sampled ||= page.items.length > 0
    for (const property of this.properties) {
      const seen = this.#seen.get(property) ?? {}
      this.#seen.set(property, seen)
      for (const value of page.items.map((item) => readQuietly(item, property))) {
        seen.hasNull ||= value == null
        if (storedDate(value)?.rewrite) seen.example = value
      }
    }
    return page
  }

  #asStored(filter: ShownFilter): Filter {
    const { shown, ...plain } = filter
    const { property, operator } = filter
    if (!shown) return plain
    const { field, text } = shown
    const { example, hasNull } = this.#seen.get(property) ?? {}
    // A missing value shows as "No".
    if (kindOf(field).toggles)
      return hasNull && canFilter(this.source, property, 'in')
        ? { property, operator: 'in', value: [false, null] }
        : plain
    const isDay = kindOf(field).moment === 'day'
    const isText = field.options.as === 'string'
    if (isDay && isText && !example) return plain
    const start = storedDate(text)!.time
    const wall = operator === 'gte' ? start : start + (isDay ? DAY : MINUTE)
    const before = operator === 'gte' ? 0 : 1
    const stored = isText ? storedDate(example) : undefined
    if (stored?.floating) return { ...plain, value: stored.rewrite!(wall - before) }
    const bound = isDay && !field.options.timeZone ? dayBound(start, operator) : undefined
    return this.#instant(filter, bound?.wide ?? firstInstant(wall, field.options.timeZone) - before)
  }

  #instant({ property, operator, shown }: ShownFilter, time: number): Filter {
    const date = new Date(time)
    return { property, operator, value: shown!.field.options.as === 'string' ? date.toISOString() : date }
  }

  #dayBound({ property, operator, shown }: ShownFilter): DayBound | undefined {
    if (!shown || kindOf(shown.field).moment !== 'day' || shown.field.options.timeZone) return undefined
    const holdsInstants =
      shown.field.options.as !== 'string' || storedDate(this.#seen.get(property)?.example)?.floating === false
    const hasRanges = canFilter(this.source, property, 'gte') && canFilter(this.source, property, 'lte')
    return holdsInstants && hasRanges ? dayBound(storedDate(shown.text)!.time, operator) : undefined
  }
}

function showsWithin({ property, operator, shown }: ShownFilter, item: object): boolean {
  if (!shown || kindOf(shown.field).moment !== 'day') return true
  const day = stateOf(shown.field).format(readQuietly(item, property))
  return operator === 'gte' ? day >= shown.text : day <= shown.text
}
