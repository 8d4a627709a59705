import { computed, shallowRef, toRaw } from 'vue'
import { stateOf } from '../access/field.js'
import { isObject } from '../classes.js'
import type { Row } from '../fields/field-of.js'
import type { ListField } from '../kinds/list/list-field.js'
import type { TableOptions } from './options.js'
import type { TableView } from './view.js'

/** The items that are selected, and the current one. They need not be among the rows, as on a server's other pages. */
export class RowSelection {
  readonly #own = shallowRef<unknown>()
  readonly #keys = computed(() => new Set(this.items.map((item) => this.#keyOf(item))))

  constructor(
    private readonly list: ListField,
    private readonly options: TableOptions,
    private readonly view: TableView,
  ) {}

  get items(): readonly unknown[] {
    const { selected = this.#own.value, selection } = this.options
    if (selected == null) return []
    return selection === 'multiple' ? (selected as unknown[]) : [selected]
  }

  /** Whether the rows that the search found are selected: all of them, some, or none. */
  get coverage(): 'all' | 'some' | 'none' {
    if (!this.items.length) return 'none'
    const offered = this.#offered()
    const count = offered.filter((row) => this.has(row)).length
    return !count ? 'none' : count === offered.length ? 'all' : 'some'
  }

  has(row: Row): boolean {
    return this.#keys.value.has(this.#keyOf(row.item))
  }

  isCurrent(row: Row): boolean {
    const { current } = this.options
    return current != null && this.#keyOf(current) === this.#keyOf(row.item)
  }

  /** The row of an item, or of a copy of it. */
  find(item: unknown): Row | undefined {
    const key = this.#keyOf(item)
    return this.list.rows.find((row) => this.#keyOf(row.item) === key)
  }

  /** A selected row can always be let go. */
  allows(row: Row): boolean {
    const { selection, rowSelectable } = this.options
    return !!selection && (this.has(row) || (!row.removed && (rowSelectable?.(row.item) ?? true)))
  }

  toggle(row: Row): void {
    if (!this.allows(row)) return
    if (this.options.selection === 'single') this.#set(this.has(row) ? null : row.item)
    else this.#change([row], !this.has(row))
  }

  toggleAll(): void {
    if (this.options.selection === 'multiple') this.#change(this.#offered(), this.coverage !== 'all')
  }

  #offered(): Row[] {
    return Array.from({ length: this.view.length }, (_, i) => this.view.at(i)!).filter((row) =>
      this.allows(row),
    )
  }

  #change(rows: readonly Row[], select: boolean): void {
    if (select)
      return this.#set(this.items.concat(rows.filter((row) => !this.has(row)).map((row) => row.item)))
    const gone = new Set(rows.map((row) => this.#keyOf(row.item)))
    this.#set(this.items.filter((item) => !gone.has(this.#keyOf(item))))
  }

  #set(selected: unknown): void {
    this.#own.value = selected
    this.options['onUpdate:selected']?.(selected as never)
  }

  #keyOf(item: unknown): unknown {
    if (this.options.itemKey) return this.options.itemKey(item)
    return (isObject(item) ? item[stateOf(this.list).listOptions.key ?? 'id'] : undefined) ?? toRaw(item)
  }
}
