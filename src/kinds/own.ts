import { toRaw } from 'vue'
import type { ValueKind } from '../../decorators/value-kind.js'
import { isObject } from '../classes.js'
import type { TextConverter } from '../convert/text-converter.js'
import { textOf } from '../convert/text-of.js'
import { messageOf } from '../errors.js'
import { ownKinds, type Kind } from '../fields/kind.js'
import { isPlain } from '../values.js'

const adapted = new WeakMap<ValueKind, readonly [base: Kind, kind: Kind]>()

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
  kind.revive = (value, options) => {
    if (!isObject(value)) return (!hasText && base.revive?.(value, options)) || value
    // A proxy cannot read `#private` fields. With no `toJson`, plain data is the value's JSON.
    const raw = toRaw(value)
    const made = !own.toJson && isPlain(raw) && own.fromJson?.(raw as never)
    return made && !isPlain(made) ? made : raw
  }
  if (own.display) kind.display = (_, locale, input) => own.display!(input, locale)
  if (own.equals) kind.same = (a, b) => a != null && b != null && own.equals!(a, b)
  if (own.empty) kind.blank = () => own.empty!()
  adapted.set(own, [base, kind])
  return kind
}

ownKinds.adapt = adapt
