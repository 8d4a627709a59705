import { computed, toRaw } from 'vue'
import { followDraft } from '../access/cell.js'
import { stateOf } from '../access/field.js'
import { formOf } from '../access/form.js'
import { BindError } from '../errors.js'
import type { Row } from '../fields/field-of.js'
import type { ListField } from '../kinds/list/list-field.js'
import { steady, untracked } from '../reactivity.js'
import type { Sort } from '../sources/data-source.js'
import { inOrder, misses, rank } from './arrangement.js'
import type { Column } from './columns.js'
import type { Memory } from './memory.js'
import type { TableOptions } from './options.js'

/**
 * The rows as a table shows them: searched, sorted and paged. The drafts are read when the sort or the search
 * changes, and after a load, but not on an edit, so that no row moves from under someone who is typing.
 */
export class TableView {
  #texts = new Map<Row, string>()
  #textsOf?: unknown

  readonly #sort = steady(() => (this.options.sort === undefined ? this.memory.sort : this.options.sort))

  /** Stands for one load of the list. A refresh counts only if nobody is editing. */
  readonly #load = computed<unknown>((previous) => {
    const { cell, row } = toRaw(this.memory)
    stateOf(this.list).inner.trackOrder()
    return (cell ?? row) && stateOf(this.list).inner.modifiedFields.size && previous
      ? previous
      : stateOf(this.list).inner.items
  })

  readonly #ranks = computed(() => {
    const { sort, list } = this
    if (!sort || this.options.manual) return
    const { locale } = formOf(list)
    void this.#load.value
    return untracked(() => {
      const column = this.columns().find(({ name }) => name === sort.property)
      return column && rank(stateOf(list).rowsAndRemoved, column, sort, locale)
    })
  })

  readonly #hidden = computed(() => {
    const { query } = this
    const load = query && this.#load.value
    if (load !== this.#textsOf) this.#texts = new Map()
    this.#textsOf = load
    if (!query) return
    return untracked(() => {
      const shown = this.columns().filter(({ hidden }) => !hidden)
      return misses(stateOf(this.list).rowsAndRemoved, shown, query, this.#texts)
    })
  })

  /** Undefined while they are simply those loaded, which spares a pass over all of them. */
  readonly #rows = computed(() => {
    const ranks = this.#ranks.value
    const hidden = this.#hidden.value
    followDraft(this.list)
    if (!stateOf(this.list).inner.order && !ranks && !hidden) return
    return this.#arranged.value
  })

  // A step of its own, since `follow` hears of edits that leave the rows as they are.
  readonly #arranged = computed(() => {
    const ranks = this.#ranks.value
    const hidden = this.#hidden.value
    const all = stateOf(this.list).rowsAndRemoved
    const rows = hidden ? all.filter((row) => !hidden.has(row)) : all
    return ranks ? inOrder(rows, ranks) : rows
  })

  constructor(
    private readonly list: ListField,
    private readonly options: TableOptions,
    private readonly memory: Memory,
    private readonly columns: () => readonly Column[],
  ) {}

  get sort(): Sort | null {
    return this.#sort.value
  }

  get query(): string {
    return this.options.manual ? '' : this.memory.query.trim()
  }

  /** Of all pages together. */
  get length(): number {
    return this.#rows.value?.length ?? stateOf(this.list).inner.length
  }

  get pages(): number {
    return Math.max(1, Math.ceil(this.length / this.#pageSize))
  }

  get page(): number {
    return Math.min(this.memory.page, this.pages - 1)
  }

  /** The index of the page's first row. */
  get start(): number {
    return this.page && this.page * this.#pageSize
  }

  /** The index after the page's last row. */
  get end(): number {
    return Math.min(this.length, this.start + this.#pageSize)
  }

  at(index: number): Row | undefined {
    return this.#rows.value ? this.#rows.value[index] : stateOf(this.list).inner.at(index)
  }

  /** -1 if it is not among the rows. */
  indexOf(row: Row): number {
    return this.#rows.value ? this.#rows.value.indexOf(row) : row.index
  }

  /** Goes from ascending to descending to unsorted. */
  toggleSort({ name: property, sortable }: Column): void {
    if (!sortable) return
    const now = this.sort?.property === property ? this.sort : undefined
    const sort: Sort | null = now?.descending ? null : { property, descending: !!now }
    Object.assign(this.memory, { sort, page: 0, anchor: undefined })
    this.options['onUpdate:sort']?.(sort)
  }

  search(query: string): void {
    Object.assign(this.memory, { query, page: 0, anchor: undefined })
  }

  turnTo(page: number): void {
    Object.assign(this.memory, { page: Math.max(0, Math.min(page, this.pages - 1)), anchor: undefined })
  }

  /** Drops the search if it hides the row, and turns to the row's page. */
  uncover(row: Row): number {
    if (this.#hidden.value?.has(row)) this.memory.query = ''
    const index = this.indexOf(row)
    if (index >= 0) this.memory.page = Math.floor(index / this.#pageSize)
    return index
  }

  get #pageSize(): number {
    const { pageSize, manual } = this.options
    if (pageSize === undefined || manual) return Infinity
    if (Number.isInteger(pageSize) && pageSize > 0) return pageSize
    throw new BindError(`A table's pageSize must be a whole number from 1, not ${pageSize}.`)
  }
}
