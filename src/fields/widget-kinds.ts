import { dateConverter } from '../convert/date.js'
import { bigintConverter, numberConverter } from '../convert/number.js'
import type { TextConverter } from '../convert/text-converter.js'
import type { Field } from './field.js'

/** How one widget's input relates to text. A widget with no entry holds any value, and parses no text. */
export interface WidgetKind {
  /** Its input is the text itself. */
  readonly textual?: boolean
  /** Its input when cleared. Defaults to null. */
  blank?(field: Field): unknown
  converter?(field: Field): TextConverter<unknown>
  /** Turns the input's text into text for reading. */
  display?(text: string, locale: string): string
}

const TEXT: WidgetKind = { textual: true, blank: () => '' }

const yesOrNo = ({ context }: Field): TextConverter<boolean> => ({
  format: (value) => context.text(value ? 'yes' : 'no'),
  parse(text) {
    const word = text.trim().toLowerCase()
    if (word === context.text('yes').toLowerCase() || /^(true|yes|y|1|on|x)$/.test(word))
      return { value: true }
    if (word === context.text('no').toLowerCase() || /^(false|no|n|0|off)$/.test(word))
      return { value: false }
    return { problem: { key: 'isBoolean' } }
  },
})

const holdsBigint = ({ options, info }: Field) =>
  options.as === 'bigint' || (info?.type as unknown) === BigInt

const KINDS: Record<string, WidgetKind> = {
  TextField: TEXT,
  TextArea: TEXT,
  EmailField: TEXT,
  PasswordField: { ...TEXT, display: () => '••••••••' },
  IntegerField: {
    converter: (field) =>
      holdsBigint(field)
        ? bigintConverter(field.options)
        : numberConverter({ ...field.options, integer: true }),
  },
  NumberField: { converter: ({ options }) => numberConverter({ format: options.format }) },
  CheckBox: { blank: () => false, converter: yesOrNo },
  Select: { converter: (field) => field.choices.converter },
  DatePicker: {
    converter: ({ options: { as, timeZone } }) =>
      dateConverter({ as: as === 'string' ? as : undefined, timeZone }),
    display: (day, locale) =>
      new Date(day).toLocaleDateString(locale, { dateStyle: 'medium', timeZone: 'UTC' }),
  },
}

const OTHER: WidgetKind = {}

export const kindOf = (widget: string): WidgetKind => (Object.hasOwn(KINDS, widget) ? KINDS[widget]! : OTHER)
