import { DialogForm } from '../../../decorators/dialog-form.js'
import type { Class } from '../../../decorators/options.js'
import type { AbstractFieldBuilder } from '../../fields/builder/abstract-field-builder.js'
import { FieldBuilderContext } from '../../fields/builder/field-builder-context.js'
import { FieldBuilder } from '../../fields/builder/field-builder.js'
import type { FieldGroup } from '../../fields/group/field-group.js'
import type { GroupNode } from '../../fields/group/group-node.js'
import { nodeOf } from '../../fields/node-of.js'
import type { FieldSettings } from '../../fields/settings.js'
import { propertiesOf } from '../../scan/properties.js'
import { scan } from '../../scan/scan.js'
import { BinderCustomField } from './binder-custom-field.js'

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
    const outer = this.#builder ?? (nodeOf(this).parent as Partial<GroupNode> | undefined)?.builder
    ;(outer?.nested(this.type, this.options) ?? new FieldBuilder(this.type)).bindFields(binder)
  }
}
