import type { DecoratorAt, DecoratorOf, Holds, PropertyType } from './decorator-types.js'
import { widget } from './define-widget.js'
import type { Class, FieldOptions, WidgetOptions } from './options.js'

/** Options of `@FieldBuilder.List`. */
export interface ListOptions<Item = unknown> extends Omit<FieldOptions, 'type'> {
  /** The class of the items. For plain values: `String`, `Number`, `Boolean` or `Date`. */
  type?: () => Class<Item extends object ? Item : object> | (Item extends object ? never : BigIntConstructor)
  /** The subclasses that can be added, by label. Defaults to those of `@Type`'s discriminator. */
  types?: () => Readonly<Record<string, Class<Item & object>>>
  /** The widget for a plain value, and its options. */
  itemField?: WidgetOptions & { widget?: string }
  /** What to call one row: "Line" gives "Line 1", "Line 2". */
  rowLabel?: string
  /** Defaults to `'inline'`. With `@DialogForm`, each row is a summary and a dialog. */
  layout?: 'inline' | 'table'
  /** The property that identifies an item when `refresh` merges a newer copy. Defaults to `'id'`. */
  key?: keyof Item & string
}

type ItemOf<V> = NonNullable<V> extends readonly (infer Item)[] ? NonNullable<Item> : never

type ListDecorator = DecoratorOf<readonly unknown[]> &
  (<T, K extends string>(
    options?: ListOptions<ItemOf<PropertyType<T, K>>>,
  ) => DecoratorAt<T & Holds<T, K, readonly unknown[]>, K>)

export const List = widget<ListDecorator>('List', 'list')
