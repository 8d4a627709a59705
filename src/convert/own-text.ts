// The text of a user's own kind of value in CSV files and URLs, where no locale may change it.
import type { ValueKind } from '../../decorators/value-kind.js'
import { textOf } from './text-of.js'

const LOCALE = 'en-US'

/** Undefined if the kind leaves the text to its base widget. */
export function ownText(own: ValueKind, value: unknown): string | undefined {
  if (own.toText) return own.toText(value)
  if (own.parse) return own.format?.(value, LOCALE) ?? textOf(value)
  return own.fromJson && JSON.stringify(own.toJson ? own.toJson(value) : value)
}

/** An object in words, for a source to search and sort by. */
export const ownWords = (own: ValueKind | undefined, value: object): string =>
  own?.format?.(value, LOCALE) ?? own?.display?.(value, LOCALE) ?? textOf(value)

/** The value that `ownText` would write as `text`, if there is one. */
export function fromOwnText(own: ValueKind, text: string): unknown {
  try {
    if (own.fromText) return own.fromText(text)
    if (!own.parse) return own.fromJson?.(JSON.parse(text) as never)
    const value = own.parse(text, LOCALE)
    // Any other spelling may be that of another locale, where it means another value.
    return value != null && ownText(own, value) === text ? value : undefined
  } catch {
    // The field's own parser has the next try, and words the error.
    return undefined
  }
}
