import type { ValidationArguments } from 'class-validator'
import { isObject } from '../classes.js'
import type { PropertyRules, RuleMetadata } from '../scan/rules.js'
import { isPromise } from '../values.js'
import { constraintsOf, type Constraint } from './constraint.js'
import type { Errors } from './errors.js'
import { reportBroken, reportOwnMessage } from './rule-message.js'

/** Whether the property's `@IsOptional` and `@ValidateIf` let its rules run. */
export function conditionsHold(rules: PropertyRules, draft: object, value: unknown): boolean {
  return rules.conditions.every((rule) =>
    rule.name === 'isOptional'
      ? value != null
      : (rule.constraints[0] as (draft: object, value: unknown) => unknown)(draft, value),
  )
}

/** Gives one property the verdict that class-validator's `validate()` would. It has no call for that itself. */
export function runRules(rules: PropertyRules, draft: object, value: unknown, errors: Errors): void {
  try {
    if (!conditionsHold(rules, draft, value)) return
    for (const rule of rules.checks) {
      if (rule.validateIf && !rule.validateIf(draft, value)) continue
      for (const constraint of constraintsOf(rule)) runOne(rule, constraint, draft, value, errors)
    }
    const { nested } = rules
    if (!nested || canDescend(value)) return
    // The decorator fills in a message for programmers where none is given.
    if (
      /nested property \$property must/.test(String(nested.message)) ||
      !reportOwnMessage(nested, argumentsOf(nested, draft, value), errors)
    )
      errors.say(value === null ? 'required' : 'invalid')
  } catch (thrown) {
    errors.failed(thrown)
  }
}

const argumentsOf = (rule: RuleMetadata, object: object, value: unknown): ValidationArguments => ({
  targetName: (object.constructor as { name: string } | undefined)?.name as string,
  property: rule.propertyName,
  object,
  value,
  constraints: rule.constraints,
})

function runOne(rule: RuleMetadata, constraint: Constraint, draft: object, value: unknown, errors: Errors) {
  const args = argumentsOf(rule, draft, value)
  const result = constraint.builtIn && passes(rule, constraint, args)
  if (result === true) return
  if (isPromise(result)) {
    // A custom rule that shares its name with a built-in one.
    constraint.builtIn = false
    result.then(undefined, () => {})
  }
  const answer = constraint.builtIn
    ? { result }
    : errors.ask(constraint, constraint.async, value, (_, watch) =>
        passes(rule, constraint, { ...args, object: watch(draft), value: watch(value) }),
      )
  if (!answer) return
  if ('thrown' in answer) errors.failed(answer.thrown)
  else if (answer.result) return
  else if (errors.countOnly) errors.put('')
  else reportBroken(rule, constraint, args, errors)
}

function passes(rule: RuleMetadata, { instance }: Constraint, args: ValidationArguments): unknown {
  const members = rule.each && membersOf(args.value)
  if (!members) return instance.validate(args.value, args)
  const results = members.map((member) => instance.validate(member, args))
  return results.some(isPromise)
    ? Promise.all(results as Promise<boolean>[]).then((all) => all.every(Boolean))
    : results.every(Boolean)
}

function membersOf(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value as unknown[]
  if (value instanceof Set || value instanceof Map) return [...value.values()]
}

/** `@ValidateNested` lets undefined pass, and rejects whatever else is not an object or a list of them. */
function canDescend(value: unknown): boolean {
  return membersOf(value)?.every(canDescend) ?? (value === undefined || isObject(value))
}

/** Whether the verdict on a value depends on nothing else. */
export const isSelfContained = (rules: PropertyRules): boolean =>
  rules.conditions.every((rule) => rule.name === 'isOptional') &&
  rules.checks.every(
    (rule) => !rule.validateIf && constraintsOf(rule).every((constraint) => constraint.builtIn),
  )
