import { shallowRef } from 'vue'
import type { Class } from '../../decorators/options.js'
import { decimalDigits } from '../convert/decimal-digits.js'
import type { Filter } from '../sources/data-source.js'
import { Field } from '../fields/field.js'
import type { FieldSettings } from '../fields/layers/field-node.js'
import { shapeOf } from '../scan/model-shape.js'
import { valueKindOf } from '../sources/run-query.js'
import type { Column } from '../table/columns.js'
import { isBlank, isObject } from '../values.js'
import type { Related } from './relation.js'
import type { ShownFilter } from './shown-query.js'

const TEXT = /^(TextField|TextArea|EmailField|Input)$/
const MOMENT = /^(Date|Time|DateTime)Picker$/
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
    this.field.context.options = { ...column.sample.context.options, showErrors: 'blur' }
  }

  get label(): string {
    const { header: label, sample } = this.column
    if (this.key.startsWith('filter')) return label
    return sample.context.text(this.operator === 'gte' ? 'filterFrom' : 'filterTo', { label })
  }

  /** What the field holds, as the state would. Undefined while that does not parse. */
  get text(): string | undefined {
    const { field } = this
    if (field.unparsed) return undefined
    if (MOMENT.test(field.widget)) return field.text
    if (typeof field.value === 'number') return decimalDigits(String(field.value))
    return isBlank(field.value) ? '' : String(field.value).trim()
  }

  show(text = ''): void {
    const { field } = this
    if (text === this.text) return
    if (!text) field.discard()
    else if (MOMENT.test(field.widget)) field.setText(text)
    else field.value = this.read(text)
  }

  condition(text: string): ShownFilter | undefined {
    const value = text ? this.read(text) : undefined
    if (value == null) return undefined
    const { column, operator } = this
    const field = column.sample as Field
    const filter = { property: column.name, operator, value }
    if (/^Date(Time)?Picker$/.test(field.widget))
      return { ...filter, shown: { field, text: field.format(value) } }
    return field.widget === 'CheckBox' && !value ? { ...filter, shown: { field, text } } : filter
  }
}

/** The filters that suit a column: none, one, or the two ends of a range. A text is matched whole if `exactly`. */
export function filtersFor(column: Column, type: Class, related?: Related, exactly = false): ColumnFilter[] {
  const { sample, name } = column
  if (!(sample instanceof Field) || sample.computed || sample.binding?.converter) return []
  const { widget, options, kind } = sample
  const one = (operator: Filter['operator'], settings: object, read: Read) =>
    new ColumnFilter(column, operator, settings, read)
  const range = (settings: object, read: Read) => [one('gte', settings, read), one('lte', settings, read)]

  if (kind.picks === 'many') return []
  if (related) {
    const declared = shapeOf(type).find((shape) => shape.name === name)?.widget ?? ''
    const read = (text: string) =>
      TEXT.test(declared) ? text : WHOLE.test(text) ? +text : /Integer|Number/.test(declared) ? null : text
    return [one('eq', related.widget, read)]
  }
  if (widget === 'CheckBox' || kind.picks) {
    // Choices that are fetched, or that depend on a record, make no fixed list.
    if (options.search || (typeof options.items === 'function' && options.items.length)) return []
    const all = kind.picks ? sample.choices.all : [true, false].map((value) => ({ value, label: undefined }))
    const items = all.map(({ value }) => value)
    if (items.some(isObject)) return []
    const itemLabelGenerator = (value: unknown) =>
      kind.picks ? sample.displayTextOf(value) : sample.context.text(value ? 'yes' : 'no')
    const read = (text: string) => items.find((value) => String(value) === text)
    return [one('eq', { widget: 'Select', items, itemLabelGenerator }, read)]
  }
  if (TEXT.test(widget)) return [one(exactly ? 'eq' : 'contains', { widget: 'TextField' }, (text) => text)]
  if (MOMENT.test(widget)) {
    return range({ widget }, (text) => {
      const { problem, value } = sample.parse(text)
      return problem ? undefined : value
    })
  }
  if (!column.numeric) return []
  // With the column's format, so that 19 means 19 % where the column shows that.
  const { format, prefix, suffix } = options
  const isBigint = widget === 'IntegerField' && valueKindOf(type, name) === 'decimal'
  const settings = { widget: widget === 'Slider' ? 'NumberField' : widget, format, prefix, suffix }
  if (isBigint)
    return range({ ...settings, as: 'bigint' }, (text) =>
      /^-?\d{1,40}$/.test(text) ? BigInt(text) : undefined,
    )
  const pattern = widget === 'IntegerField' ? WHOLE : DECIMAL
  return range(settings, (text) =>
    pattern.test(text) ? (widget === 'BigDecimalField' ? text : +text) : undefined,
  )
}
