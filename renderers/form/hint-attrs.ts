import { kindOf, rulesOfField, stateOf } from '../../src/access/field.js'
import type { AbstractField } from '../../src/fields/abstract-field.js'
import { hintsOf } from '../../src/scan/hints.js'
import type { Hints } from '../../src/scan/rules.js'

/** The bounds and lengths that a field's rules set. Behind a converter, they are those of another value than the input's. */
export function hintsFor(field: AbstractField): Hints | null | undefined {
  const rules = rulesOfField(field)
  const { converter, postValidationConverter } = stateOf(field).binding ?? {}
  return rules && !converter && !postValidationConverter ? hintsOf(rules) : undefined
}

/** `maxlength` would cut pasted text short without a word, and a box of text has no `min` or `max`: those become data. */
export function addHints(field: AbstractField, attrs: Record<string, unknown>): void {
  const hints = hintsFor(field)
  if (!hints) return
  const { min, max, minLength, maxLength } = hints
  if (minLength && kindOf(field).textual) attrs.minlength = minLength
  if (maxLength !== undefined) attrs['data-maxlength'] = maxLength
  if (min !== undefined) attrs['data-min'] = min
  if (max !== undefined) attrs['data-max'] = max
}
