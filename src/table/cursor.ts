import { computed } from 'vue'
import { steady } from '../reactivity.js'
import type { Memory, Place } from './memory.js'
import type { TableView } from './view.js'

/** The index of the header row. */
export const HEADER = -1

/** A block of cells. All four ends are included. */
export interface Range {
  readonly top: number
  readonly bottom: number
  readonly first: number
  readonly last: number
}

const clamp = (value: number, low: number, high: number) => Math.max(low, Math.min(value, high))

/** The cell that the keyboard is on, and the range that ends there. */
export class Cursor {
  readonly #index = computed(() => this.#indexOf(this.memory.cursor))
  readonly #column = computed(() => clamp(this.memory.cursor.column, ...this.bounds()))

  readonly #range = steady((): Range => {
    const { anchor } = this.memory
    const index = anchor ? this.#indexOf(anchor) : this.index
    const column = anchor?.column ?? this.column
    return {
      top: Math.min(index, this.index),
      bottom: Math.max(index, this.index),
      first: Math.min(column, this.column),
      last: Math.max(column, this.column),
    }
  })

  constructor(
    private readonly view: TableView,
    private readonly memory: Memory,
    /** The first and the last column that it can reach. */
    private readonly bounds: () => readonly [number, number],
  ) {}

  get index(): number {
    return this.#index.value
  }

  get column(): number {
    return this.#column.value
  }

  get range(): Range {
    return this.#range.value
  }

  /** Stops at the edges of the page. Above its first row is the header, which no range includes. */
  moveTo(index: number, column: number, extend = false): void {
    const { view, memory } = this
    const ranges = extend && this.index !== HEADER
    const to =
      (index < view.start && !ranges) || !view.length ? HEADER : clamp(index, view.start, view.end - 1)
    memory.anchor = ranges ? (memory.anchor ?? this.#place(this.index, this.column)) : undefined
    memory.cursor = this.#place(to, clamp(column, ...this.bounds()))
  }

  /** Selects a block, over any number of pages. The cursor goes to its first cell. */
  select({ top, bottom, first, last }: Range): void {
    this.memory.cursor = this.#place(top, first)
    this.memory.anchor = this.#place(bottom, last)
  }

  /** Selects the cells of the page. */
  selectAll(columns: number): void {
    this.select({ top: this.view.start, bottom: this.view.end - 1, first: 0, last: columns - 1 })
  }

  #place(index: number, column: number): Place {
    return { row: this.view.at(index), index, column }
  }

  #indexOf(place: Place): number {
    const { view } = this
    if (place.index === HEADER || !view.length) return HEADER
    const found = place.row ? view.indexOf(place.row) : -1
    const index = found < 0 ? place.index : found
    return place === this.memory.cursor
      ? clamp(index, view.start, view.end - 1)
      : clamp(index, 0, view.length - 1)
  }
}
