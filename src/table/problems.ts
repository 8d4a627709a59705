import { membersOf } from '../access/field.js'
import { formOf } from '../access/form.js'
import type { AbstractField } from '../fields/abstract-field.js'

/**
 * The first message to show for a field or those below it. In a `settled` row, which is edited and left, that is any
 * error. Elsewhere it is only what a form would show by now.
 */
export function messageIn(field: AbstractField, settled: boolean): string | undefined {
  const own = ownMessage(field, settled)
  if (own || field.valid) return own
  for (const member of membersOf(field, true)) {
    const message = messageIn(member, settled)
    if (message) return message
  }
}

/** The same for the field alone, as for a rule on a whole row. */
export function ownMessage(field: AbstractField, settled: boolean): string | undefined {
  const due = settled && field.validationVisible && formOf(field).options.showErrors !== 'commit'
  return (due ? field.errors : field.shownErrors)[0]
}
