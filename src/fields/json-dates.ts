import type { WidgetOptions } from '../../decorators/options.js'
import { storedDate } from '../convert/stored-date.js'

/** Whether a widget with these options edits a `Date`. */
export const editsDate = (widget: unknown, options: WidgetOptions | undefined): boolean =>
  (widget === 'DatePicker' || widget === 'DateTimePicker') && options?.as !== 'string'

/** The `Date` that an ISO string in plain JSON stands for, as class-transformer reads it. Anything else stays as it is. */
export function reviveDate(value: unknown): unknown {
  const stored = typeof value === 'string' && storedDate(value)
  return stored ? new Date(stored.floating ? value : stored.time) : value
}
