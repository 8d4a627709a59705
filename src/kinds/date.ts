import { dateTimeConverter } from '../convert/date-time.js'
import { dateConverter } from '../convert/date.js'
import { reviveDate } from '../convert/stored-date.js'
import { textOf } from '../convert/text-of.js'
import { timeConverter } from '../convert/time.js'
import { kinds, type InputNode, type Kind } from '../fields/kind.js'
import { addEnglishTexts } from '../messages/catalogue.js'
import { parsingTexts } from '../messages/en/parsing.js'
import { widgetTexts } from '../messages/en/widgets.js'
import { sameValue } from '../values.js'

const optionsOf = ({ options: { as, timeZone } }: InputNode) => ({
  as: as === 'string' ? as : undefined,
  timeZone,
})

/** An input's text is a wall time already, which no zone may shift again. */
const wallTime = (iso: string, locale: string, style: Intl.DateTimeFormatOptions) =>
  new Date(iso).toLocaleString(locale, { ...style, timeZone: 'UTC' })

const DATE: Kind = {
  sortKey: (value) => (typeof value === 'string' ? Date.parse(value) : Number(value)),
  revive: (value, { as }) => (as === 'string' ? value : reviveDate(value)),
  toText: (input) => (input instanceof Date ? (input.toJSON() ?? '') : textOf(input)),
}

addEnglishTexts(parsingTexts)
addEnglishTexts(widgetTexts)
kinds.set('DatePicker', {
  ...DATE,
  moment: 'day',
  converter: (node) => dateConverter(optionsOf(node)),
  display: (day, locale) => wallTime(day, locale, { dateStyle: 'medium' }),
  // Only the day, if that reads back as the same instant.
  toText(input, node) {
    const converter = dateConverter(optionsOf(node))
    const day = input instanceof Date && !isNaN(+input) && converter.format(input, 'en')
    const back = day && converter.parse(day, 'en')
    return back && 'value' in back && sameValue(back.value, input) ? day : DATE.toText!(input, node)
  },
})
kinds.set('DateTimePicker', {
  ...DATE,
  moment: 'instant',
  converter: (node) => dateTimeConverter(optionsOf(node)),
  display: (text, locale) => wallTime(`${text}Z`, locale, { dateStyle: 'medium', timeStyle: 'short' }),
})
kinds.set('TimePicker', {
  moment: 'time',
  converter: timeConverter,
  sortKey: (time) => Date.parse(`1970-01-01T${String(time)}Z`),
  display: (time, locale) =>
    wallTime(`1970-01-01T${time}Z`, locale, { timeStyle: time.length > 5 ? 'medium' : 'short' }),
})
