import type { ValidationArguments } from 'class-validator'
import type { RuleMetadata } from '../scan/rules.js'
import { isBlank } from '../values.js'
import type { Constraint } from './constraint.js'
import type { Findings } from './errors.js'
import { isRuleWithMessage } from '../messages/catalogue.js'

/** The rest of class-validator's rules, which have no message of ours and so get `invalid`. */
const OTHER_RULES =
  /^is(Ascii|Base\d\d|BooleanString|BtcAddress|ByteLength|Currency|DataURI|EAN|EthereumAddress|FirebasePushId|(Full|Half|Variable)Width|Hash|Hexadecimal|HSL|IdentityCard|Instance|IS(BN|IN|RC|SN|O\d\w+)|JWT|LatLong|Locale|MacAddress|MagnetURI|MimeType|MongoId|Multibyte|Object|Octal|PassportNumber|Port|RFC3339|RgbColor|SemVer|SurrogatePair|TaxId|TimeZone)$/i

/** Words a broken rule: by its own `message`, else by ours, else by its constraint's default. */
export function reportBroken(
  rule: RuleMetadata,
  { instance }: Constraint,
  args: ValidationArguments,
  findings: Findings,
): void {
  const { value, constraints } = args
  const { label, context } = findings.subject
  const own = typeof rule.message === 'function' ? rule.message(args) : rule.message
  const put = (message: string, property: string) => {
    // A constraint may be a callback, which is not ours to call.
    const params = {
      ...constraints?.map((it: unknown) => (typeof it === 'function' ? '' : it)),
      label,
      value: value as unknown,
    }
    findings.put(expand(context.translate(message, params), args, property))
  }
  if (own) return put(own, args.property)

  const name = rule.name ?? ''
  const known = isRuleWithMessage(name)
  const fallback = instance.defaultMessage?.(args)
  // class-validator's own defaults are written for programmers, and in English only.
  if (fallback && !((known || OTHER_RULES.test(name)) && fallback.includes('$property')))
    return put(fallback, label)
  if (isBlank(value) && name !== 'isBoolean') return findings.say('required')
  if (value === false && name === 'equals') return findings.say('mustTick')
  if (!known) return findings.say('invalid')
  // The constraint of `@ArrayUnique` is a callback that needs an item.
  findings.say(keyOf(name, constraints), name === 'arrayUnique' ? {} : { ...constraints })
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
    if (token === '$target') return (args.object.constructor as { name?: string } | undefined)?.name ?? token
    const found: unknown = index ? args.constraints?.[+index - 1] : args.value
    return found == null ? token : Array.isArray(found) ? found.join(', ') : String(found)
  })
}
