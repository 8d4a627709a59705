import { recorder } from './declarations.js'
import type { DecoratorAt, PropertyType } from './decorator-types.js'
import type { Validator } from './validator.js'

/** Converts between what is nearer the input and what is nearer the model. Null passes by it. */
export interface Converter<Presentation = unknown, Model = unknown> {
  /** Throw an `Error` to reject the value with its message. */
  toModel(value: Presentation): Model
  /** The reverse of `toModel`. */
  toPresentation(value: Model): Presentation
}

/** What a `validationStatusHandler` gets. */
export interface ValidationStatus {
  /** The field's path. */
  readonly path: string
  /** Whether there is no error. */
  readonly valid: boolean
  /** The messages that block a commit. */
  readonly errors: readonly string[]
  /** The messages that do not. */
  readonly warnings: readonly string[]
}

/** The thing itself, or a class that the builder instantiates with a `FieldBuilderContext`. */
type OrClass<T> = T | (new (context: never) => T)

/** Options of `@FieldBuilder.Binding`, in the order that they apply from the input to the model. */
export interface BindingOptions<V = unknown, T = unknown> {
  /** A message; a function that returns one while the input is empty; or a validator that judges every input. */
  required?: boolean | string | Validator<unknown, T> | OrClass<{ validate: Validator<never, T> }>
  /** The input value that stands for null in the model. */
  nullRepresentation?: unknown
  /** From the input's value to the one that the validators get. */
  converter?: OrClass<Converter>
  /** They get the converted value, and are skipped while it is empty. */
  validators?: readonly (Validator<V, T> | OrClass<{ validate: Validator<V, T> }>)[]
  /** Runs only on values that the validators accept. */
  postValidationConverter?: OrClass<Converter>
  /** Hears of each change in the messages, and shows them in the field's place. */
  validationStatusHandler?(status: ValidationStatus): void
}

/** A binding whose classes are instantiated. */
export interface BuiltBinding extends Pick<BindingOptions, 'nullRepresentation' | 'validationStatusHandler'> {
  required?: boolean | string | Validator
  requiredValidator?: Validator
  converter?: Converter
  validators?: readonly Validator[]
  postValidationConverter?: Converter
}

export function Binding<T, K extends string, V = NonNullable<PropertyType<T, K>>>(
  options: BindingOptions<V, T>,
): DecoratorAt<T, K> {
  return recorder('binding', { ...options } as BindingOptions) as DecoratorAt<T, K>
}

declare module './declarations.js' {
  interface Declaration {
    /** From `@FieldBuilder.Binding`. */
    binding?: Readonly<BindingOptions>
  }
}
