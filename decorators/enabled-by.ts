import { recorder } from './declarations.js'
import type { DecoratorAt } from './decorator-types.js'

/** Options of `@EnabledBy`. */
export interface EnabledByOptions {
  /** Whether every controlling field must be non-empty, or only one. Defaults to true. */
  requireAll?: boolean
  /** Whether an edit that disables the field also clears it. Defaults to true. */
  resetOnDisable?: boolean
}

export interface EnabledByInfo extends Readonly<Required<EnabledByOptions>> {
  readonly names: readonly string[]
  readonly predicate?: (draft: never) => unknown
}

type Sibling<T, K> = Exclude<keyof T & string, K>

/**
 * Enables a field while other fields are non-empty, or while a predicate holds for the draft.
 * A disabled controller counts as empty, so chains work.
 *
 * @example
 * \@FieldBuilder.TextField \@EnabledBy('approved') approvedBy = ''
 */
export function EnabledBy<T, K extends string>(
  by: NoInfer<Sibling<T, K> | readonly Sibling<T, K>[]> | ((draft: T) => unknown),
  { requireAll = true, resetOnDisable = true }: EnabledByOptions = {},
): DecoratorAt<T, K> {
  const predicate = typeof by === 'function' ? by : undefined
  const names = Object.freeze(predicate ? [] : ([by].flat() as string[]))
  return recorder('enabledBy', { names, predicate, requireAll, resetOnDisable }) as DecoratorAt<T, K>
}

declare module './declarations.js' {
  interface Declaration {
    /** From `@EnabledBy`. */
    enabledBy?: EnabledByInfo
  }
}
