/** A class, whatever its constructor takes. */
export type Class<T = object> = abstract new (...args: never[]) => T

/** A field subclass, or a Vue component with `v-model`. */
export type Implementation = object

/** The options that every widget takes. */
export interface FieldOptions {
  /** Defaults to the property's name as words: `firstName` gives "First name". */
  label?: string
  /** Text in the input while it is empty. */
  placeholder?: string
  /** A hint under the input. */
  helperText?: string
  /** Text inside the box, before the input. */
  prefix?: string
  /** Text inside the box, after the input. */
  suffix?: string
  /** Rejects the empty value even if no rule does. A string is the message. */
  required?: boolean | string
  /** Shows the value, and never writes it. */
  readOnly?: boolean
  /** False disables the input. A disabled field never blocks a commit. */
  enabled?: boolean
  /** False hides the field. A hidden field never blocks a commit. */
  visible?: boolean
  /** The input's attribute of that name, such as `'email'`. */
  autocomplete?: string
  /** Takes focus when it appears, unless another field has it. */
  autofocus?: boolean
  /** The input's `tabindex`. */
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
  /** Whether two values are the same, in place of equality by value. It gets no null. */
  equals?(a: never, b: never): boolean
}

/** Options of `TextArea`. */
export interface TextAreaOptions extends FieldOptions {
  /** Its height, in lines. */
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

/** Options of `Slider`. */
export interface SliderOptions extends NumberOptions {
  /** Defaults to 0. */
  min?: number
  /** Defaults to 100. */
  max?: number
  /** Defaults to 1. */
  step?: number
}

/** Options of `Input`. */
export interface InputOptions extends FieldOptions {
  /** Defaults to plain text. */
  inputType?: 'url' | 'tel' | 'color' | 'search'
}

/** Options of `FileField`. */
export interface FileOptions extends FieldOptions {
  /** Extensions and media types, as in `'.pdf, image/*'`. */
  accept?: string
  /** The largest file, in bytes. */
  maxSize?: number
}

/** What `upload` gets with each file. */
export interface UploadContext {
  /** Aborted when the file is no longer wanted. */
  readonly signal: AbortSignal
  /** Takes a fraction from 0 to 1, or a `ProgressEvent`. Until it is called, the bar is indeterminate. */
  readonly onProgress: (progress: number | { readonly loaded: number; readonly total?: number }) => void
}

/** Sends a file, and gives the text to store for it, such as its address. What it throws is shown on the field. */
export type UploadFunction = (file: File, context: UploadContext) => string | PromiseLike<string>

/** Options of `FileField` on a property that holds text. */
export interface UploadOptions extends FileOptions {
  /** Sends each file as soon as it is chosen. A commit waits for the value that it gives. */
  upload: UploadFunction
}

// Any name. Unlike `string`, it leaves out the index by which a numeric enum maps its numbers back to names.
type MemberName = Capitalize<string> | Uncapitalize<string>

/** An array, or an enum. */
export type Items<Item> = readonly Item[] | Readonly<Record<MemberName, Item>>

/** Options of the widgets that offer `Item`s, in a form for `Model`. */
export interface ChoiceOptions<Item = unknown, Model = never> extends FieldOptions {
  /** A function runs again when what it read of the draft changes. */
  items?: Items<Item> | ((draft: Model) => Items<Item> | null | undefined)
  /** The text shown for an item. Defaults to its `label`, `name` or `title`. */
  itemLabelGenerator?(item: Item): string
  /** Items with one key are the same choice, so picking an equal copy modifies nothing. */
  itemKey?(item: Item): unknown
  /** True shows the item, but lets nobody pick it. */
  itemDisabled?(item: Item, draft: Model): boolean
}

/** What `search` is asked for. */
export interface SearchRequest<Model = unknown> {
  /** What was typed, trimmed. Empty when the list opens. */
  readonly query: string
  /** How many matches to skip. */
  readonly offset: number
  /** The most items to return. */
  readonly limit: number
  /** Aborted when the reply is no longer wanted. */
  readonly signal: AbortSignal
  /** Read it before the first `await`, and the search runs again when that part changes. */
  readonly draft: Model
}

/** One page of items, or an array of all that match. */
export type SearchReply<Item> =
  readonly Item[] | { readonly items: readonly Item[]; readonly hasMore?: boolean }

/** Options of the choice widgets that can search. */
export interface SearchOptions<Item = unknown, Model = never> extends ChoiceOptions<Item, Model> {
  /** Fetches the choices, in place of `items`. */
  search?(request: SearchRequest<Model>): SearchReply<Item> | PromiseLike<SearchReply<Item>>
  /** The `limit` of each request. Defaults to 50. */
  pageSize?: number
}

/** For a property that holds a `Value`, such as an id, in place of the item. */
export interface ItemValueOptions<Item, Value> {
  /** What the property holds for an item. */
  itemValue(item: Item): Value
  /** Fetches the items of values that no choice has yet, for their labels. */
  lookup?(values: Value[]): readonly Item[] | PromiseLike<readonly Item[]>
}

/** What a field may find in its options, whichever widget it has. */
export interface WidgetOptions
  extends
    TextAreaOptions,
    SliderOptions,
    DateOptions,
    InputOptions,
    Partial<UploadOptions>,
    SearchOptions,
    Partial<ItemValueOptions<unknown, unknown>> {
  /** The property holds several files or choices. */
  multiple?: boolean
  /** How the property holds the value, where that is not the widget's usual type. */
  as?: 'string' | 'bigint' | 'set'
  readonly [option: string]: unknown
}
