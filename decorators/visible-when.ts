import { recorder } from './declarations.js'
import type { DecoratorAt } from './decorator-types.js'

/** Options of `@VisibleWhen`. */
export interface VisibleWhenOptions {
  /** Whether a commit empties a property that edits have hidden. By default it keeps its loaded value. */
  clearOnHide?: boolean
}

export interface VisibleWhenInfo extends Readonly<Required<VisibleWhenOptions>> {
  readonly predicate: (draft: never) => unknown
}

/**
 * Shows a field while a predicate holds for the draft. A hidden field keeps its text, and is neither validated
 * nor written.
 *
 * @example
 * \@FieldBuilder.TextField \@VisibleWhen((order) => order.gift) message = ''
 */
export function VisibleWhen<T>(
  predicate: (draft: T) => unknown,
  { clearOnHide = false }: VisibleWhenOptions = {},
): DecoratorAt<T, string> {
  return recorder('visibleWhen', { predicate, clearOnHide }) as DecoratorAt<T, string>
}

declare module './declarations.js' {
  interface Declaration {
    /** From `@VisibleWhen`. */
    visibleWhen?: VisibleWhenInfo
  }
}
