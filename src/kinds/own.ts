import { toRaw } from 'vue'
import type { ValueKind } from '../../decorators/value-kind.js'
import { isObject } from '../classes.js'
import type { TextConverter } from '../convert/text-converter.js'
import { textOf } from '../convert/text-of.js'
import { messageOf } from '../errors.js'
import { ownKinds, type Kind } from '../fields/kind.js'
import { isPlain, sameData } from '../values.js'

const adapted = new WeakMap<ValueKind, readonly [base: Kind, kind: Kind]>()

/** The instance that an item of plain JSON stands for, if `json` is such. */
function fromPlainJson(own: ValueKind, json: unknown): object | undefined {
  try {
    const made = json != null && (isPlain(json) || !isObject(json)) && own.fromJson?.(json as never)
    return isObject(made) && !isPlain(made) && (!own.toJson || sameData(own.toJson(made), json))
      ? made
      : undefined
  } catch {
    // It stays as it came.
  }
}

/** The `kind` of a `defineWidget`, over that of its base. One with text of its own takes only the base's input. */
function adapt(own: ValueKind, base: Kind): Kind {
  const known = adapted.get(own)
  if (known?.[0] === base) return known[1]
  const format = (value: unknown, locale: string) => own.format?.(value, locale) ?? textOf(value)
  const parse: TextConverter<unknown>['parse'] = (text, locale, loaded) => {
    try {
      if (loaded != null && text === format(loaded, locale)) return { value: loaded }
      const value = own.parse?.(text, locale)
      return value == null ? { problem: { key: 'invalid' } } : { value }
    } catch (thrown) {
      return { problem: { key: 'invalid', message: messageOf(thrown) } }
    }
  }
  const hasText = own.format ?? own.parse ?? !(base.converter ?? base.textual)
  const kind: Kind = { ...(hasText ? { converter: () => ({ format, parse }) } : base), own }
  // A proxy cannot read `#private` fields.
  kind.revive = (value, options) =>
    fromPlainJson(own, toRaw(value)) ?? (hasText ? undefined : base.revive?.(value, options)) ?? toRaw(value)
  if (own.display) kind.display = (_, locale, input) => own.display!(input, locale)
  if (own.equals) kind.same = (a, b) => a != null && b != null && own.equals!(a, b)
  if (own.empty) kind.blank = () => own.empty!()
  adapted.set(own, [base, kind])
  return kind
}

ownKinds.adapt = adapt
