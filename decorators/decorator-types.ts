/** Shows `Why` in the compiler's message. */
export interface Rejected<Why extends string, Detail = unknown> {
  readonly fieldwright: [Why, Detail]
}

/** The type of property `K`. Private members are invisible to `keyof`, so they go unchecked. */
export type PropertyType<T, K> = K extends keyof T ? T[K] : never

/** Passes when property `K` of `T` holds a `V`, or null. */
export type Holds<T, K, V> = 0 extends 1 & PropertyType<T, K>
  ? unknown
  : [NonNullable<PropertyType<T, K>>] extends [V]
    ? unknown
    : Rejected<'this widget edits a property of type', V>

/** Decorates any property. */
export type AnyPropertyDecorator = (target: object, key: string, descriptor?: PropertyDescriptor) => void

/** For the compiler only, which does not compare the generic signatures of two overloaded decorators. */
export interface Edits<V> {
  readonly '~edits'?: (value: V) => void
}

/** Decorates a property of type `V`. */
export type DecoratorOf<V> = Edits<V> &
  (<T extends object, K extends string>(
    target: T & Holds<T, K, V>,
    key: K,
    descriptor?: PropertyDescriptor,
  ) => void)

/** Decorates property `K` of `T`. The compiler infers both from where it stands, for the options to use. */
export type DecoratorAt<T, K> = (target: T, key: K, descriptor?: PropertyDescriptor) => void

/**
 * A widget for properties of type `V`, used bare or called with options `O`. Where a `@Binding` converts to another
 * type, name that: `TextField<URL>()`.
 */
export type WidgetDecorator<V, O> = DecoratorOf<V> &
  (<Converted = V>(options?: O) => DecoratorOf<NoInfer<Converted>>)
