import type { Class } from '../../../decorators/options.js'
import type { AbstractFieldBuilder } from './abstract-field-builder.js'
import type { BindingInfo } from '../../scan/binding-info.js'

/** What a builder passes to each class that it instantiates, and to each `@ProvidesField` method. */
export class FieldBuilderContext {
  constructor(
    /** The builder at work. */
    readonly builder: AbstractFieldBuilder,
    /** What the scan found about the property. */
    readonly info: BindingInfo,
    /** The class of the value: the scanned one, or else that of the loaded value. */
    readonly type: Class | undefined,
  ) {}
}
