/** A class, whatever its constructor takes. */
export type Class<T = object> = abstract new (...args: never[]) => T

/** A field subclass, or a Vue component with `v-model`. */
export type Implementation = object

/** The options that every widget takes. */
export interface FieldOptions {
  /** Defaults to the property's name as words: `firstName` gives "First name". */
  label?: string
  placeholder?: string
  /** A hint under the input. */
  helperText?: string
  /** Text inside the box, before the input. */
  prefix?: string
  /** Text inside the box, after the input. */
  suffix?: string
  /** Rejects the empty value even if no rule does. A string is the message. */
  required?: boolean | string
  readOnly?: boolean
  enabled?: boolean
  visible?: boolean
  autocomplete?: string
  autofocus?: boolean
  tabIndex?: number
  /** For the element around the label and the input. */
  class?: string
  /** For the element around the label and the input. */
  style?: Readonly<Record<string, string | number>>
  /** Attributes of the input, or props of the `implementation` component. */
  attrs?: Readonly<Record<string, unknown>>
  /** The value's class, where neither `@Type` nor the compiler tells it. */
  type?: () => Class
  /** A field subclass, or any Vue component with `v-model`, in place of the default. */
  implementation?: Implementation
}

/** Options of `TextArea`. */
export interface TextAreaOptions extends FieldOptions {
  rows?: number
}

/** Options of the number widgets. */
export interface NumberOptions extends FieldOptions {
  /** Currency, percent or unit. It never rounds. */
  format?: Intl.NumberFormatOptions
}

/** Options of the date widgets. */
export interface DateOptions extends FieldOptions {
  /** The IANA zone in which the value is shown and typed. */
  timeZone?: string
}

// Any name. Unlike `string`, it leaves out the index by which a numeric enum maps its numbers back to names.
type MemberName = Capitalize<string> | Uncapitalize<string>

/** An array, or an enum. */
export type Items<V> = readonly V[] | Readonly<Record<MemberName, V>>

/** Options of the widgets that offer choices of type `V`. */
export interface ChoiceOptions<V = unknown> extends FieldOptions {
  items?: Items<V>
  /** The text shown for an item. */
  itemLabelGenerator?(item: V): string
}

/** What a field may find in its options, whichever widget it has. */
export interface WidgetOptions extends TextAreaOptions, NumberOptions, DateOptions, ChoiceOptions {
  as?: 'string' | 'bigint' | 'set'
  readonly [option: string]: unknown
}
