import { shallowReactive } from 'vue'
import type { AbstractField } from '../fields/abstract-field.js'
import type { Row } from '../fields/field-of.js'
import type { ListField } from '../kinds/list/list-field.js'
import type { Sort } from '../sources/data-source.js'

/** A cell, by its row, so that it follows a sort. `index` is where that row stood, in case it goes. */
export interface Place {
  readonly row?: Row
  readonly index: number
  readonly column: number
}

/** A cell whose editor is showing, and what Escape needs to take its edit back. */
export interface OpenCell {
  readonly row: Row
  readonly name: string
  readonly field: AbstractField
  takeBack(): void
}

/** What someone has done to a table, other than to its draft. */
export interface Memory {
  sort: Sort | null
  query: string
  page: number
  scrollTop: number
  cursor: Place
  /** The other corner of the selected range. */
  anchor?: Place
  cell?: OpenCell
  /** The row being edited, one row at a time. */
  row?: Row
  /** Hidden columns that had to be shown. */
  uncovered: readonly string[]
}

const memories = new WeakMap<ListField, Memory>()

/** It lives as long as the list, so that unmounting a table loses nothing. */
export function memoryOf(list: ListField): Memory {
  if (!memories.has(list)) {
    const cursor = { index: 0, column: 0 }
    memories.set(
      list,
      shallowReactive({ sort: null, query: '', page: 0, scrollTop: 0, cursor, uncovered: [] }),
    )
  }
  return memories.get(list)!
}
