/**
 * What a widget of your own says about its values, as the `kind` of `defineWidget`. Forms, tables, filters, CSV and
 * JSON all ask it. None of its methods gets null or blank text.
 */
export interface ValueKind<V = unknown> {
  /** The value as text in an input, which is also what a table copies. */
  format?(value: V, locale: string): string
  /** Reads typed or pasted text. Throw an `Error` to reject the text with its message. */
  parse?(text: string, locale: string): V
  /** The value as text for reading. Defaults to `format`. */
  display?(value: V, locale: string): string
  /** Whether two values are the same. Defaults to equality by value. */
  equals?(a: V, b: V): boolean
  /** Orders two values, as for `Array.sort`. With it a column sorts by value, and is filtered by a range. */
  compare?(a: V, b: V): number
  /** The value of a cleared input. Defaults to null. */
  empty?(): V | null
  /** The value in a CSV file or a URL. Defaults to `format` in `en-US`. */
  toText?(value: V): string
  /** The reverse of `toText`. Throw to reject the text. */
  fromText?(text: string): V
  /** The value in JSON. Defaults to its `toJSON()`. */
  toJson?(value: V): unknown
  /** The reverse of `toJson`. */
  fromJson?(json: never): V
  /** Where a table puts the value in its cell. Defaults to `'start'`. */
  align?: 'start' | 'center' | 'end'
}

/** The `kind` among a field's options. A widget of the user's may have another option of that name. */
export const ownKindIn = ({ kind }: { readonly [option: string]: unknown }): ValueKind | undefined =>
  typeof kind === 'object' &&
  kind &&
  ['format', 'parse', 'display', 'compare', 'equals', 'empty', 'toText', 'toJson', 'fromJson'].some(
    (name) => typeof (kind as never)[name] === 'function',
  )
    ? kind
    : undefined
