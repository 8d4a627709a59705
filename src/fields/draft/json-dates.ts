import type { WidgetOptions } from '../../../decorators/options.js'
import { storedDate } from '../../convert/stored-date.js'
import type { PropertyShape } from '../../scan/model-shape.js'

/** Whether a widget with these options edits a `Date`. */
export const editsDate = (widget: unknown, options: WidgetOptions | undefined): boolean =>
  (widget === 'DatePicker' || widget === 'DateTimePicker') && options?.as !== 'string'

/** The `Date` that an ISO string in plain JSON stands for, as class-transformer reads it. Anything else stays as it is. */
export function reviveDate(value: unknown): unknown {
  const stored = typeof value === 'string' && storedDate(value)
  return stored ? new Date(stored.floating ? value : stored.time) : value
}

/** A property's value, with `Date`s for ISO strings if it is declared to hold one, or a list of them. */
export function withDates(value: unknown, { widget, options, binding, type }: PropertyShape): unknown {
  if (binding?.converter || binding?.postValidationConverter) return value
  if (widget !== 'List') return editsDate(widget, options) ? reviveDate(value) : value
  const item = options.itemField as WidgetOptions | undefined
  const dated = editsDate(item?.widget ?? ((type as unknown) === Date && 'DatePicker'), item)
  return dated && Array.isArray(value) ? value.map(reviveDate) : value
}
