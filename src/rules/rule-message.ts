import type { ValidationArguments } from 'class-validator'
import { textOf } from '../convert/text-of.js'
import type { RuleMetadata } from '../scan/rules.js'
import { isBlank } from '../values.js'
import type { Constraint } from './constraint.js'
import type { Errors } from './errors.js'
import { isRuleWithMessage } from '../messages/catalogue.js'

/** The rest of class-validator's rules, which have no message of ours and so get `invalid`. */
const OTHER_RULES =
  /^is(Ascii|Base\d\d|BooleanString|BtcAddress|ByteLength|Currency|DataURI|EAN|EthereumAddress|FirebasePushId|(Full|Half|Variable)Width|Hash|Hexadecimal|HSL|IdentityCard|Instance|IS(BN|IN|RC|SN|O\d\w+)|JWT|LatLong|Locale|MacAddress|MagnetURI|MimeType|MongoId|Multibyte|Object|Octal|PassportNumber|Port|RFC3339|RgbColor|SemVer|SurrogatePair|TaxId|TimeZone)$/i

function put(message: string, args: ValidationArguments, property: string, errors: Errors): void {
  const { label, form } = errors.subject
  // A constraint may be a callback, which is not ours to call.
  const constraints = args.constraints?.map((it: unknown) => (typeof it === 'function' ? '' : it))
  errors.put(expand(form.translate(message, { ...constraints, label, value: args.value }), args, property))
}

/** Words a broken rule by its own `message`. False if it has none. */
export function reportOwnMessage(
  { message }: RuleMetadata,
  args: ValidationArguments,
  errors: Errors,
): boolean {
  const own = typeof message === 'function' ? message(args) : message
  if (own) put(own, args, args.property, errors)
  return !!own
}

/** Words a broken rule: by its own `message`, else by ours, else by its constraint's default. */
export function reportBroken(
  rule: RuleMetadata,
  { instance }: Constraint,
  args: ValidationArguments,
  errors: Errors,
): void {
  if (reportOwnMessage(rule, args, errors)) return
  const { value, constraints } = args
  const name = rule.name ?? ''
  const known = isRuleWithMessage(name)
  const fallback = instance.defaultMessage?.(args)
  // class-validator's own defaults are written for programmers, and in English only.
  if (fallback && !((known || OTHER_RULES.test(name)) && fallback.includes('$property')))
    return put(fallback, args, errors.subject.label, errors)
  if (isBlank(value) && name !== 'isBoolean') return errors.say('required')
  if (value === false && name === 'equals') return errors.say('mustTick')
  if (!known) return errors.say('invalid')
  // The constraint of `@ArrayUnique` is a callback that needs an item.
  errors.say(keyOf(name, constraints), name === 'arrayUnique' ? {} : { ...constraints })
}

function keyOf(name: string, constraints?: readonly unknown[]): string {
  if (name !== 'isLength') return name
  const [min, max] = constraints!
  return max === undefined ? 'minLength' : min === max ? 'isLengthExact' : name
}

/** In one pass and with a function, so that a typed `$&` or `$property` stays as typed. */
function expand(message: string, args: ValidationArguments, property: string): string {
  if (!message.includes('$')) return message
  return message.replace(/\$(?:value|property|target|constraint(\d+))/g, (token, index?: string) => {
    if (token === '$property') return property
    if (token === '$target') return args.targetName ?? token
    const found: unknown = index ? args.constraints?.[+index - 1] : args.value
    return found == null
      ? token
      : [found]
          .flat()
          .map((part) => textOf(part))
          .join(', ')
  })
}
