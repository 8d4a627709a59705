import type { Problem } from '../convert/text-converter.js'
import { messageOf } from '../errors.js'
import { errorsAtOnce } from '../validation/judge.js'
import { isBlank, isEmpty, sameValue } from '../values.js'
import type { Field } from './field.js'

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
  try {
    const converted = binding.converter ? binding.converter.toModel(input) : input
    const last = binding.postValidationConverter
    if (!last || converted == null) return { input, converted, value: converted }
    const [problem] = errorsAtOnce(field, (findings) =>
      binding.validators?.forEach((validator) => findings.run(validator, converted, field.owningDraft)),
    )
    return problem ? { input, converted, problem } : { input, converted, value: last.toModel(converted) }
  } catch (thrown) {
    return { input, problem: messageOf(thrown) || { key: 'invalid' } }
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
