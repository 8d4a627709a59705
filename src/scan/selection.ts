import type { FormLayoutOptions } from '../../decorators/form-layout.js'
import type { WidgetOptions } from '../../decorators/options.js'
import type { BindingInfo } from './binding-info.js'

type Name<T> = [keyof T] extends [never] ? string : keyof T & string
type Inner<V> = NonNullable<V> extends readonly (infer Item)[] ? NonNullable<Item> : NonNullable<V>

/** What decorators would say about a property that holds a `V`. For a nested class, also which fields that has. */
export type PropertyOptions<V = object> = WidgetOptions &
  FormLayoutOptions &
  FieldSelection<Inner<V>> & {
    /** A widget's name, such as `'TextArea'`, in place of the decorated or inferred one. */
    widget?: string
  }

/** Which properties of a `T` get a field, and what kind. */
export interface FieldSelection<T = object> {
  /**
   * True gives the properties with no widget decorator the field that their rules and types imply, in nested classes
   * too. By default, only a class with no widget decorator at all is inferred.
   */
  infer?: boolean
  /** Only these properties get a field, in this order. */
  include?: readonly Name<T>[]
  /** These get none. */
  exclude?: readonly Name<T>[]
  /** Options by property. They win over decorators. */
  properties?: { readonly [K in Name<T>]?: PropertyOptions<K extends keyof T ? T[K] : object> }
}

/** The fields of one class under one selection. */
export interface Properties {
  readonly infos: readonly BindingInfo[]
  /** The properties that have no field, because nothing tells their type. */
  readonly unknown: readonly string[]
  /** Those about which a loaded value may tell more. */
  readonly open: readonly string[]
}

/** Reads a property of the loaded item. */
export type Peek = (name: string) => unknown

/** The selection among a field's or a binder's options. */
export function selectionIn(options: object = {}): FieldSelection {
  const { infer, include, exclude, properties } = options as FieldSelection
  return { infer, include, exclude, properties }
}
