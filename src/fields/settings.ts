import type { WidgetOptions } from '../../decorators/options.js'

/** A widget's options, and those that govern buffering and validation. */
export interface FieldSettings extends WidgetOptions {
  /** The name of the widget that shows the field, such as `'NumberField'`. Defaults to `'TextField'`. */
  widget?: string
  /** Sets the field's property of that name. */
  requiredMessage?: string
  /** Sets the field's property of that name. */
  readThrough?: boolean
  /** Sets the field's property of that name. */
  writeThrough?: boolean
  /** Sets the field's property of that name. */
  invalidAllowed?: boolean
  /** Sets the field's property of that name. */
  invalidCommitted?: boolean
  /** Sets the field's property of that name. */
  validationVisible?: boolean
}
