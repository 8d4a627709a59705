import type { Validator } from '../../decorators/validator.js'
import { isObject, readQuietly } from '../classes.js'
import type { AbstractField } from '../fields/abstract-field.js'
import { nodeOf } from '../fields/node-of.js'
import type { FieldNode } from '../fields/node.js'
import { rulesFor } from '../fields/validation.js'
import { toInput } from '../fields/value/entry.js'
import { ObjectNode } from '../kinds/object/object-node.js'
import { Errors } from '../rules/errors.js'
import { runRules } from '../rules/run-rules.js'
import { isEmpty } from '../values.js'

/** False if a value may break a rule. */
type ValueCheck = (value: unknown, holder: object) => boolean

function finds(node: FieldNode, validate: (errors: Errors) => void): boolean {
  const errors = new Errors(node, true)
  validate(errors)
  return errors.pending || errors.count + errors.targeted.length > 0
}

function propertyCheck(node: FieldNode): ValueCheck | undefined {
  const { binding, nullable, face } = node
  const rules = rulesFor(node)
  const validators = face.validators as Validator[]
  const required = face.options.required ?? binding?.required
  if (!rules && !binding && !validators.length && !required && !nullable) return undefined
  return (value, holder) => {
    if (nullable && value == null) return true
    const { input, converted = value } = toInput(node, value)
    if ((required || nullable) && (isEmpty(input) || (required && input === false))) return false
    return !finds(node, (errors) => {
      if (binding?.requiredValidator) errors.run(binding.requiredValidator, input, holder)
      if (!isEmpty(input)) for (const validator of validators) errors.run(validator, input, holder)
      if (!isEmpty(converted))
        for (const validator of binding?.validators ?? []) errors.run(validator, converted, holder)
      if (rules) runRules(rules, holder, value, errors)
    })
  }
}

/**
 * Runs the rules of a sample row's fields on a bare item, which is many times cheaper than building its own.
 * An item that passes is valid. One that does not may be valid too, as when the field at fault is disabled.
 */
export const itemCheckFor = (sample: AbstractField): ((item: unknown) => boolean) => checkFor(nodeOf(sample))

function checkFor(whole: FieldNode): (item: unknown) => boolean {
  const group = whole.buildInner?.()
  if (!group) return () => false
  const parts = [...group.members()].flatMap((field) => {
    if (field.face.readOnly) return []
    const own = propertyCheck(field)
    // What is inside a list, or inside an object of the same class, is left to real fields.
    const inner =
      field.buildInner && (field instanceof ObjectNode && !field.recursive ? checkFor(field) : isEmpty)
    return own || inner ? { name: field.key, own, inner } : []
  })
  const { validators } = group
  return (item) => {
    if (!isObject(item)) return true
    for (const { name, own, inner } of parts) {
      const value = readQuietly(item, name)
      if (own?.(value, item) === false || inner?.(value) === false) return false
    }
    return !validators.length || !finds(whole, (all) => validators.forEach((it) => all.run(it, item, item)))
  }
}
