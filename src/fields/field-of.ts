// The public types that lead from a path to a field.
import type { Raw } from 'vue'
import type { Class } from '../../decorators/options.js'
import type { Field } from './field.js'
import type { FieldGroup } from './group/field-group.js'
import type { Opaque, Path, ValueAt } from './path.js'

/** The field for a value of type `V`. A type cannot tell a nested object from a chosen one, so it offers both. */
export type FieldOf<V> = [NonNullable<V>] extends [Opaque]
  ? Field<V>
  : [NonNullable<V>] extends [readonly (infer Item)[]]
    ? Field<V> & HoldsRows<Item>
    : [NonNullable<V>] extends [object]
      ? Field<V> & HoldsFields<NonNullable<V> & object>
      : Field<V>

/** What a field for a nested object adds. */
export interface HoldsFields<T extends object> {
  /** The fields of the nested object, built when first needed. */
  readonly binder: FieldGroup<T>
  /** The field at a path below this one. */
  getField<M extends object, P extends string>(
    this: { readonly binder: FieldGroup<M> },
    path: Path<M, P>,
  ): FieldOf<ValueAt<M, P>>
}

/** What a field for a list adds. A list binder has the same. */
export interface HoldsRows<Item> {
  /** The rows of the draft, in order. */
  readonly rows: readonly Row<Item>[]
  /** The subclasses that can be added. Empty if there is no choice to make. */
  readonly types: readonly RowType[]
  /** Adds a row, at the end unless `index` says where. With no item, it starts from a new instance. */
  add(item?: Item, index?: number): Row<Item>
  /** Takes a row out of the draft. */
  remove(row: Row<Item>): void
  /** Moves a row, so that it ends up at `index`. */
  move(row: Row<Item>, index: number): void
  /** Adds a copy of a row's draft after it, without the key that identifies the original. */
  duplicate(row: Row<Item>): Row<Item>
}

/** A kind of item that can be added to a list. */
export interface RowType {
  /** What the button that adds one calls it. */
  readonly label: string
  /** The class to instantiate. */
  readonly type: Class
}

/** One item of a list. Its draft, errors and key stay with it wherever it moves. It has no fields until they are asked for. */
export interface Row<Item = unknown> extends Raw<unknown> {
  /** Unique in its list, for Vue's `:key`. */
  readonly key: number
  /** What a commit writes this row's edits to. It holds none of them until then. */
  readonly item: Item
  /** Its place in the draft, or -1 once removed. */
  readonly index: number
  /** Whether it was added since the list was loaded. */
  readonly isNew: boolean
  /** Whether it is out of the draft. `revert()` brings it back. */
  readonly removed: boolean
  /** Whether it is new, or has an edit. */
  readonly modified: boolean
  /** The field for the whole item: a nested field, or in a list of plain values the input. */
  readonly field: FieldOf<Item>
  /** The field at a path in this row. */
  getField<M, P extends string>(this: Row<M>, path: Path<M, P>): FieldOf<ValueAt<M, P>>
  /** Takes back all that was done to this row: its edits, its removal, or its adding. */
  revert(): void
}
