import { bareOrCalled, recorder } from './declarations.js'
import type { AnyPropertyDecorator, Edits, WidgetDecorator } from './decorator-types.js'
import type { FieldOptions, Implementation, UploadOptions } from './options.js'

// Registered, so that a widget from another copy of this package can be a base.
const PRESET = Symbol.for('fieldwright.widget')

interface Preset {
  readonly name: string
  readonly defaults?: object
  readonly props?: readonly string[]
}

/** What `defineWidget` takes: a `base`, an `implementation` or both, and a default for any option. */
export type WidgetDefinition<V, Options> = Partial<FieldOptions & Options> & {
  /** The widget whose parsing, clearing and input it starts from, such as `FieldBuilder.NumberField`. */
  base?: AnyPropertyDecorator
  /** The options that an `implementation` component gets as props. */
  props?: readonly (keyof (FieldOptions & Options) & string)[]
} & (
    | { base: Edits<V> }
    // It changes what the base edits, as from a date to its ISO text.
    | { base: object; as: 'string' | 'bigint' | 'set' }
    | ({ base: object; multiple?: boolean } & UploadOptions)
    | { base?: undefined; implementation: Implementation }
  )

/** A widget decorator whose type the caller states. */
export function widget<Decorator>(name: string, defaults?: object, props?: readonly string[]): Decorator {
  const decorator = bareOrCalled((given?: object) => {
    if (!defaults) return recorder('widget', { name, options: Object.freeze({ ...given }) })
    const explicit = Object.fromEntries(
      Object.entries(given ?? {}).filter(([, value]) => value !== undefined),
    )
    const defaulted = Object.keys(defaults).filter((option) => !Object.hasOwn(explicit, option))
    const options = Object.freeze({ ...defaults, ...explicit })
    return recorder('widget', { name, options, preset: { defaulted, props } })
  })
  return Object.assign(decorator, { [PRESET]: { name, defaults, props } }) as Decorator
}

/**
 * Defines a widget decorator for properties of type `V`. It takes the common options, and `Options`.
 *
 * @example
 * const Rating = defineWidget<number, { stars?: number }>({ implementation: Stars, props: ['stars'], stars: 5 })
 */
export function defineWidget<V, Options extends object = FieldOptions>(
  definition: NoInfer<WidgetDefinition<V, Options>>,
): WidgetDecorator<V, FieldOptions & Options> {
  const { base, props, ...defaults } = (definition ?? {}) as FieldOptions & {
    base?: { [PRESET]?: Preset }
    props?: readonly string[]
  }
  const from = base?.[PRESET]
  if (base ? !from : !defaults.implementation) {
    throw new TypeError(
      'defineWidget needs an implementation, or a widget decorator as its base: { base: FieldBuilder.TextField }.',
    )
  }
  const allProps = [...(from?.props ?? []), ...(props ?? [])]
  return widget(from?.name ?? 'CustomField', { ...from?.defaults, ...defaults }, allProps)
}
