import { Field } from '../field.js'
import { editsDate, reviveDate } from '../draft/json-dates.js'

/** Reads an ISO string in a plain JSON item as the `Date` that the class declares, and its rules expect. */
export class DateField extends Field {
  /** @internal */
  protected override readSource(fallback?: unknown): unknown {
    const value = super.readSource(fallback)
    const converts = this.binding?.converter ?? this.binding?.postValidationConverter
    return !converts && editsDate(this.widget, this.options) ? reviveDate(value) : value
  }
}
