import type { AbstractField } from '../../src/fields/abstract-field.js'
import type { Field } from '../../src/fields/field.js'
import { hintsOf } from '../../src/scan/hints.js'

/**
 * Tells an input the bounds and lengths that its rules set. `maxlength` would cut pasted text short without a word,
 * and a box of text has no `min` or `max`, so those go into data attributes.
 */
export function addHints(field: AbstractField, attrs: Record<string, unknown>): void {
  const { rules } = field
  const hints = rules && hintsOf(rules)
  // Behind a converter, the rules judge another value than the input holds.
  if (!hints || field.binding?.converter || field.binding?.postValidationConverter) return
  const { min, max, minLength, maxLength, minDate, maxDate } = hints
  if (minLength && (field as Field).kind?.textual) attrs.minlength = minLength
  if (maxLength !== undefined) attrs['data-maxlength'] = maxLength
  if (min !== undefined) attrs['data-min'] = min
  if (max !== undefined) attrs['data-max'] = max
  if (!(minDate || maxDate) || !/^Date(Time)?Picker$/.test(field.widget) || field.options.implementation)
    return
  for (const [name, bound] of Object.entries({ min: minDate, max: maxDate })) {
    try {
      const text = (field as Field).format(typeof bound === 'function' ? bound() : bound)
      // An input counts its steps from `min`, so seconds there would put every whole minute off step.
      if (text) attrs[name] = text.slice(0, 16)
    } catch {
      // The field reports a rule that throws.
    }
  }
}
