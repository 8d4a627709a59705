import { shallowRef, type ReactiveEffect } from 'vue'
import type { SearchReply, SearchRequest } from '../../../decorators/options.js'
import { draftAround } from '../../fields/validation.js'
import type { ValueNode } from '../../fields/value/value-node.js'
import { probe } from '../../reactivity.js'

interface Results {
  readonly items: readonly unknown[]
  readonly hasMore: boolean
  readonly status: 'ready' | 'loading' | 'failed'
  readonly error?: unknown
}

const NOTHING: Results = { items: [], hasMore: false, status: 'ready' }

/** Runs a field's `search` option: one request at a time, of which only the latest counts. */
export class ChoiceSearch {
  readonly results = shallowRef(NOTHING)
  #query = ''
  #request?: AbortController
  #timer?: ReturnType<typeof setTimeout>
  #reads?: ReactiveEffect

  constructor(private readonly node: ValueNode) {}

  /** Drops the results at once, so that Enter cannot pick one that was found for other text. */
  start(query: string, wait = query ? this.node.form.debounce : 0): void {
    this.stop()
    this.#query = query
    this.results.value = { ...NOTHING, status: 'loading' }
    if (wait) this.#timer = setTimeout(() => void this.fetchPage(), wait)
    else void this.fetchPage()
  }

  stop(): void {
    clearTimeout(this.#timer)
    this.#request?.abort()
    this.#reads?.stop()
    this.results.value = { ...this.results.value, hasMore: false, status: 'ready', error: undefined }
  }

  async fetchPage(): Promise<void> {
    const { options, form } = this.node
    const before = this.results.value
    const { signal } = (this.#request = new AbortController())
    const request = {
      query: this.#query,
      offset: before.items.length,
      limit: options.pageSize ?? 50,
      signal,
      draft: draftAround(this.node),
    }
    this.results.value = { ...before, status: 'loading', error: undefined }
    this.#reads?.stop()
    const reads = probe(
      () => options.search!(request as SearchRequest<never>),
      // Later, since the edit that changed the draft is still under way.
      () =>
        queueMicrotask(
          () => signal.aborted || (this.#reads === reads && this.start(this.#query, form.debounce)),
        ),
    )
    this.#reads = reads
    try {
      const { items, hasMore } = pageOf(await reads.run())
      if (signal.aborted) return
      // An empty page that promises more would be asked for again without end.
      this.results.value = {
        items: [...before.items, ...items],
        hasMore: !!hasMore && items.length > 0,
        status: 'ready',
      }
    } catch (error) {
      if (!signal.aborted) this.results.value = { ...before, status: 'failed', error }
    }
  }
}

function pageOf(reply: SearchReply<unknown>): { items: readonly unknown[]; hasMore?: boolean } {
  const page = Array.isArray(reply) ? { items: reply } : (reply as { items: unknown[] } | undefined)
  if (!Array.isArray(page?.items)) throw new TypeError('"search" must give an array, or { items, hasMore }.')
  return page
}
