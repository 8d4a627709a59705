/** Why a text does not parse: the key of a message and the values for its placeholders. */
export interface Problem {
  readonly key: string
  /** The user's own words, in place of the key's. */
  readonly message?: string
  readonly params?: Readonly<Record<string, unknown>>
}

export type Parsed<V> = { readonly value: V } | { readonly problem: Problem }

/** Turns what a person types into a value and back. Blank text and null never reach a converter. */
export interface TextConverter<V> {
  format(value: V, locale: string): string
  /** `loaded` is the value being replaced, for the parts that the text does not show, such as a date's time. */
  parse(text: string, locale: string, loaded?: V | null): Parsed<V>
}
