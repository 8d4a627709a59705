import { addEnglishTexts } from '../../messages/catalogue.js'
import { nestedTexts } from '../../messages/en/nested.js'
import { parsingTexts } from '../../messages/en/parsing.js'
import { widgetTexts } from '../../messages/en/widgets.js'
import { dateConverter } from '../../convert/date.js'
import { dateTimeConverter } from '../../convert/date-time.js'
import { decimalConverter } from '../../convert/decimal.js'
import { fileConverter, linesConverter } from '../../convert/file-names.js'
import { bigintConverter, numberConverter } from '../../convert/number.js'
import { problem } from '../../convert/problem.js'
import type { TextConverter } from '../../convert/text-converter.js'
import { timeConverter } from '../../convert/time.js'
import { CHOICE_WIDGETS } from '../../scan/choice-widgets.js'
import { isEmpty } from '../../values.js'
import { sameChoices } from '../choices/identity.js'
import { choicesConverter } from '../choices/text.js'
import type { Field } from '../field.js'

/** How one widget's input relates to text. A widget with no entry holds any value, and parses no text. */
export interface WidgetKind {
  /** Its input is the text itself. */
  readonly textual?: boolean
  /** How many choices it holds, if it offers any. */
  readonly picks?: 'one' | 'many'
  /** Whether two values are the same, in place of equality by value. */
  same?(field: Field, a: unknown, b: unknown): boolean
  /** Whether the field's rules, which were not written for such an input, pass over it. */
  exempt?(input: unknown): boolean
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

function sliderConverter({ options: { format, min = 0, max = 100 } }: Field): TextConverter<number> {
  const number = numberConverter({ format })
  return {
    ...number,
    parse(text, locale, loaded) {
      const parsed = number.parse(text, locale)
      if ('problem' in parsed || parsed.value === loaded) return parsed
      if (parsed.value < min) return problem('min', { 0: min })
      return parsed.value > max ? problem('max', { 0: max }) : parsed
    },
  }
}

const dateOptions = ({ options: { as, timeZone } }: Field) => ({
  as: as === 'string' ? as : undefined,
  timeZone,
})

/** An input's text is a wall time already, which no zone may shift again. */
const wallTime = (iso: string, locale: string, style: Intl.DateTimeFormatOptions) =>
  new Date(iso).toLocaleString(locale, { ...style, timeZone: 'UTC' })

const holdsSet = ({ options, info, loadedInput }: Field) =>
  options.as === 'set' || loadedInput instanceof Set || (info?.type as unknown) === Set

const ONE: WidgetKind = { picks: 'one', same: sameChoices, converter: choicesConverter }
const MANY: WidgetKind = { ...ONE, picks: 'many', blank: (field) => (holdsSet(field) ? new Set() : []) }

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
  Input: TEXT,
  BigDecimalField: { converter: ({ options }) => decimalConverter(options) },
  Slider: { converter: sliderConverter },
  FileField: {
    blank: ({ options }) => (options.multiple ? [] : null),
    converter: () => fileConverter,
    // A server answers with the address of a file that it has accepted.
    exempt: (input) => !isEmpty(input) && [input].flat().every((file) => typeof file === 'string'),
  },
  DatePicker: {
    converter: (field) => dateConverter(dateOptions(field)),
    display: (day, locale) => wallTime(day, locale, { dateStyle: 'medium' }),
  },
  DateTimePicker: {
    converter: (field) => dateTimeConverter(dateOptions(field)),
    display: (text, locale) => wallTime(`${text}Z`, locale, { dateStyle: 'medium', timeStyle: 'short' }),
  },
  TimePicker: {
    converter: timeConverter,
    display: (time, locale) =>
      wallTime(`1970-01-01T${time}Z`, locale, { timeStyle: time.length > 5 ? 'medium' : 'short' }),
  },
}
for (const [widget, { many }] of CHOICE_WIDGETS) KINDS[widget] = many ? MANY : ONE

const OTHER: WidgetKind = {}

const UPLOADS: WidgetKind = { blank: () => [], converter: () => linesConverter }

export function kindOf({ widget, options }: Field): WidgetKind {
  if (widget === 'FileField' && options.upload) return options.multiple ? UPLOADS : TEXT
  return Object.hasOwn(KINDS, widget) ? KINDS[widget]! : OTHER
}

for (const texts of [nestedTexts, parsingTexts, widgetTexts]) addEnglishTexts(texts)
