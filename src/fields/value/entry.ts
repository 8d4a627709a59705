import type { Problem } from '../../convert/text-converter.js'
import { messageOf } from '../../errors.js'
import type { Findings } from '../../rules/errors.js'
import { errorsAtOnce } from '../../rules/validation.js'
import { isBlank, isEmpty, sameValue } from '../../values.js'
import type { Field } from '../field.js'

/** Work that has yet to give an input its value, such as an upload. */
export interface Task {
  /** Runs in place of the field's rules. */
  examine(findings: Findings): void
  /** The field's form or row is going. */
  release(): void
}

/** What was last put into the input, and how far it got on its way to the model. */
export interface Entry {
  readonly text?: string
  /** The locale that `text` was read in. */
  readonly locale?: string
  readonly input?: unknown
  /** After the binding's `converter`: what its validators get. */
  readonly converted?: unknown
  /** In the model's type. */
  readonly value?: unknown
  /** Why there is no `value`: one of our messages, or the user's own. */
  readonly problem?: Problem | string
  /** Whether a validator stopped it short of a converter. The verdict may change with no new input. */
  readonly waiting?: boolean
  /** What the `problem` is waiting for. */
  readonly task?: Task
}

/** Takes an input value through the field's `@Binding`, and through the rules for cleared values. */
export function toModel(field: Field, input: unknown): Entry {
  const { binding, loaded } = field
  if (binding?.nullRepresentation !== undefined && sameValue(input, binding.nullRepresentation)) {
    return { input, value: loaded == null ? loaded : null }
  }
  if (isBlank(input)) return { input, value: isBlank(loaded) ? loaded : clearsToText(field) ? '' : null }
  // An unticked box or an empty selection says no more than the null that was loaded.
  if ((input === false ? loaded == null : isEmpty(input) && isEmpty(loaded)) && field.acceptsLoaded) {
    return { input, value: loaded }
  }
  if (!binding) return { input, value: input }
  const { converter, postValidationConverter: last } = binding
  // A converter may take for granted what the steps before it check.
  const stoppedBy = (examine: (findings: Findings) => void) => errorsAtOnce(field, examine)[0]
  try {
    let problem =
      (converter ?? last) && input !== false && stoppedBy((all) => examineInput(field, all, input))
    if (problem) return { input, problem, waiting: true }
    const converted = converter ? converter.toModel(input) : input
    if (!last || converted == null) return { input, converted, value: converted }
    problem = stoppedBy((all) => examineConverted(field, all, converted))
    if (problem) return { input, converted, problem, waiting: true }
    return { input, converted, value: last.toModel(converted) }
  } catch (thrown) {
    return { input, problem: messageOf(thrown) || { key: 'invalid' } }
  }
}

/** The first steps: the field's own validators, then `required`. Under a `@Binding` they judge the input. */
export function examineInput(field: Field, findings: Findings, input: unknown): void {
  const { binding } = field
  if (!isEmpty(input))
    for (const validator of field.validators) findings.run(validator, input, field.owningDraft)
  if (binding ? findings.errors.length : !field.options.required) return
  field.examineRequired(findings, input, isEmpty(input) || (input === false && field.empty))
}

/** The validators of a `@Binding`, which stand between its two converters. */
export function examineConverted(field: Field, findings: Findings, converted: unknown): void {
  if (isEmpty(converted)) return
  for (const validator of field.binding?.validators ?? [])
    findings.run(validator, converted, field.owningDraft)
}

const retrying = new WeakSet<Field>()

/** A waiting entry as it stands now, if it gets any further. */
export function retry(field: Field, entry: Entry): Entry | undefined {
  // A validator may read its own field through the draft.
  if (retrying.has(field)) return
  retrying.add(field)
  try {
    const next = toModel(field, entry.input)
    if (!next.waiting || next.problem !== entry.problem)
      return { text: entry.text, locale: entry.locale, ...next }
  } finally {
    retrying.delete(field)
  }
}

function clearsToText({ kind, rules, binding, loaded }: Field): boolean {
  const converts = binding?.converter ?? binding?.postValidationConverter
  return !!kind.textual && !rules?.optional && (!converts || typeof loaded === 'string')
}

/** The way back: what the validators and the input get for a model value. */
export function toInput({ binding }: Field, value: unknown): Entry {
  if (!binding) return { input: value }
  const last = binding.postValidationConverter
  try {
    const converted = last && value != null ? last.toPresentation(value) : value
    if (converted == null) return { input: binding.nullRepresentation ?? converted }
    return { converted, input: binding.converter ? binding.converter.toPresentation(converted) : converted }
  } catch (thrown) {
    // A loaded value that the converter cannot show is kept as it is, unless someone types over it.
    console.error('[fieldwright] A converter threw on a loaded value.', thrown)
    return { input: value }
  }
}
