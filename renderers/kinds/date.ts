// The entry point `fieldwright/kinds/date`.
import '../../src/kinds/date.js'
import { stateOf } from '../../src/access/field.js'
import type { Field } from '../../src/fields/field.js'
import type { Attrs } from '../form/frame.js'
import { hintsFor } from '../form/hint-attrs.js'
import { BUILT_IN_WIDGETS } from '../widgets/built-in.js'
import { dateInput } from '../widgets/date-input.js'

/** Without `max` the year takes six digits, and typing runs on into it. */
const box = (type: string, max: string) => (field: Field) => {
  const attrs: Attrs = { type, max }
  const { minDate, maxDate } = hintsFor(field) ?? {}
  for (const [name, bound] of Object.entries({ min: minDate, max: maxDate })) {
    try {
      const text = stateOf(field).format(typeof bound === 'function' ? bound() : bound)
      // An input counts its steps from `min`, so seconds there would put every whole minute off step.
      if (text) attrs[name] = text.slice(0, 16)
    } catch {
      // The field reports a rule that throws.
    }
  }
  return attrs
}

BUILT_IN_WIDGETS.set('DatePicker', { draw: dateInput, box: box('date', '9999-12-31') })
BUILT_IN_WIDGETS.set('DateTimePicker', { draw: dateInput, box: box('datetime-local', '9999-12-31T23:59') })
BUILT_IN_WIDGETS.set('TimePicker', { draw: dateInput, box: () => ({ type: 'time' }) })
