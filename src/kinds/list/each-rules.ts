import type { Bean } from '../../classes.js'
import { isRuleWithMessage } from '../../messages/catalogue.js'
import type { PropertyRules, RuleMetadata } from '../../scan/rules.js'

const cache = new WeakMap<PropertyRules, { list: PropertyRules; row: PropertyRules }>()

// A custom rule may look at the whole array through its arguments, so it stays with the list.
const judgesOneValue = (rule: RuleMetadata) =>
  rule.each && !rule.validateIf && isRuleWithMessage(rule.name ?? '')

function forOneRow(rule: RuleMetadata): RuleMetadata {
  const { message } = rule
  if (typeof message !== 'function') return { ...rule, each: false }
  // class-validator gives a message function the whole array.
  return {
    ...rule,
    each: false,
    message: (args) => message({ ...args, value: (args.object as Bean)[args.property] }),
  }
}

/** Moves the `each` rules of a list of plain values to its rows, so that a message lands on the input at fault. */
export function splitEachRules(rules: PropertyRules): { list: PropertyRules; row: PropertyRules } {
  let split = cache.get(rules)
  if (!split) {
    const checks = rules.checks.filter(judgesOneValue).map(forOneRow)
    split = {
      list: { ...rules, checks: rules.checks.filter((rule) => !judgesOneValue(rule)) },
      row: { conditions: [], checks, optional: false },
    }
    cache.set(rules, split)
  }
  return split
}
