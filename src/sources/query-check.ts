import { isObject, readQuietly } from '../classes.js'
import { folded } from '../convert/folded.js'
import { originOf, toPlain } from '../json/wire.js'
import { Contradiction } from './data-source-error.js'
import type { Filter, Page, Query } from './data-source.js'
import type { RestRecords } from './rest-records.js'
import { comparing, testFor, valueKindOf } from './run-query.js'

/** Lists the same page again, with other conditions. */
export type Relist<T> = (changed: Partial<Query>) => Promise<Page<T>>

const NONSENSE = 'zqxjkvwqzx7319'

/** As a database may see a text. */
const loosely = (value: unknown) => (typeof value === 'string' ? folded(value).trim() : value)

const ignores = (what: string) =>
  new Contradiction(
    `The server ignores ${what}. Turn that on there, or say in the source's "capabilities" that it cannot.`,
  )

/**
 * Notices a reply that contradicts its query. A server has its own collation and its own idea of a match, so a reply
 * that only looks wrong is tested by a second query, which must give another answer.
 */
export class QueryCheck<T extends object> {
  /** What the server has been seen to do. */
  readonly #proven = new Set<string>()

  constructor(private readonly records: RestRecords<T>) {}

  async check(query: Query, page: Page<T>, relist: Relist<T>): Promise<void> {
    const { filters = [], search, sort } = query
    const idsOf = ({ items, total }: Page<T>) =>
      [total, ...items.map((item) => readQuietly(item, this.records.key))].join()
    const prove = async (what: string, changed: Partial<Query>) => {
      if (this.#proven.has(what)) return
      if (idsOf(await relist(changed)) === idsOf(page)) throw ignores(what)
      this.#proven.add(what)
    }

    for (const filter of filters) {
      const { property, operator } = filter
      const what = `the filter "${operator}" on ${property}`
      const matches = this.#testFor(filter, filters)
      const stray = this.#valuesOf(page, property).find(({ value }) => !matches(value))
      if (!stray && page.total) this.#proven.add(`matches for ${property}`)
      if (!stray) continue
      await prove(what, { filters: filters.filter((other) => other !== filter) })
      // Numbers and ids leave no room for another opinion.
      if (operator !== 'contains' && (operator === 'in' || this.#isNumber(property, stray.value)))
        throw new Contradiction(
          `The server misreads ${what}: it sent a record with ${String(stray.value)}. It may be comparing numbers as text.`,
        )
    }
    if (!page.total && filters.length && !search) await this.#checkEmpty(filters, relist)
    if (search && page.items.some((item) => !mentions(item, search)))
      await prove('the search', { search: NONSENSE })
    if (!sort) return
    const { property, descending } = sort
    const values = this.#valuesOf(page, property).flatMap(({ value }) => value ?? [])
    const isSorted = (compare: (a: unknown, b: unknown) => number) =>
      values.every((value, i) => !i || compare(values[i - 1], value) * (descending ? -1 : 1) <= 0)
    const compare = comparing(valueKindOf(this.records.type, property))
    if (isSorted(compare) || isSorted((a, b) => compare(loosely(a), loosely(b)))) return
    await prove(`the sort by ${property}`, { sort: { property, descending: !descending } })
    if (
      this.#isNumber(property, values[0]) &&
      isSorted((a, b) => Number(String(a) > String(b)) - Number(String(a) < String(b)))
    )
      throw new Contradiction(
        `The server sorts ${property} as text, so that 10 comes before 9. Store it as a number, or name only the other properties in capabilities.sort.`,
      )
  }

  /** A server that compares a URL's text with a stored number finds nothing, and says no more. */
  async #checkEmpty(filters: readonly Filter[], relist: Relist<T>): Promise<void> {
    const doubted = filters.filter(
      ({ property, value }) =>
        !this.#proven.has(`matches for ${property}`) &&
        [value].flat().some((each) => typeof each !== 'string' || this.#isNumber(property, each)),
    )
    if (!doubted.length) return
    const { items } = await relist({ filters: [], sort: undefined, offset: 0 })
    const tests = filters.map((filter) => [filter.property, testFor(this.records.type, filter)] as const)
    const matches = (item: T) =>
      tests.every(([name, test]) =>
        this.#valuesOf({ items: [item], total: 1 }, name).some(({ value }) => test(value)),
      )
    // Asked again, since the record may be new.
    if (items.some(matches) && !(await relist({})).total) {
      const names = doubted.map(({ property }) => property).join(' and ')
      throw new Contradiction(
        `The server misreads the filter on ${names}: it finds nothing, though a record matches. Have it convert the query's text to the property's type.`,
      )
    }
  }

  /** Of the records that came with the property, and with one value in it. */
  #valuesOf({ items }: Page<T>, property: string): { value: unknown }[] {
    return items
      .filter((item) => originOf(item)?.json.has(this.records.onWire(property)))
      .map((item) => ({ value: readQuietly(item, property) }))
      .filter(({ value }) => !isObject(value) || value instanceof Date)
  }

  #isNumber(property: string, value: unknown): boolean {
    return (
      typeof value === 'number' || (value != null && valueKindOf(this.records.type, property) === 'decimal')
    )
  }

  /** Lenient, as a database may ignore case and accents, and a transform may round the filter's value. */
  #testFor(filter: Filter, filters: readonly Filter[]): (held: unknown) => boolean {
    const { records } = this
    const { property } = filter
    const each = (convert: (value: unknown) => unknown) =>
      testFor(records.type, {
        ...filter,
        value: Array.isArray(filter.value) ? filter.value.map(convert) : convert(filter.value),
      })
    const sentAndRead = (value: unknown) => {
      try {
        return readQuietly(
          records.instanceOf({ [records.onWire(property)]: records.filterValue(property, value, filters) }),
          property,
        )
      } catch {
        return value
      }
    }
    const [exact, loose] = [each((value) => value), each(loosely)]
    let rounded: typeof exact | undefined
    return (held) => exact(held) || loose(loosely(held)) || (rounded ??= each(sentAndRead))(held)
  }
}

function mentions(item: object, search: string): boolean {
  const json = originOf(item)?.json
  const texts: unknown[] = []
  JSON.stringify(json && toPlain(json), (_, value: unknown) => (isObject(value) || texts.push(value), value))
  const text = folded(texts.join(' '))
  return folded(search)
    .split(/\s+/)
    .every((word) => text.includes(word))
}
