import { shallowReactive, toRaw } from 'vue'
import type { SearchRequest } from '../../decorators/options.js'
import { folded } from '../convert/folded.js'
import type { DataSourceEvent } from '../sources/data-source.js'
import { checkArgument } from '../check-argument.js'
import type { Bean } from '../classes.js'
import type { FieldSelection, PropertyOptions } from '../scan/selection.js'
import { canFilter, canSearch } from '../sources/capabilities.js'
import { Contradiction } from '../sources/data-source-error.js'
import type { Relation } from './options.js'
import { Records } from './records.js'

declare const process: { env: { NODE_ENV?: string } }

const SEARCHED_AT_ONCE = 100

/** The records of another source that a screen refers to. All that are asked for in one tick are one request. */
export class Related {
  readonly #records: Records<object>
  /** Undefined for an id that was asked for in vain. */
  readonly #known = shallowReactive(new Map<string, object | undefined>())
  readonly #asked = new Map<string, Promise<void>>()
  #next?: { readonly ids: unknown[]; readonly done: Promise<void> }
  #labelChecked = false
  #ignoresSearch = false

  constructor(
    readonly path: string,
    readonly relation: Relation,
  ) {
    const fits = typeof relation?.source?.list === 'function' && relation.label
    checkArgument(fits, `The relation "${path}"`, 'a source and a label', relation)
    this.#records = new Records(relation.source)
  }

  /** What turns a property into a combo box over the source. */
  get widget(): PropertyOptions {
    return {
      widget: this.relation.multiple ? 'MultiSelectComboBox' : 'ComboBox',
      search: (request: SearchRequest<never>) => this.#search(request),
      lookup: (ids: readonly unknown[]) => this.lookup(ids),
      itemValue: (item: object) => this.#records.idOf(item),
      itemLabelGenerator: (item: object) => this.#label(item),
    } as PropertyOptions
  }

  /** The label for an id, or for several. The id stands in for one that cannot be had. */
  textOf(value: unknown): string {
    if (Array.isArray(value)) return value.map((id) => this.textOf(id)).join(', ')
    const item = this.#known.get(String(value))
    if (item) return this.#label(item)
    if (this.#known.has(String(value))) return String(value)
    this.prefetch([value])
    return '…'
  }

  prefetch(values: readonly unknown[]): void {
    this.lookup(values.flat().filter((id) => id != null)).catch(() => {})
  }

  async lookup(ids: readonly unknown[]): Promise<object[]> {
    await Promise.all(ids.map((id) => this.#asked.get(String(id)) ?? this.#ask(id)))
    return ids.flatMap((id) => this.#known.get(String(id)) ?? [])
  }

  /** Has each label fetched again when it is next asked for. */
  expire(): void {
    this.#asked.clear()
  }

  receive(event: DataSourceEvent<object>): void {
    if (event.type === 'missed') this.expire()
    else if (event.type !== 'removed' && this.#known.has(this.#records.keyOf(event.item)))
      this.#keep(event.item)
  }

  #ask(id: unknown): Promise<void> {
    const next = (this.#next ??= { ids: [], done: Promise.resolve().then(() => this.#fetch()) })
    next.ids.push(id)
    this.#asked.set(String(id), next.done)
    return next.done
  }

  async #fetch(): Promise<void> {
    const { ids } = this.#next!
    this.#next = undefined
    try {
      for (const item of await this.#records.fetch(ids)) this.#keep(item)
    } catch (error) {
      for (const id of ids) this.#asked.delete(String(id))
      throw error
    } finally {
      for (const id of ids.map(String)) if (!this.#known.has(id)) this.#known.set(id, undefined)
    }
  }

  async #search({ query, offset, limit, signal }: SearchRequest<never>) {
    const { source } = this.relation
    if (!query || (canSearch(source) && !this.#ignoresSearch)) {
      try {
        const page = await source.list({ search: query || undefined, offset, limit }, { signal })
        for (const item of page.items) this.#keep(item)
        return { items: page.items, hasMore: offset + page.items.length < page.total }
      } catch (error) {
        if (!query || !(error instanceof Contradiction)) throw error
        this.#ignoresSearch = true
      }
    }
    return this.#searchLabels(query, offset, offset + limit, signal)
  }

  /** For a source with no search: reads on until there are matches up to `end`. */
  async #searchLabels(text: string, start: number, end: number, signal: AbortSignal) {
    const { source, label } = this.relation
    const narrows = !this.#ignoresSearch && typeof label === 'string' && canFilter(source, label, 'contains')
    const filters = narrows ? [{ property: label, operator: 'contains', value: text } as const] : []
    const found: object[] = []
    for (let offset = 0, total = 1; offset < total && found.length <= end; offset += SEARCHED_AT_ONCE) {
      const page = await source.list({ filters, offset, limit: SEARCHED_AT_ONCE }, { signal })
      found.push(...page.items.filter((item) => folded(this.#label(item)).includes(folded(text))))
      total = page.total
    }
    for (const item of found) this.#keep(item)
    return { items: found.slice(start, end), hasMore: found.length > end }
  }

  #keep(item: object): void {
    const id = this.#records.keyOf(item)
    const held = this.#known.get(id)
    if (!held || !this.#records.isOlder(item, held)) this.#known.set(id, item)
  }

  #label(item: object): string {
    const { label } = this.relation
    const text = typeof label === 'function' ? label(item) : (item as Bean)[label]
    if (process.env.NODE_ENV !== 'production' && typeof label === 'string' && !this.#labelChecked) {
      this.#labelChecked = true
      // One record may lack what the others have.
      if (![item, ...toRaw(this.#known).values()].some((each) => each && label in each)) {
        console.warn(
          `[fieldwright] The relation "${this.path}" has the label "${label}", which its records lack. Name one of ${Object.keys(item).join(', ')}, or pass a function.`,
        )
      }
    }
    return String(text ?? this.#records.idOf(item))
  }
}

/** Adds options for the property at a path. Those that the selection has already win. */
export function withProperty(
  selection: FieldSelection,
  [name, ...below]: readonly string[],
  options: PropertyOptions,
): FieldSelection {
  const own = selection.properties?.[name!] ?? {}
  const merged = below.length ? withProperty(own, below, options) : { ...options, ...own }
  return { ...selection, properties: { ...selection.properties, [name!]: merged as PropertyOptions } }
}
