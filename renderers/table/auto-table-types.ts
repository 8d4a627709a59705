import type { PublicProps } from 'vue'
import type { ListChanges } from '../../src/binder/rows-binder.js'
import type { ListBinder } from '../../src/csv/list-binder.js'
import type { CommitError } from '../../src/errors.js'
import type { Row } from '../../src/fields/field-of.js'
import type { Field } from '../../src/fields/field.js'
import type { TableOptions } from '../../src/table/options.js'

/** The props and events of an `AutoTable` for the model class `T`. */
export interface AutoTableProps<T extends object = object> extends Omit<
  TableOptions<NoInfer<T>>,
  'onUpdate:selected'
> {
  /** From `createListBinder`. */
  binder: ListBinder<T>
  /** Runs before the items are written. If it throws or rejects, the table says why and keeps the edits. */
  save?(snapshot: NoInfer<T>[], changes: ListChanges<NoInfer<T>>): unknown
  /** The table's name, for those who cannot see what it stands beside. */
  label?: string
  /** False leaves out the toolbar, and the count of rows below the table. */
  toolbar?: boolean
  /** False leaves the search box out of the toolbar. */
  searchable?: boolean
  /** Adds Import and Export to the toolbar. */
  csv?: boolean
  /** Tells that newer rows are on their way. */
  busy?: boolean
  /** Someone changed the selection: to an item or null, or with `'multiple'` to an array. */
  'onUpdate:selected'?(selected: NoInfer<T> & NoInfer<T>[]): unknown
  /** Someone clicked a row, or pressed Enter on it, while the table was not editable. */
  onRowActivate?(item: NoInfer<T>, row: Row<NoInfer<T>>): unknown
  /** The items were written. */
  onSaved?(items: NoInfer<T>[]): unknown
  /** A commit failed, for invalid values or any other cause. */
  onFailed?(error: CommitError): unknown
  /** The draft was dropped. */
  onDiscarded?(): unknown
}

/** What a slot about one row gets. `item` holds none of the row's edits. */
interface RowSlotProps<T> {
  row: Row<T>
  item: T
}

/** The slots of an `AutoTable`. Those of a column end in its property's name. */
export type AutoTableSlots<T extends object = object> = {
  [K in keyof T & string as `cell-${K}`]?: (props: RowSlotProps<T> & { value: T[K]; text: string }) => unknown
} & {
  [K in keyof T & string as `editor-${K}`]?: (props: RowSlotProps<T> & { field: Field<T[K]> }) => unknown
} & {
  [K in keyof T & string as `header-${K}` | `filter-${K}`]?: (props: { header: string }) => unknown
} & {
  /** Buttons at the end of each row. `name` is for their labels, and `tabindex` lets Tab skip other rows' buttons. */
  'row-actions'?(props: RowSlotProps<T> & { name: string; tabindex: number }): unknown
  /** More buttons, after the built-in ones at the start. */
  toolbar?(props: { editing: boolean }): unknown
  /** Shows when there is no row, or none that matches `search`. */
  empty?(props: { filtered: boolean; search: string }): unknown
}

/** `defineComponent` cannot be generic. The model class comes from `binder`. */
export type AutoTableComponent = new <T extends object = object>(
  props: AutoTableProps<T> & PublicProps,
) => {
  $props: AutoTableProps<T> & PublicProps
  $slots: AutoTableSlots<T>
  /** Focuses the cell that had focus last or, given an item, that item's row. */
  focus(item?: T): void
}
