import { originOf } from '../json/wire.js'
import type { Bean } from '../classes.js'
import { canFilter, canSearch, canSort } from './capabilities.js'
import type { CallOptions, Filter, Page, Query } from './data-source.js'
import { Contradiction, DataSourceError } from './data-source-error.js'
import { adviceFor } from './dialects/built-in.js'
import type { QueryPart } from './dialects/dialect.js'
import { bigintAsText, own } from './dialects/own.js'
import { Paging, type ServerPage } from './paging.js'
import { QueryCheck } from './query-check.js'
import { readReply } from './rest-call.js'
import type { RestClient } from './rest-client.js'
import type { RestSourceOptions } from './rest-options.js'
import type { RestRecords } from './rest-records.js'
import { checkPaging, runQuery, testFor, valueKindOf } from './run-query.js'

/** How many records to ask for at a time, when all are needed. */
const LARGE_PAGE = 1000

/** The server does not count its records, so its pages are of no use. */
class Uncounted extends Error {}

function asListed<T extends object>(item: T): T {
  const origin = originOf(item)
  if (origin) origin.isListed = true
  return item
}

/** Answers a query: by the server as far as it can, and for the rest in the browser. */
export class RestList<T extends object> {
  readonly #idOf = (item: T) => String((item as Bean)[this.records.key])
  readonly #paging = new Paging(this.#idOf)
  readonly #check: QueryCheck<T>
  #pages: boolean

  constructor(
    private readonly client: RestClient,
    private readonly records: RestRecords<T>,
    private readonly settings: RestSourceOptions<never>,
    /** Whether the source's own hooks, and not a dialect's, make the query and read the page. */
    private readonly hooked: { readonly query: boolean; readonly page: boolean },
  ) {
    this.#check = new QueryCheck(records)
    this.#pages = !settings.inBrowser?.({ operator: 'page' })
  }

  async list(query: Query, how?: CallOptions): Promise<Page<T>> {
    how?.signal?.throwIfAborted()
    this.#checkAsked(query)
    // An empty list of values would vanish from most URLs.
    if (query.filters?.some(({ operator, value }) => operator === 'in' && !(value as unknown[]).length))
      return { items: [], total: 0 }
    const [remote, local] = this.#split(query)
    const parts = this.#inParts(remote)
    if (parts.length === 1 && !local.search && !local.sort && !local.filters?.length)
      return this.#checked(remote, how)
    const pages = await Promise.all(
      parts.map((part) => this.#checked({ ...part, offset: 0, limit: Infinity }, how)),
    )
    const found = new Map(pages.flatMap(({ items }) => items).map((item) => [this.#idOf(item), item as Bean]))
    const rest = parts.length > 1 ? { ...local, sort: query.sort } : local
    const all = runQuery(this.records.type, found.values(), rest, this.records.key) as T[]
    return { items: all.slice(query.offset, query.offset + query.limit), total: all.length }
  }

  #checkAsked(query: Query): void {
    const { settings } = this
    const { search, sort, filters = [] } = query
    const refuse = (what: string) =>
      new DataSourceError('invalid', `This source's "capabilities" do not allow ${what}.`)
    checkPaging(query)
    if (search && !canSearch(settings)) throw refuse('search')
    if (sort && !canSort(settings, sort.property)) throw refuse(`sorting by ${sort.property}`)
    for (const filter of filters) {
      testFor(this.records.type, filter)
      if (!canFilter(settings, filter.property, filter.operator))
        throw refuse(`the filter "${filter.operator}" on ${filter.property}`)
    }
  }

  /** The server's part of a query, and the browser's. */
  #split(query: Query): [Query, Query] {
    const { search, sort, filters } = query
    const isLocal = (part: QueryPart) =>
      !!this.settings.inBrowser?.({
        ...part,
        kind: part.property ? valueKindOf(this.records.type, part.property) : undefined,
      })
    const searchesHere = !!search && isLocal({ operator: 'search', value: search })
    const sortsHere = !!sort && isLocal({ operator: 'sort', property: sort.property })
    const part = (here: boolean) => ({
      ...query,
      search: searchesHere === here ? search : undefined,
      sort: sortsHere === here ? sort : undefined,
      filters: filters?.filter((filter) => isLocal(filter) === here),
    })
    return [part(false), part(true)]
  }

  /** Queries that together match the same, none with more values in a filter than the server reads. */
  #inParts(query: Query): Query[] {
    const most = Math.max(1, this.settings.mostValues ?? Infinity)
    const { filters = [] } = query
    const at = filters.findIndex(
      ({ operator, value }) => operator === 'in' && (value as unknown[]).length > most,
    )
    if (at < 0) return [query]
    const values = filters[at]!.value as unknown[]
    return [values.slice(0, most), values.slice(most)].flatMap((value) =>
      this.#inParts({ ...query, filters: filters.with(at, { ...filters[at]!, value }) }),
    )
  }

  async #checked(query: Query, how?: CallOptions): Promise<Page<T>> {
    const page = await this.#fetch(query, how)
    await this.#check.check(query, page, (changed) => this.#fetch({ ...query, ...changed }, how))
    return page
  }

