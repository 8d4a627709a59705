import { recorder } from './declarations.js'
import type { DecoratorAt, PropertyType } from './decorator-types.js'

/** Options of `@FieldBuilder.Column`. */
export interface ColumnOptions<Value = unknown, Item = unknown> {
  /** Defaults to the field's label. */
  header?: string
  /** Pixels, or any CSS length. Columns with no width share the room that is left. */
  width?: number | string
  /** Defaults to `'end'` for numbers, `'center'` for checkboxes, and otherwise `'start'`. */
  align?: 'start' | 'center' | 'end'
  /** Lower comes first. Defaults to 0, and equal columns keep the form's order. */
  order?: number
  /** Leaves the column out, until one of its cells needs correcting. */
  hidden?: boolean
  /** Defaults to true. */
  sortable?: boolean
  /** Nobody can edit it in the table, whatever a form allows. */
  readOnly?: boolean
  /** The text of a cell that has a value. Its editor, and what is copied, keep the field's own text. */
  format?(value: NonNullable<Value>, item: Item): string
}

export const Column = ((options: ColumnOptions) => recorder('column', { ...options })) as <
  T,
  K extends string,
>(
  options: ColumnOptions<PropertyType<T, K>, T>,
) => DecoratorAt<T, K>

declare module './declarations.js' {
  interface Declaration {
    /** From `@FieldBuilder.Column`. */
    column?: Readonly<ColumnOptions>
  }
}
