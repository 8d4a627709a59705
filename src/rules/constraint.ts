import { getMetadataStorage, type ValidatorConstraintInterface } from 'class-validator'
import type { RuleMetadata } from '../scan/rules.js'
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

// The class that `registerDecorator` makes around a plain function. It holds no state.
const WRAPPER = /^[^{]*\{\s*return [\w$]+\.validate\([^)]*\);?\s*\}$/

const cache = new WeakMap<RuleMetadata, Constraint[]>()

export function constraintsOf(rule: RuleMetadata): readonly Constraint[] {
  let constraints = cache.get(rule)
  if (!constraints) {
    constraints = getMetadataStorage()
      .getTargetValidatorConstraints(rule.constraintCls)
      .map((metadata) => {
        const prototype = metadata.target.prototype as ValidatorConstraintInterface
        const builtIn =
          !metadata.async && BUILT_IN.test(metadata.name) && WRAPPER.test(String(prototype.validate))
        // The container searches a list, which is quadratic over a form.
        const instance = builtIn ? prototype : metadata.instance
        return { instance, builtIn, async: metadata.async || isAsyncFunction(instance.validate) }
      })
    cache.set(rule, constraints)
  }
  return constraints
}
