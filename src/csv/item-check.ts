import type { AbstractField } from '../fields/abstract-field.js'
import { BinderCustomField } from '../fields/nested/binder-custom-field.js'
import { toInput } from '../fields/value/entry.js'
import { Field } from '../fields/field.js'
import { readQuietly } from '../classes.js'
import { atOnce } from '../rules/at-once.js'
import { Findings } from '../rules/errors.js'
import { runRules } from '../rules/run-rules.js'
import { isEmpty, isObject } from '../values.js'

/** False if a value may break a rule. */
type ValueCheck = (value: unknown, holder: object) => boolean

function finds(field: AbstractField, examine: (findings: Findings) => void): boolean {
  const findings = new Findings(field, atOnce, true)
  examine(findings)
  return findings.pending || findings.errors.length + findings.targeted.length > 0
}

function propertyCheck(field: AbstractField): ValueCheck | undefined {
  const { rules, binding, validators, nullable } = field
  const required = field.options.required || binding?.required
  if (!rules && !binding && !validators.length && !required && !nullable) return undefined
  return (value, holder) => {
    if (nullable && value == null) return true
    const { input, converted = value } = field instanceof Field ? toInput(field, value) : { input: value }
    if ((required || nullable) && (isEmpty(input) || (required && input === false))) return false
    return !finds(field, (findings) => {
      if (binding?.requiredValidator) findings.run(binding.requiredValidator, input, holder)
      if (!isEmpty(input)) for (const validator of validators) findings.run(validator, input, holder)
      if (!isEmpty(converted))
        for (const validator of binding?.validators ?? []) findings.run(validator, converted, holder)
      if (rules) runRules(rules, holder, value, findings)
    })
  }
}

/**
 * Runs the rules of a sample row's fields on a bare item, which is many times cheaper than building its own.
 * An item that passes is valid. One that does not may be valid too, as when the field at fault is disabled.
 */
export function itemCheckFor(whole: AbstractField): (item: unknown) => boolean {
  const group = whole.buildInner()
  if (!group) return () => false
  const parts = [...group.members()].flatMap((field) => {
    if (field.readOnly) return []
    const own = propertyCheck(field)
    // What is inside a list, or inside an object of the same class, is left to real fields.
    const inner =
      field instanceof Field
        ? undefined
        : field instanceof BinderCustomField && !field.recursive
          ? itemCheckFor(field)
          : isEmpty
    return own || inner ? { name: field.name, own, inner } : []
  })
  const validators = group['validators']
  return (item) => {
    if (!isObject(item)) return true
    for (const { name, own, inner } of parts) {
      const value = readQuietly(item, name)
      if (own?.(value, item) === false || inner?.(value) === false) return false
    }
    return !validators.length || !finds(whole, (all) => validators.forEach((it) => all.run(it, item, item)))
  }
}
