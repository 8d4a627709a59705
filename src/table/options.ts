import type { ColumnOptions } from '../../decorators/column.js'
import type { Sort } from '../sources/data-source.js'
import type { FieldSettings } from '../fields/settings.js'

/** What a table of `T` shows and allows. */
export interface TableOptions<T = unknown> {
  /** `'batch'`, the default, edits anywhere and saves all at once. `'row'` edits and saves one row at a time. */
  mode?: 'batch' | 'row'
  /** False only shows the rows. With `v-model:editing` the toolbar has Edit, and Save and Cancel end the editing. */
  editing?: boolean
  /** By property, in place of what `@FieldBuilder.Column` says. */
  columns?: { readonly [K in keyof T]?: ColumnOptions<T[K], T> }
  /** The settings of one cell's field, such as `readOnly`, `widget`, `items` or `implementation`. */
  cellField?(item: T, property: string): FieldSettings | undefined
  /** True keeps a row from being edited or removed. */
  rowReadOnly?(item: T): boolean
  /** False takes no new rows, whether added, pasted or imported. */
  creatable?: boolean
  /** False leaves out the buttons that remove rows. */
  removable?: boolean
  /** Shows this many rows at a time, with buttons to turn the page. */
  pageSize?: number
  /** For `v-model:sort`. Left out, the table keeps its own. */
  sort?: Sort | null
  /** The rows come sorted, filtered and paged, as from a server. The table only reports and shows `sort`. */
  manual?: boolean
  /** Lets people select one row, or several. */
  selection?: 'single' | 'multiple'
  /** For `v-model:selected`: an item or null, or with `'multiple'` an array of items. */
  selected?: T | readonly T[] | null
  /** False keeps a row from being selected. */
  rowSelectable?(item: T): boolean
  /** The item whose row is marked as the current one. */
  current?: T | null
  /** What makes a copy the same item, for `selected` and `current`. Defaults to the binder's `key`. */
  itemKey?(item: T): unknown
  /** Someone sorted by a column, or ended the sorting. */
  'onUpdate:sort'?(sort: Sort | null): unknown
  /** Someone changed the selection. */
  'onUpdate:selected'?(selected: never): unknown
  /** Someone pressed Edit, Save or Cancel. */
  'onUpdate:editing'?(editing: boolean): unknown
}
