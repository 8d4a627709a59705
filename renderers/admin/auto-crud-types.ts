import type { PublicProps } from 'vue'
import type { CrudOptions } from '../../src/admin/options.js'
import type { Binder } from '../../src/binder/binder.js'
import type { Field } from '../../src/fields/field.js'
import type { AutoTableSlots } from '../table/auto-table-types.js'

/** The props and events of an `AutoCrud` for the model class `T`. */
export interface AutoCrudProps<T extends object = object> extends CrudOptions<T> {
  /** Where a record's form opens. Defaults to `'panel'`, beside the list or, without room for both, in its place. */
  editor?: 'panel' | 'dialog'
}

/** The table's slots for columns and rows, and a slot for each of the form's fields. */
export type AutoCrudSlots<T extends object = object> = Omit<
  AutoTableSlots<T>,
  'empty' | `filter-${string}`
> & {
  [path: `field-${string}`]: ((props: { field: Field }) => unknown) | undefined
} & {
  /** More buttons below the form. `item` is the stored record, if there is one. */
  'form-actions'?(props: { binder: Binder<T>; item: T | undefined }): unknown
  /** Shows when there is no record, or none that matches the search and the filters. */
  empty?(props: { filtered: boolean }): unknown
}

/** What a template ref to an `AutoCrud` has. */
export interface CrudHandle {
  /** Asks about modified work, if there is any. Resolves to true once it is saved or discarded. */
  mayLeave(): Promise<boolean>
  /** Fetches the page again. */
  reload(): Promise<void>
}

/** `defineComponent` cannot be generic. The model class comes from `type`. */
export type AutoCrudComponent = new <T extends object = object>(
  props: AutoCrudProps<T> & PublicProps,
) => CrudHandle & { $props: AutoCrudProps<T> & PublicProps; $slots: AutoCrudSlots<T> }
