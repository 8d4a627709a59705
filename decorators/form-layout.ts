import { bareOrCalled, recorder } from './declarations.js'
import type { AnyPropertyDecorator } from './decorator-types.js'

/** A titled part of a form. Fields that give the same title share it, and any one of them may give its settings. */
export interface SectionOptions {
  /** The heading, or the name of the tab. */
  title: string
  /** A line of text above the fields. */
  description?: string
  /** `'collapsible'` starts open and `'collapsed'` closed. Tabs that stand side by side make one tab list. */
  as?: 'collapsible' | 'collapsed' | 'tab'
}

/** Options of `@FieldBuilder.FormLayout`. */
export interface FormLayoutOptions {
  /** Wins over the widget's label. */
  label?: string
  /** Lower comes first. Defaults to 0. */
  order?: number
  /** How many of the grid's columns the field takes, as far as there are that many. */
  colspan?: number
  /** The section that the field is in, or only its title. A section stands where its first field does. */
  section?: string | SectionOptions
}

/** The section that a field names, in its long form. */
export const sectionIn = ({ section }: FormLayoutOptions = {}): SectionOptions | undefined =>
  typeof section === 'string' ? { title: section } : section

export const FormLayout = bareOrCalled((options?: FormLayoutOptions) =>
  recorder('formLayout', { ...options }),
) as AnyPropertyDecorator & ((options?: FormLayoutOptions) => AnyPropertyDecorator)

declare module './declarations.js' {
  interface Declaration {
    /** From `@FieldBuilder.FormLayout`. */
    formLayout?: Readonly<FormLayoutOptions>
  }
}
