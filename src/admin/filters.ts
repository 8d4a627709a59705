import { shallowRef } from 'vue'
import type { Class } from '../../decorators/options.js'
import { followDraft, portableText } from '../access/cell.js'
import { kindOf, stateOf } from '../access/field.js'
import { formOf } from '../access/form.js'
import { isObject } from '../classes.js'
import { decimalDigits } from '../convert/decimal-digits.js'
import { fromOwnText } from '../convert/own-text.js'
import { Field } from '../fields/field.js'
import type { FieldSettings } from '../fields/settings.js'
import { kindAt } from '../json/model-facts.js'
import type { Filter } from '../sources/data-source.js'
import { valueKindOf } from '../sources/run-query.js'
import type { Column } from '../table/columns.js'
import { isBlank } from '../values.js'
import type { Related } from './relation.js'
import type { ShownFilter } from './shown-query.js'

const WHOLE = /^-?\d{1,15}$/
const DECIMAL = /^-?\d{1,40}(\.\d{1,40})?$/

/** Reads a filter's text in the state as a value. Undefined if it makes no sense. */
type Read = (text: string) => unknown

/** One condition on one column, with the field that people set it in. */
export class ColumnFilter {
  /** Its name in the state. */
  readonly key: string
  readonly field: Field

  constructor(
    readonly column: Column,
    readonly operator: Filter['operator'],
    settings: object,
    private readonly read: Read,
  ) {
    const side = operator === 'gte' ? 'from' : operator === 'lte' ? 'to' : 'filter'
    this.key = `${side}.${column.name}`
    this.field = new Field({ ...(settings as FieldSettings), source: shallowRef(null) })
    formOf(this.field).options = { ...formOf(column.sample).options, showErrors: 'blur' }
  }

  get label(): string {
    const { header: label, sample } = this.column
    if (this.key.startsWith('filter')) return label
    return formOf(sample).text(this.operator === 'gte' ? 'filterFrom' : 'filterTo', { label })
  }

  /** What the field holds, as the state would. Undefined while that does not parse. */
  get text(): string | undefined {
    const { field } = this
    // Also while it does not parse, or the keystroke that completes the text would go unnoticed.
    followDraft(field)
    if (stateOf(field).unparsed) return undefined
    const { moment, own } = kindOf(field)
    if (moment) return field.text
    if (own && !isBlank(field.value)) return portableText(field, field.value)
    if (typeof field.value === 'number') return decimalDigits(String(field.value))
    return isBlank(field.value) ? '' : String(field.value).trim()
  }

  show(text = ''): void {
    const { field } = this
    if (text === this.text) return
    if (!text) field.discard()
    else if (kindOf(field).moment) field.setText(text)
    else field.value = this.read(text)
  }

  condition(text: string): ShownFilter | undefined {
    const value = text ? this.read(text) : undefined
    if (value == null) return undefined
    const { column, operator } = this
    const field = column.sample as Field
    const filter = { property: column.name, operator, value }
    const { moment, toggles } = kindOf(field)
    if (moment && moment !== 'time')
      return { ...filter, shown: { field, text: stateOf(field).format(value) } }
    return toggles && !value ? { ...filter, shown: { field, text } } : filter
  }
}

/** The filters that suit a column: none, one, or the two ends of a range. A text is matched whole if `exactly`. */
export function filtersFor(column: Column, type: Class, related?: Related, exactly = false): ColumnFilter[] {
  const { sample, name } = column
  if (!(sample instanceof Field) || sample.computed || stateOf(sample).binding?.converter) return []
  const { widget, options } = sample
  const kind = kindOf(sample)
  const one = (operator: Filter['operator'], settings: object, read: Read) =>
    new ColumnFilter(column, operator, settings, read)
  const range = (settings: object, read: Read) => [one('gte', settings, read), one('lte', settings, read)]

  if (kind.picks === 'many' || kind.secret || kind.files) return []
  const { own } = kind
  if (own && !kind.textual && !kind.numeric && !kind.moment && !kind.toggles && !kind.picks && !related) {
    // Typed into a box of text if it can be, since a component may be too large for a row of filters.
    const settings = own.parse
      ? { widget: 'TextField', kind: own }
      : { widget, kind: own, implementation: options.implementation, attrs: options.attrs }
    const read = (text: string) => fromOwnText(own, text)
    if (!own.parse && !own.fromText && !own.fromJson) return []
    return own.compare ? range(settings, read) : [one('eq', settings, read)]
  }
  if (related) {
    const { textual, numeric } = kindAt(type, name)
    const read = (text: string) =>
      textual ? text : WHOLE.test(text) ? +text : numeric && numeric !== 'exact' ? null : text
    return [one('eq', related.widget, read)]
  }
  if (kind.toggles || kind.picks) {
    // Choices that are fetched, or that depend on a record, make no fixed list.
    if (options.search || (typeof options.items === 'function' && options.items.length)) return []
    const all = kind.picks ? sample.choices.all : [true, false].map((value) => ({ value, label: undefined }))
    const items = all.map(({ value }) => value)
    if (items.some(isObject)) return []
    const itemLabelGenerator = (value: unknown) =>
      kind.picks ? stateOf(sample).displayTextOf(value) : formOf(sample).text(value ? 'yes' : 'no')
    const read = (text: string) => items.find((value) => String(value) === text)
    return [one('eq', { widget: 'Select', items, itemLabelGenerator }, read)]
  }
  if (kind.textual) return [one(exactly ? 'eq' : 'contains', { widget: 'TextField' }, (text) => text)]
  if (kind.moment) {
    return range({ widget }, (text) => {
      const { problem, value } = stateOf(sample).parse(text)
      return problem ? undefined : value
    })
  }
  if (!column.numeric) return []
  // With the column's format, so that 19 means 19 % where the column shows that.
  const { format, prefix, suffix } = options
  const isBigint = kind.numeric === 'whole' && valueKindOf(type, name) === 'decimal'
  const settings = { widget: kind.filterWidget ?? widget, format, prefix, suffix }
  if (isBigint)
    return range({ ...settings, as: 'bigint' }, (text) =>
      /^-?\d{1,40}$/.test(text) ? BigInt(text) : undefined,
    )
  const pattern = kind.numeric === 'whole' ? WHOLE : DECIMAL
  return range(settings, (text) =>
    pattern.test(text) ? (kind.numeric === 'exact' ? text : +text) : undefined,
  )
}
