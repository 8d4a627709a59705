import { bareOrCalled, recorder } from './declarations.js'
import type { AnyPropertyDecorator, Edits, WidgetDecorator } from './decorator-types.js'
import type { FieldOptions, Implementation, UploadOptions } from './options.js'
import { ownKindIn, type ValueKind } from './value-kind.js'

// Registered, so that a widget from another copy of this package can be a base.
const PRESET = Symbol.for('fieldwright.widget')

interface Preset {
  readonly name: string
  readonly defaults?: object
  readonly props?: readonly string[]
}

/** What `defineWidget` takes: any of a `base`, an `implementation` and a `kind`, and a default for any option. */
export type WidgetDefinition<V, Options> = Partial<FieldOptions & Options> & {
  /** The widget whose parsing, clearing and input it starts from, such as `FieldBuilder.NumberField`. */
  base?: AnyPropertyDecorator
  /** The options that an `implementation` component gets as props. */
  props?: readonly (keyof (FieldOptions & Options) & string)[]
} & ('kind' extends keyof Options
    ? unknown
    : {
        /** How its values are parsed, shown, compared and stored. */
        kind?: ValueKind<V>
      }) &
  (
    | { base: Edits<V> }
    // It changes what the base edits, as from a date to its ISO text.
    | { base: object; as: 'string' | 'bigint' | 'set' }
    | ({ base: object; multiple?: boolean } & UploadOptions)
    | { base?: undefined; implementation: Implementation }
    | { base?: undefined; kind: ValueKind<V> }
  )

/** By built-in widget, the name of its module in `src/kinds`, which is also that of its entry point. */
export const kindNames = new Map<string | undefined, string>()

/** A built-in widget's decorator, whose type the caller states. */
export function widget<Decorator>(name: string, kind: string): Decorator {
  kindNames.set(name, kind)
  return decoratorFor(name)
}

function decoratorFor<Decorator>(name: string, defaults?: object, props?: readonly string[]): Decorator {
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
  if (base ? !from : !defaults.implementation && !ownKindIn(defaults)?.parse) {
    throw new TypeError(
      'defineWidget needs an implementation, or a widget decorator as its base: { base: FieldBuilder.TextField }. A kind with parse() will do too.',
    )
  }
  const allProps = [...(from?.props ?? []), ...(props ?? [])]
  const name = from?.name ?? (defaults.implementation ? 'CustomField' : 'TextField')
  return decoratorFor(name, { ...from?.defaults, ...defaults }, allProps)
}
