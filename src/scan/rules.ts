import { getMetadataStorage, type MetadataStorage } from 'class-validator'
import type { Class } from '../../decorators/options.js'

export type RuleMetadata = ReturnType<MetadataStorage['getTargetValidationMetadatas']>[number]

/** The bounds and lengths that a property's rules set. */
export interface Hints {
  min?: number
  max?: number
  minLength?: number
  maxLength?: number
  minDate?: Date | (() => Date)
  maxDate?: Date | (() => Date)
}

/** One property's class-validator metadata, sorted by what `validate()` does with it. */
export interface PropertyRules {
  /** `@IsOptional` and `@ValidateIf`. When one fails, no check runs. */
  readonly conditions: RuleMetadata[]
  /** As written, except that the checks for presence come first. */
  readonly checks: RuleMetadata[]
  nested?: RuleMetadata
  optional: boolean
  /** One of the commonest checks rules out `''` and null, so that none has to be run to find that out. */
  rejectsBlank?: boolean
  /** Where `hintsOf` keeps its answer. */
  hints?: Hints | null
}

const cache = new WeakMap<Class, Map<string, ReadonlyMap<string, PropertyRules>>>()

/** The rules that `validate(new Type(), { groups })` would run, by property. */
export function rulesOf(type: Class, groups?: readonly string[]): ReadonlyMap<string, PropertyRules> {
  let byGroups = cache.get(type)
  if (!byGroups) cache.set(type, (byGroups = new Map<string, ReadonlyMap<string, PropertyRules>>()))
  const key = groups?.length ? JSON.stringify(groups) : ''
  let rules = byGroups.get(key)
  if (!rules) byGroups.set(key, (rules = readRules(type, groups)))
  return rules
}

function readRules(type: Class, groups?: readonly string[]): Map<string, PropertyRules> {
  const all = new Map<string, PropertyRules>()
  for (const rule of getMetadataStorage().getTargetValidationMetadatas(
    type,
    '',
    false,
    false,
    groups?.slice(),
  )) {
    let rules = all.get(rule.propertyName)
    if (!rules) all.set(rule.propertyName, (rules = { conditions: [], checks: [], optional: false }))
    if (rule.type === 'conditionalValidation') {
      rules.conditions.push(rule)
      rules.optional ||= rule.name === 'isOptional'
    } else if (rule.type === 'nestedValidation') {
      rules.nested = rule
    } else if (rule.type === 'customValidation' || rule.type === 'isDefined') {
      // Decorators apply from the last to the first.
      const { checks } = rules
      let at = 0
      if (!checksPresence(rule)) while (at < checks.length && checksPresence(checks[at]!)) at++
      checks.splice(at, 0, rule)
      rules.rejectsBlank ||= rejectsBlank(rule)
    }
  }
  return all
}

const checksPresence = ({ name }: RuleMetadata) => name === 'isDefined' || name === 'isNotEmpty'

const rejectsBlank = ({ name, validateIf, constraints }: RuleMetadata) =>
  !validateIf && (name === 'isNotEmpty' || name === 'isEmail' || (name === 'minLength' && constraints[0] > 0))
