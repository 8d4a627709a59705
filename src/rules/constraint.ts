import { getMetadataStorage, type ValidatorConstraintInterface } from 'class-validator'
import type { PropertyRules, RuleMetadata } from '../scan/rules.js'
import { isPromise } from '../values.js'
import { isAsyncFunction } from './errors.js'

/** The code behind a rule. */
export interface Constraint {
  readonly instance: ValidatorConstraintInterface
  readonly async: boolean
  /** One of class-validator's own: sync, and a function of the value alone. */
  builtIn: boolean
}

// Only a shortcut for the commonest rules. One that is not listed takes the path for custom rules.
const BUILT_IN =
  /^(m(in|ax)(Length|Date)?|is(Defined|NotEmpty|String|Int|Number|Boolean|Date|Array|Enum|In|Length|Positive)|matches)$/

/**
 * Whether a value passes rules that are all among the commonest, asked with none of the usual bookkeeping.
 * False only means that the full run must decide.
 */
export function passesAtAGlance(
  { conditions, checks, nested }: PropertyRules,
  object: object,
  value: unknown,
): boolean {
  if (nested || conditions.some(({ name }) => name !== 'isOptional')) return false
  if (conditions.length && value == null) return true
  try {
    for (const { name = '', each, constraintCls, constraints, propertyName: property } of checks) {
      if (each || !BUILT_IN.test(name)) return false
      const args = { value, constraints, object, property, targetName: '' }
      const result = (constraintCls.prototype as ValidatorConstraintInterface).validate(value, args)
      if (isPromise(result)) result.then(undefined, () => {})
      if (result !== true) return false
    }
    return true
  } catch {
    return false
  }
}

const cache = new WeakMap<RuleMetadata, Constraint[]>()

export function constraintsOf(rule: RuleMetadata): readonly Constraint[] {
  let constraints = cache.get(rule)
  if (!constraints) {
    constraints = getMetadataStorage()
      .getTargetValidatorConstraints(rule.constraintCls)
      .map((metadata) => {
        const builtIn = !metadata.async && metadata.name === rule.name && BUILT_IN.test(metadata.name)
        // The container searches a list, which is quadratic over a form, and built-in rules hold no state.
        const instance = builtIn
          ? (metadata.target.prototype as ValidatorConstraintInterface)
          : metadata.instance
        return { instance, builtIn, async: metadata.async || isAsyncFunction(instance.validate) }
      })
    cache.set(rule, constraints)
  }
  return constraints
}