  async #fetch(query: Query, how?: CallOptions): Promise<Page<T>> {
    const { offset, limit, ...conditions } = this.#onWire(query)
    const ask = (offset: number, limit: number) => this.#ask({ ...conditions, offset, limit }, how)
    if (this.#pages) {
      const listing = { ask, conditions: JSON.stringify(conditions, bigintAsText) }
      try {
        return await this.#paging.fill(listing, offset, limit, Number.isFinite(limit) ? limit : LARGE_PAGE)
      } catch (error) {
        if (!(error instanceof Uncounted)) throw error
        this.#pages = false
      }
    }
    const { items, total } = await ask(0, Infinity)
    if (total > items.length)
      throw new Contradiction(
        `The server sent ${items.length} of its records, and has more. Name a dialect that pages.`,
      )
    return { items: items.slice(offset, offset + limit), total: items.length }
  }

  async #ask(query: Query, how?: CallOptions): Promise<ServerPage<T>> {
    const { client, records, hooked } = this
    const { mapQuery = own.mapQuery, mapPage = own.mapPage } = this.settings
    const url = client.urlOf(undefined, mapQuery(query, records.onWire(records.key)))
    const reply = await client.send({ action: 'list', method: 'GET', url }, how)
    const { response } = reply
    const find = (body: unknown) => {
      const page = (mapPage as NonNullable<RestSourceOptions['mapPage']>)(body, response, query)
      if (!Array.isArray(page?.items)) throw new Error('It has no array "items".')
      // A hook that was written for pages cannot ask for all records instead.
      const needsTotal = Number.isFinite(query.limit) && (hooked.query || hooked.page)
      if ((page.total !== undefined || needsTotal) && !Number.isInteger(page.total))
        throw new Error('It has no number "total".')
      return page
    }
    const { items, total, offset } = readReply(reply, find, () => adviceFor(reply.json, response))
    if (total === undefined && Number.isFinite(query.limit)) throw new Uncounted()
    const hasNext = /rel="?next\b/.test(response.headers.get('link') ?? '')
    return {
      items: readReply(reply, () => items.map((json) => asListed(records.read(json)))),
      total: total ?? items.length + Number(hasNext),
      offset,
    }
  }

  #onWire(query: Query): Query {
    const { records } = this
    const { sort, filters } = query
    const valueOf = (filter: Filter, value: unknown) => {
      if (filter.operator === 'contains' || value == null) return value
      const sent = records.filterValue(filter.property, value, filters!)
      return sent instanceof Date && !this.hooked.query ? records.dateBound(filter, sent) : sent
    }
    return {
      ...query,
      sort: sort && { ...sort, property: records.onWire(sort.property) },
      filters: filters?.map((filter) => ({
        ...filter,
        property: records.onWire(filter.property),
        value:
          filter.operator === 'in'
            ? (filter.value as unknown[]).map((each) => valueOf(filter, each))
            : valueOf(filter, filter.value),
      })),
    }
  }
}
