import type { TextConverter } from '../../convert/text-converter.js'
import { isBlank } from '../../values.js'
import { toModel, type Entry } from './entry.js'
import type { Field } from '../field.js'

const converters = new WeakMap<Field, readonly [options: object, converter: TextConverter<unknown>]>()

/** Made again only when the field's options change. */
function converterOf(field: Field): TextConverter<unknown> | undefined {
  const { kind } = field
  if (!kind.converter) return undefined
  // Remembered, so that the property stays a bigint after it has been null.
  if (typeof field.loaded === 'bigint' && field.options.as !== 'bigint')
    field.adopt({ as: 'bigint' }, field.widget)
  let cached = converters.get(field)
  if (cached?.[0] !== field.options) converters.set(field, (cached = [field.options, kind.converter(field)]))
  return cached[1]
}

/** What a field's input holds when it is cleared. */
export const blankInput = (field: Field): unknown => (field.kind.blank ? field.kind.blank(field) : null)

export function formatInput(field: Field, input: unknown): string {
  if (isBlank(input)) return ''
  return converterOf(field)?.format(input, field.context.locale) ?? String(input)
}

export function parseText(field: Field, text: string): Entry {
  const converter = converterOf(field)
  if (!converter) {
    // A text area reports every line break as "\n".
    const crlf = typeof field.loaded === 'string' && field.loaded.includes('\r\n')
    return toModel(field, crlf ? text.replace(/\r?\n/g, '\r\n') : text)
  }
  if (!text.trim()) return toModel(field, blankInput(field))
  const parsed = converter.parse(text, field.context.locale, field.loadedInput)
  return 'problem' in parsed ? parsed : toModel(field, parsed.value)
}
