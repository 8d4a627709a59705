import type { ColumnOptions } from './column.js'
import type { DecoratorAt, DecoratorOf, Holds, PropertyType } from './decorator-types.js'
import { widget } from './define-widget.js'
import type { ChoiceOptions, Class, ItemValueOptions, SearchOptions } from './options.js'

type Collection<V = unknown> = readonly V[] | ReadonlySet<V>
type One<T, K> = NonNullable<PropertyType<T, K>>
type Member<T, K> = One<T, K> extends Collection<infer V> ? V : unknown

/** Options of `GridSingleSelect` and `GridMultiSelect`. */
export interface GridOptions<Item, Model> extends ChoiceOptions<Item, Model> {
  /** The class whose decorators give the columns. Defaults to that of the first item. */
  itemType?: () => Class
  /** By property, in place of what `@FieldBuilder.Column` says. */
  columns?: NoInfer<{ readonly [K in keyof Item]?: ColumnOptions<Item[K], Item> }>
}

type Options<Searches, Item, T> = Searches extends 'grid'
  ? GridOptions<Item, T>
  : Searches extends true
    ? SearchOptions<Item, T>
    : ChoiceOptions<Item, T>

// A Set that may be null does not show its type at run time.
type SetOption<P> = [NonNullable<P>] extends [ReadonlySet<unknown>]
  ? [P] extends [ReadonlySet<unknown>]
    ? { as?: 'set' }
    : { as: 'set' }
  : unknown

type Several<T, K> = Holds<T, K, Collection> & SetOption<PropertyType<T, K>>

type PicksOne<Searches> = DecoratorOf<unknown> &
  (<T, K extends string, Item>(
    options: Options<Searches, Item, T> & ItemValueOptions<Item, One<T, K>>,
  ) => DecoratorAt<T, K>) &
  (<T, K extends string>(options?: Options<Searches, One<T, K>, T>) => DecoratorAt<T, K>)

type PicksMany<Searches> = DecoratorOf<Collection> &
  (<T, K extends string, Item>(
    options: Options<Searches, Item, T> & ItemValueOptions<Item, Member<T, K>> & Several<T, K>,
  ) => DecoratorAt<T, K>) &
  (<T, K extends string>(options: Options<Searches, Member<T, K>, T> & Several<T, K>) => DecoratorAt<T, K>) &
  (() => DecoratorOf<Collection>)

export const Select = widget<PicksOne<false>>('Select', 'choice')
export const RadioButtonGroup = widget<PicksOne<false>>('RadioButtonGroup', 'choice')
export const ListBox = widget<PicksOne<true>>('ListBox', 'choice')
export const ComboBox = widget<PicksOne<true>>('ComboBox', 'choice')
export const CheckboxGroup = widget<PicksMany<false>>('CheckboxGroup', 'choice')
export const MultiSelectListBox = widget<PicksMany<true>>('MultiSelectListBox', 'choice')
export const MultiSelectComboBox = widget<PicksMany<true>>('MultiSelectComboBox', 'choice')
export const TwinColSelect = widget<PicksMany<true>>('TwinColSelect', 'choice')
export const GridSingleSelect = widget<PicksOne<'grid'>>('GridSingleSelect', 'choice')
export const GridMultiSelect = widget<PicksMany<'grid'>>('GridMultiSelect', 'choice')
