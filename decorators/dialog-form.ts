import { bareOrCalled, recorder } from './declarations.js'
import type { WidgetDecorator } from './decorator-types.js'

/** Options of `@DialogForm`. */
export interface DialogFormOptions {
  /** Defaults to the field's label. */
  windowTitle?: string
  /** Defaults to "Edit". */
  editButtonLabel?: string
  /** Defaults to "OK". */
  submitButtonLabel?: string
  /** Defaults to "Cancel". */
  cancelButtonLabel?: string
}

/**
 * Edits a nested object in a modal dialog. OK hands the edits to the parent's draft; Cancel undoes them.
 *
 * @example
 * \@FieldBuilder.CustomField({ type: () => Address }) \@DialogForm address = new Address()
 */
export const DialogForm = bareOrCalled((options?: DialogFormOptions) =>
  recorder('dialogForm', { ...options }),
) as WidgetDecorator<object, DialogFormOptions>

declare module './declarations.js' {
  interface Declaration {
    /** From `@DialogForm`. */
    dialogForm?: Readonly<DialogFormOptions>
  }
}
