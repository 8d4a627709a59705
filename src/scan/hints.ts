import type { WidgetOptions } from '../../decorators/options.js'
import type { BindingInfo } from './binding-info.js'
import { rulesOf, type Hints, type PropertyRules } from './rules.js'

/** Null for rules that set none. Worked out once, and kept with the rules. */
export function hintsOf(rules: PropertyRules): Hints | null {
  if (rules.hints !== undefined) return rules.hints
  const hints: Record<string, unknown> = {}
  const tighten = (hint: string, bound: unknown) => {
    const [old, next] = [hints[hint], bound] as [number, number]
    if (bound != null && (old === undefined || (hint.startsWith('min') ? next > old : next < old)))
      hints[hint] = bound
  }
  // A bound that holds only now and then would mislead the rest of the time.
  const always = rules.conditions.every(({ name }) => name === 'isOptional')
  for (const { name = '', constraints, each, validateIf } of always ? rules.checks : []) {
    if (each || validateIf) continue
    if (/^m(in|ax)(Length|Date)?$/.test(name)) tighten(name, constraints?.[0])
    if (name !== 'isLength') continue
    tighten('minLength', constraints[0])
    tighten('maxLength', constraints[1])
  }
  return (rules.hints = Object.keys(hints).length ? hints : null)
}

/** A slider's options, with the ends that they leave open taken from the rules that hold in every group. */
export function withSliderEnds(options: WidgetOptions, { owner, name }: BindingInfo): WidgetOptions {
  const rules = rulesOf(owner).get(name)
  const checks = rules?.checks.filter((rule) => rule.always || !rule.groups?.length) ?? []
  const hints = rules && hintsOf({ ...rules, checks, hints: undefined })
  if (!hints) return options
  const { min = hints.min, max = hints.max } = options
  // The default of one end must not pass the other.
  return {
    ...options,
    min: min ?? (max !== undefined && max <= 0 ? max - 100 : 0),
    max: max ?? (min !== undefined && min >= 100 ? min + 100 : 100),
  }
}
