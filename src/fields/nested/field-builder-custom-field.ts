import { DialogForm } from '../../../decorators/dialog-form.js'
import type { Class } from '../../../decorators/options.js'
import type { AbstractFieldBuilder } from '../../scan/abstract-field-builder.js'
import { FieldBuilder } from '../../scan/field-builder.js'
import { FieldBuilderContext } from '../../scan/field-builder-context.js'
import { propertiesOf } from '../../scan/properties.js'
import { scan } from '../../scan/scan.js'
import { BinderCustomField } from './binder-custom-field.js'
import { DateField } from '../value/date-field.js'
import { Field } from '../field.js'
import type { FieldClasses } from '../group/field-container.js'
import type { FieldGroup } from '../group/field-group.js'
import type { FieldSettings } from '../layers/field-node.js'
import { ListField } from '../list/list-field.js'

/** A field for a nested object, with the fields that its class's decorators and rules describe. `CustomField` builds one. */
export class FieldBuilderCustomField<T extends object = object> extends BinderCustomField<T> {
  /** Edits the nested object in a modal dialog. */
  static readonly DialogForm = DialogForm

  readonly #builder?: AbstractFieldBuilder

  constructor(type: Class<T> | FieldBuilderContext, options?: FieldSettings) {
    super(type, options)
    this.#builder = type instanceof FieldBuilderContext ? type.builder : undefined
    // Its fields wait until they are needed, but a mistake in its class should not.
    if (type instanceof FieldBuilderContext)
      propertiesOf(this.type, type.builder.nestedOptions(type.info.options))
    else scan(this.type)
  }

  protected override bindFields(binder: FieldGroup<T>): void {
    const outer = this.#builder ?? (this.parent as FieldGroup | undefined)?.builder
    ;(outer?.nested(this.type, this.options) ?? new FieldBuilder(this.type)).bindFields(binder)
  }

  /** @internal */
  protected override get fieldClasses(): FieldClasses {
    return fieldClasses
  }
}

export const fieldClasses: FieldClasses = (widget) => {
  if (widget === 'DatePicker' || widget === 'DateTimePicker') return DateField
  return widget === 'CustomField' ? FieldBuilderCustomField : widget === 'List' ? ListField : Field
}
