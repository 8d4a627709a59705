import type { Field } from '../../src/fields/field.js'
import type { Attrs } from '../form/frame.js'

// Not `type="number"`, which reads other locales' separators as nothing and changes on a scroll.
const number = (inputmode: string) => () => ({ type: 'text', inputmode, autocomplete: 'off' })

/** What tells one kind of box from another, whichever renderer draws it. A plain text box needs nothing. */
export const BOX_ATTRS: Readonly<Record<string, ((field: Field) => Attrs) | undefined>> = {
  TextArea: ({ options }) => ({ rows: options.rows ?? 3 }),
  EmailField: () => ({ type: 'email', spellcheck: 'false' }),
  PasswordField: () => ({ type: 'password' }),
  IntegerField: number('numeric'),
  NumberField: number('decimal'),
  BigDecimalField: number('decimal'),
  Input: ({ options: { inputType = 'text' } }) =>
    inputType === 'color'
      ? { type: 'text', spellcheck: 'false', autocomplete: 'off' }
      : { type: inputType, spellcheck: 'false' },
  // Without `max` the year takes six digits, and typing runs on into it.
  DatePicker: () => ({ type: 'date', max: '9999-12-31' }),
  DateTimePicker: () => ({ type: 'datetime-local', max: '9999-12-31T23:59' }),
  TimePicker: () => ({ type: 'time' }),
}
