import type { Hints, PropertyRules } from './rules.js'

type Bounds = Record<string, number>

const BOUNDS = new Set(['min', 'max', 'minLength', 'maxLength', 'minDate', 'maxDate'])

function tighten(hints: Bounds | null, hint: string, bound: number | null | undefined): Bounds | null {
  const old = hints?.[hint]
  if (bound == null || (old !== undefined && !(hint.startsWith('min') ? bound > old : bound < old)))
    return hints
  ;(hints ??= {})[hint] = bound
  return hints
}

/** Null for rules that set none. Worked out once, and kept with the rules. */
export function hintsOf(rules: PropertyRules): Hints | null {
  if (rules.hints !== undefined) return rules.hints
  let hints: Bounds | null = null
  // A bound that holds only now and then would mislead the rest of the time.
  const always = rules.conditions.every(({ name }) => name === 'isOptional')
  for (const { name = '', constraints, each, validateIf } of always ? rules.checks : []) {
    if (each || validateIf) continue
    if (BOUNDS.has(name)) hints = tighten(hints, name, constraints?.[0] as number)
    if (name !== 'isLength') continue
    hints = tighten(hints, 'minLength', constraints[0] as number)
    hints = tighten(hints, 'maxLength', constraints[1] as number)
  }
  return (rules.hints = hints)
}
