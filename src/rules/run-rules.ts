import type { ValidationArguments } from 'class-validator'
import type { PropertyRules, RuleMetadata } from '../scan/rules.js'
import { isObject, isPromise } from '../values.js'
import { constraintsOf, type Constraint } from './constraint.js'
import type { Findings } from './errors.js'
import { reportBroken } from './rule-message.js'

/** Whether the property's `@IsOptional` and `@ValidateIf` let its rules run. */
export function conditionsHold(rules: PropertyRules, draft: object, value: unknown): boolean {
  return rules.conditions.every((rule) =>
    rule.name === 'isOptional'
      ? value != null
      : (rule.constraints[0] as (draft: object, value: unknown) => unknown)(draft, value),
  )
}

/** Gives one property the verdict that class-validator's `validate()` would. It has no call for that itself. */
export function runRules(rules: PropertyRules, draft: object, value: unknown, findings: Findings): void {
  try {
    if (!conditionsHold(rules, draft, value)) return
    for (const rule of rules.checks) {
      if (rule.validateIf && !rule.validateIf(draft, value)) continue
      for (const constraint of constraintsOf(rule)) runOne(rule, constraint, draft, value, findings)
    }
    if (rules.nested && !canDescend(value)) findings.say(value === null ? 'required' : 'invalid')
  } catch (thrown) {
    findings.failed(thrown)
  }
}

function runOne(
  rule: RuleMetadata,
  constraint: Constraint,
  draft: object,
  value: unknown,
  findings: Findings,
) {
  const args: ValidationArguments = {
    targetName: (rule.target as { name: string }).name,
    property: rule.propertyName,
    object: draft,
    value,
    constraints: rule.constraints,
  }
  const call = () => passes(rule, constraint, args)
  const result = constraint.builtIn && call()
  if (isPromise(result)) {
    // A custom rule that shares its name with a built-in one.
    constraint.builtIn = false
    result.then(undefined, () => {})
  }
  const outcome = constraint.builtIn ? { result } : findings.ask(constraint, constraint.async, value, call)
  if (!outcome) return
  if ('thrown' in outcome) findings.failed(outcome.thrown)
  else if (outcome.result) return
  else if (findings.countOnly) findings.errors.push('')
  else reportBroken(rule, constraint, args, findings)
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
