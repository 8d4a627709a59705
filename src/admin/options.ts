import type { Class } from '../../decorators/options.js'
import type { CreateBinderOptions } from '../binder/create-binder.js'
import type { DataSource } from '../sources/data-source.js'
import type { TableOptions } from '../table/options.js'

/** What a screen shows, as the parameters of a URL's query. */
export type CrudState = Record<string, string>

/** A property that holds the id of another source's record. */
export interface Relation<R extends object = object> {
  /** Labels cost one request for each page if it takes an `in` filter on its key, and otherwise one for each id. */
  source: DataSource<R>
  /** The property that names a record, or a function that does. */
  label: string | { name(item: R): string }['name']
  /** The property holds an array of ids. */
  multiple?: boolean
}

/** What may be done to one record. Whatever is left out is allowed. */
export interface Permissions {
  /** False makes the record's form and row read-only. */
  edit?: boolean
  /** False hides Delete. */
  remove?: boolean
}

/** What an admin screen of `T` shows and allows. */
export interface CrudOptions<T extends object = object> {
  /** The model class. */
  type: Class<T>
  /** Another one starts the screen afresh, so make it outside the template. */
  source: DataSource<NoInfer<T>>
  /** The heading, and the table's name. */
  title?: string
  /** By path, such as `customerId`, or `'lines.productId'` for each row of a list. Read once. */
  relations?: Readonly<Record<string, Relation>>
  /** Asked of the stored record, again whenever that changes. */
  permissions?(item: NoInfer<T>): Permissions | undefined
  /** False leaves out the button for a new record. */
  creatable?: boolean
  /** False leaves out editing in the table, which a source with `batch` otherwise has. */
  bulk?: boolean
  /** Defaults to 20. */
  pageSize?: number
  /** By property, in place of what `@FieldBuilder.Column` says. */
  columns?: TableOptions<NoInfer<T>>['columns']
  /** The properties to offer filters for. Defaults to every column that can have one. Read once. */
  filters?: readonly (keyof NoInfer<T> & string)[]
  /** A record's name in headings and questions. Defaults to its first column. */
  itemLabelGenerator?(item: NoInfer<T>): string
  /** The options of `createBinder`, for the form and the table. All but `locale` are read once. */
  options?: Omit<CreateBinderOptions<NoInfer<T>>, 'buffered'>
  /** For `v-model:state`. It may be a route's `query`: what makes no sense is ignored, and other keys are kept. */
  state?: Readonly<Record<string, unknown>>
  /** Someone searched, filtered, sorted, turned the page, or opened or closed a record. */
  'onUpdate:state'?(state: CrudState): unknown
}
