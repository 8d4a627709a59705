import { memberName, recorder } from './declarations.js'
import type { AnyPropertyDecorator } from './decorator-types.js'

/** Options of `@NullifyCheckbox`. */
export interface NullifyCheckboxOptions {
  /** Whether unticking also clears the inner field. Defaults to true. */
  resetOnDisable?: boolean
  /** Whether the field's errors show beside it. They block a commit either way. Defaults to true. */
  displayErrorMessages?: boolean
}

export interface NullifyCheckboxInfo extends Readonly<Required<NullifyCheckboxOptions>> {
  /** Defaults to the field's label. */
  readonly label?: string
}

/**
 * Adds a checkbox that decides whether the property has a value. Unticked is null; ticked but empty is an error.
 *
 * @example
 * \@FieldBuilder.DatePicker \@NullifyCheckbox('Expires') expiry: Date | null = null
 */
export function NullifyCheckbox(label?: string, options?: NullifyCheckboxOptions): AnyPropertyDecorator
export function NullifyCheckbox(target: object, key: string, descriptor?: PropertyDescriptor): void
export function NullifyCheckbox(first?: string | object, second?: NullifyCheckboxOptions | string): unknown {
  const bare =
    typeof first === 'object' ||
    typeof second === 'string' ||
    (typeof second === 'object' && 'addInitializer' in second)
  if (bare) return NullifyCheckbox()(first as object, memberName(second))
  const { resetOnDisable = true, displayErrorMessages = true } = (second ?? {}) as NullifyCheckboxOptions
  return recorder('nullifyCheckbox', { label: first, resetOnDisable, displayErrorMessages })
}

declare module './declarations.js' {
  interface Declaration {
    /** From `@NullifyCheckbox`. */
    nullifyCheckbox?: NullifyCheckboxInfo
  }
}
