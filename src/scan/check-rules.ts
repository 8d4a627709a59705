import { getMetadataStorage } from 'class-validator'
import type { Class } from '../../decorators/options.js'
import { blankInstance, readQuietly } from '../classes.js'
import { impliedBy } from './implied-widgets.js'
import { rulesOf, type PropertyRules, type RuleMetadata } from './rules.js'
import { warnOnce } from './warn.js'

const checked = new WeakSet<Class>()

/** Warns where class-validator does something that the author of a class is unlikely to have meant. */
export function warnAboutRules(type: Class): void {
  if (checked.has(type)) return
  checked.add(type)
  warnAboutDropped(type)
  let blank: object | undefined
  for (const [name, { optional, conditions, checks }] of rulesOf(type)) {
    const rule = optional && conditions.every((it) => it.name === 'isOptional') && checks.find(rejectsEmpty)
    if (!rule || readQuietly((blank ??= blankInstance(type)), name) !== '') continue
    warnOnce(
      type,
      name,
      `starts as '', which @IsOptional() does not skip and its "${rule.name}" rule rejects. Start it as null, or with no value.`,
    )
  }
}

const all = (rules?: PropertyRules) => (rules ? [...rules.conditions, ...rules.checks] : [])
const identity = (rule: RuleMetadata) => rule.name || rule.constraintCls?.name || 'validateIf'

function warnAboutDropped(type: Class): void {
  const base = Object.getPrototypeOf(type) as Class
  if (!base.prototype) return
  for (const [name, inherited] of rulesOf(base)) {
    const kept = all(rulesOf(type).get(name)).map(identity)
    const lost = all(inherited)
      .map(identity)
      .filter((rule) => !kept.includes(rule))
    if (!lost.length) continue
    warnOnce(
      type,
      name,
      `has rules of its own, so class-validator drops those of ${base.name}: ${lost.join(', ')}. To keep them, repeat them in ${type.name}.`,
    )
  }
}

function rejectsEmpty(rule: RuleMetadata): boolean {
  // Only the built-in rules are tried, since a custom one may call a server.
  if (rule.validateIf || !(impliedBy(rule) || rule.name === 'isNotEmpty')) return false
  const { constraints, propertyName: property } = rule
  const [constraint] = getMetadataStorage().getTargetValidatorConstraints(rule.constraintCls)
  try {
    const args = { value: '', constraints, property, object: {}, targetName: '' }
    return constraint?.instance.validate('', args) === false
  } catch {
    // The field reports a rule that throws.
    return false
  }
}
