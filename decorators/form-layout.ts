import { bareOrCalled, recorder } from './declarations.js'
import type { AnyPropertyDecorator } from './decorator-types.js'

/** Options of `@FieldBuilder.FormLayout`. */
export interface FormLayoutOptions {
  /** Wins over the widget's label. */
  label?: string
  /** Lower comes first. Defaults to 0. */
  order?: number
  /** How many of the grid's columns the field takes, as far as there are that many. */
  colspan?: number
}

export const FormLayout = bareOrCalled((options?: FormLayoutOptions) =>
  recorder('formLayout', { ...options }),
) as AnyPropertyDecorator & ((options?: FormLayoutOptions) => AnyPropertyDecorator)
