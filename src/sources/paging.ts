import type { Page } from './data-source.js'
import { Contradiction, DataSourceError, kindOf } from './data-source-error.js'

/** One reply to a list. */
export interface ServerPage<T> extends Page<T> {
  /** Where it starts, if the server has said. */
  readonly offset?: number
}

/** The pages of one list. */
export interface Listing<T> {
  /** Equal for two listings of the same records in the same order. */
  readonly conditions: string
  ask(offset: number, limit: number): Promise<ServerPage<T>>
}

/** So that one list cannot go on for minutes. */
const MOST_REQUESTS = 100

const ADVICE = "Name its dialect, or dialect: 'plain' if it always sends all of them."

/** Fills the page that is wanted from a server's own, which may be shorter or longer, and checks that it does page. */
export class Paging<T> {
  /** For a limit that the server does not keep to, the size of the pages that it sends. */
  readonly #sizes = new Map<number, number>()
  /** The limits at which a later page was seen to follow the first. */
  readonly #proven = new Set<number>()
  /** The server drops records from a page after cutting it, as by permission. So a short page is no sign of a cap. */
  #isSparse = false
  #first?: { readonly conditions: string; readonly ids: ReadonlySet<string> }

  constructor(private readonly idOf: (item: T) => string) {}

  /** `count` records from `offset` on, asked for `limit` at a time. */
  async fill(listing: Listing<T>, offset: number, count: number, limit = count): Promise<Page<T>> {
    if (!count) return { items: [], total: (await listing.ask(offset, 0)).total }
    // By id, since a record that is added meanwhile pushes another onto the next page too.
    const found = new Map<string, T>()
    let at = offset
    for (let requests = 1; ; requests++) {
      const size = this.#sizes.get(limit)
      // A server that numbers its pages can start one only at a multiple of their size.
      const page = await this.#page(listing, size ? at - (at % size) : at, size ?? limit, limit)
      if (!page && requests < MOST_REQUESTS) continue
      if (!page) throw new Contradiction(`The server's pages keep changing in size. ${ADVICE}`)
      const { items, total, start } = page
      const end = Math.min(offset + count, total)
      if (size && items.length && page.offset === undefined && items.length < Math.min(size, total - start)) {
        this.#isSparse = true
        this.#sizes.clear()
        return this.fill(listing, offset, count, limit)
      }
      const wanted = items.slice(at - start, offset + count - start)
      for (const item of wanted) found.set(this.idOf(item), item)
      if (!found.size && at < end && !this.#isSparse)
        throw new Contradiction(
          `The server counts ${total} records, but sends none from number ${at + 1} on.`,
        )
      const step = page.offset === undefined ? (this.#sizes.get(limit) ?? limit) : items.length
      // Its total was too high.
      const hasRunOut = !wanted.length && !this.#isSparse
      if (hasRunOut && at < end) this.#sizes.delete(limit)
      at = start + step
      if (at >= end || hasRunOut || !step) return { items: [...found.values()], total }
      if (requests + (end - at) / step > MOST_REQUESTS) throw tooMany(end - offset, step)
    }
  }

  /** Undefined if the server turns out to have a size of its own, at which to ask again. */
  async #page(listing: Listing<T>, offset: number, size: number, limit: number) {
    if (!offset) return { ...(await this.#firstPage(listing, size, limit)), start: 0 }
    let missing: unknown
    // Some servers have no page past their last.
    const page = await listing.ask(offset, size).catch((error: unknown) => {
      if (kindOf(error) !== 'notFound') throw error
      missing = error
    })
    if (page && this.#isPlausible(page, listing, offset, size))
      return { ...page, start: page.offset ?? offset }

    const first = await this.#firstPage(listing, size, limit)
    if ((this.#sizes.get(limit) ?? limit) !== size) return undefined
    if (offset >= first.total) return { items: [], total: first.total, start: offset, offset }
    if (!page) throw missing
    const repeats = page.items.length > 0 && page.items.every((item) => this.#first!.ids.has(this.idOf(item)))
    if (repeats || page.items.length > size || (page.offset ?? offset) !== offset)
      throw new Contradiction(`The server ignores which page is asked for, and repeats its first. ${ADVICE}`)
    this.#proven.add(size)
    return { ...page, start: offset }
  }

  #isPlausible(
    { items, total, offset: start }: ServerPage<T>,
    listing: Listing<T>,
    offset: number,
    size: number,
  ) {
    if (start !== undefined) return start <= offset && (offset < start + items.length || offset >= total)
    if (items.length !== Math.max(0, Math.min(size, total - offset))) return false
    const { conditions, ids } = this.#first ?? {}
    const follows =
      conditions === listing.conditions &&
      ids!.size === size &&
      !items.some((item) => ids!.has(this.idOf(item)))
    if (follows && items.length) this.#proven.add(size)
    // A page of the right length may still be a whole page of another size. But no server's pages hold one record.
    return this.#proven.has(size) || (items.length <= 1 && size > 1)
  }

  async #firstPage(listing: Listing<T>, size: number, limit: number): Promise<ServerPage<T>> {
    const page = await listing.ask(0, size)
    const { items, total } = page
    if (items.length > size && items.length >= total && page.offset === undefined)
      throw new Contradiction(
        `The server ignores paging: asked for ${size} records, it sent all ${items.length}. ${ADVICE}`,
      )
    // One more may have been added between the count and the page.
    if (items.length > total + 1)
      throw new Contradiction(
        `The server counts ${total} records, but sent ${items.length}. Check where "mapPage" finds the total.`,
      )
    const isCapped = items.length < Math.min(size, total) && !this.#isSparse
    if (items.length && (items.length > size || isCapped)) this.#sizes.set(limit, items.length)
    this.#first = { conditions: listing.conditions, ids: new Set(items.map(this.idOf)) }
    return { ...page, total: Math.max(total, items.length) }
  }
}

const tooMany = (count: number, size: number) =>
  new DataSourceError(
    'invalid',
    `This needs ${count} records, and the server sends only ${size} at a time. Narrow it down with a filter, or have the server do the whole query.`,
  )
