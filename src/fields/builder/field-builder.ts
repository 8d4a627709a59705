import { Binding } from '../../../decorators/binding.js'
import { Column } from '../../../decorators/column.js'
import { EnabledBy } from '../../../decorators/enabled-by.js'
import { FieldDefault } from '../../../decorators/field-default.js'
import { FormLayout } from '../../../decorators/form-layout.js'
import { List } from '../../../decorators/list.js'
import { NullifyCheckbox } from '../../../decorators/nullify-checkbox.js'
import { ProvidesField } from '../../../decorators/provides-field.js'
import * as widgets from '../../../decorators/widgets.js'
import * as choices from '../../../decorators/widgets-choice.js'
import type { AbstractField } from '../abstract-field.js'
import { AbstractFieldBuilder } from './abstract-field-builder.js'
import type { BindingInfo } from '../../scan/binding-info.js'
import { kindFor } from '../kind.js'
import { nodeOf } from '../node-of.js'

/**
 * Its static members decorate a model class; an instance builds that class's fields.
 *
 * @example
 * new FieldBuilder(Contract).bindFields(binder)
 */
export class FieldBuilder<T extends object = object> extends AbstractFieldBuilder<T> {
  /** One line of text. */
  static readonly TextField = widgets.TextField
  /** Several lines of text. */
  static readonly TextArea = widgets.TextArea
  /** An email address. Add `@IsEmail()` to check it. */
  static readonly EmailField = widgets.EmailField
  /** Text that is hidden as it is typed, and left out of summaries. */
  static readonly PasswordField = widgets.PasswordField
  /** A whole number, or a bigint. */
  static readonly IntegerField = widgets.IntegerField
  /** A number, typed the way the locale writes it. */
  static readonly NumberField = widgets.NumberField
  /** A boolean. */
  static readonly CheckBox = widgets.CheckBox
  /** The same as `CheckBox`. */
  static readonly Checkbox = widgets.CheckBox
  /** One of `items`, from a drop-down list. */
  static readonly Select = choices.Select
  /** One of a few `items`, all in view. */
  static readonly RadioButtonGroup = choices.RadioButtonGroup
  /** One choice, from a list that scrolls. */
  static readonly ListBox = choices.ListBox
  /** One choice, found by typing. */
  static readonly ComboBox = choices.ComboBox
  /** Any of a few `items`, as an array or a Set. */
  static readonly CheckboxGroup = choices.CheckboxGroup
  /** Several choices, from a list that scrolls. */
  static readonly MultiSelectListBox = choices.MultiSelectListBox
  /** Several choices, found by typing. */
  static readonly MultiSelectComboBox = choices.MultiSelectComboBox
  /** Several choices, moved from one list to another. */
  static readonly TwinColSelect = choices.TwinColSelect
  /** One of `items`, from a table of their class's columns. */
  static readonly GridSingleSelect = choices.GridSingleSelect
  /** Several `items`, from a table of their class's columns. */
  static readonly GridMultiSelect = choices.GridMultiSelect
  /** A day: a `Date`, or an ISO string with `{ as: 'string' }`. */
  static readonly DatePicker = widgets.DatePicker
  /** A time of day, as `'14:30'`. */
  static readonly TimePicker = widgets.TimePicker
  /** An instant: a `Date`, or an ISO string with `{ as: 'string' }`. */
  static readonly DateTimePicker = widgets.DateTimePicker
  /** An exact decimal, as `'1234.50'`. It never passes through a float. */
  static readonly BigDecimalField = widgets.BigDecimalField
  /** A number between `min` and `max`. */
  static readonly Slider = widgets.Slider
  /** A web address, a phone number or a colour, by `inputType`. */
  static readonly Input = widgets.Input
  /** A `File`, or with `{ upload }` a string such as its address. `{ multiple: true }` is for an array of either. */
  static readonly FileField = widgets.FileField
  /** A nested object, edited through the fields of its own class. */
  static readonly CustomField = widgets.CustomField
  /** An array of objects or of plain values, with rows to add, remove and reorder. */
  static readonly List = List

  /** The field's place in the form. */
  static readonly FormLayout = FormLayout
  /** The property's column in a table. */
  static readonly Column = Column
  /** Enables the field while others are non-empty. */
  static readonly EnabledBy = EnabledBy
  /** Adds a checkbox that decides whether the property is null. */
  static readonly NullifyCheckbox = NullifyCheckbox
  /** Converters and validators between the input and the model. */
  static readonly Binding = Binding
  /** On a static or instance method that returns the field for the named property. */
  static readonly ProvidesField = ProvidesField
  /** On a static method of a value's class: it returns that option for every field that edits the class. */
  static readonly FieldDefault = FieldDefault

  protected override buildDeclarativeField(info: BindingInfo): AbstractField {
    const field = super.buildDeclarativeField(info)
    // Not at the scan, since a `@FieldDefault` or a field subclass may bring the items.
    kindFor(info.widget, nodeOf(field).settings).check?.(nodeOf(field).settings, info)
    return field
  }
}
