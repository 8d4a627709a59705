import type { PropertyRules, RuleMetadata } from '../../scan/rules.js'
import { isRuleWithMessage } from '../../messages/catalogue.js'

const cache = new WeakMap<PropertyRules, { list: PropertyRules; row: PropertyRules }>()

// A custom rule may look at the whole array through its arguments, so it stays with the list.
const judgesOneValue = (rule: RuleMetadata) =>
  rule.each && !rule.validateIf && isRuleWithMessage(rule.name ?? '')

/** Moves the `each` rules of a list of plain values to its rows, so that a message lands on the input at fault. */
export function splitEachRules(rules: PropertyRules): { list: PropertyRules; row: PropertyRules } {
  let split = cache.get(rules)
  if (!split) {
    const checks = rules.checks.filter(judgesOneValue).map((rule) => ({ ...rule, each: false }))
    split = {
      list: { ...rules, checks: rules.checks.filter((rule) => !judgesOneValue(rule)) },
      row: { conditions: [], checks, optional: false },
    }
    cache.set(rules, split)
  }
  return split
}
