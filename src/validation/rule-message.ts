import type { ValidationArguments } from 'class-validator'
import type { RuleMetadata } from '../scan/rules.js'
import { isBlank } from '../values.js'
import type { Constraint } from './constraint.js'
import type { Findings } from './findings.js'
import { isRuleWithMessage } from './messages.js'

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
  if (own) return findings.add(expand(context.translate(own), args, args.property))

  const name = rule.name ?? ''
  const known = isRuleWithMessage(name)
  const fallback = known ? undefined : instance.defaultMessage?.(args)
  // class-validator's own defaults are written for programmers, and in English only.
  const technical =
    /^(each value in )?\$property('s)? .*(must|should) /.test(fallback ?? '') && name.startsWith('is')
  if (fallback && !technical) return findings.add(expand(context.translate(fallback), args, label))
  if (isBlank(value) && name !== 'isBoolean') return findings.say('required')
  if (value === false && name === 'equals') return findings.say('mustTick')
  findings.say(known ? keyOf(name, constraints) : 'invalid', { ...constraints })
}

function keyOf(name: string, constraints?: readonly unknown[]): string {
  if (name !== 'isLength') return name
  const [min, max] = constraints!
  return max === undefined ? 'minLength' : min === max ? 'isLengthExact' : name
}

/** In one pass and with a function, so that a typed `$&` or `$property` stays as typed. */
function expand(message: string, args: ValidationArguments, property: string): string {
  return message.replace(/\$(?:value|property|target|constraint(\d+))/g, (token, index?: string) => {
    if (token === '$property') return property
    if (token === '$target') return (args.object.constructor as { name?: string } | undefined)?.name ?? token
    const found: unknown = index ? args.constraints?.[+index - 1] : args.value
    return found == null ? token : Array.isArray(found) ? found.join(', ') : String(found)
  })
}
