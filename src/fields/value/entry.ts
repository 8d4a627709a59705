import type { Validator } from '../../../decorators/validator.js'
import type { Problem } from '../../convert/text-converter.js'
import { messageOf } from '../../errors.js'
import { errorsAtOnce, type Errors } from '../../rules/errors.js'
import type { BindingInfo } from '../../scan/binding-info.js'
import { isBlank, isEmpty, sameValue } from '../../values.js'
import type { InputNode } from '../kind.js'
import type { FieldNode } from '../node.js'
import { ruleDraftOf, rulesAccept, rulesFor, validateRequired } from '../validation.js'

/** Work that has yet to give an input its value, such as an upload. */
export interface Task {
  /** Runs in place of the field's rules. */
  validate(errors: Errors): void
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
  /** Why there is no `value`. */
  readonly problem?: Problem
  /** Whether a validator stopped it short of a converter. The verdict may change with no new input. */
  readonly waiting?: boolean
  /** What the `problem` is waiting for. */
  readonly task?: Task
}

/** Takes an input value through the field's `@Binding`, and through the rules for cleared values. */
export function toModel(node: InputNode, input: unknown): Entry {
  const { binding, loaded } = node
  if (binding?.nullRepresentation !== undefined && sameValue(input, binding.nullRepresentation)) {
    return { input, value: loaded == null ? loaded : null }
  }
  if (isBlank(input)) return { input, value: isBlank(loaded) ? loaded : clearsToText(node) ? '' : null }
  // An unticked box or an empty selection says no more than the null that was loaded.
  if ((input === false ? loaded == null : isEmpty(input) && isEmpty(loaded)) && acceptsLoaded(node)) {
    return { input, value: loaded }
  }
  if (!binding) return { input, value: input }
  const { converter, postValidationConverter: last } = binding
  // A converter may take for granted what the steps before it check.
  const stoppedBy = (validate: (errors: Errors) => void) => {
    const [message] = errorsAtOnce(node, validate)
    return message && { key: 'invalid', message }
  }
  try {
    let problem =
      (converter ?? last) && input !== false && stoppedBy((all) => validateInput(node, all, input))
    if (problem) return { input, problem, waiting: true }
    const converted = converter ? converter.toModel(input) : input
    if (!last || converted == null) return { input, converted, value: converted }
    problem = stoppedBy((all) => validateConverted(node, all, converted))
    if (problem) return { input, converted, problem, waiting: true }
    return { input, converted, value: last.toModel(converted) }
  } catch (thrown) {
    return { input, problem: { key: 'invalid', message: messageOf(thrown) } }
  }
}

/** The first steps: the field's own validators, then `required`. Under a `@Binding` they judge the input. */
export function validateInput(node: InputNode, errors: Errors, input: unknown): void {
  const { binding } = node
  if (!isEmpty(input))
    for (const validator of node.face.validators as Validator[])
      errors.run(validator, input, ruleDraftOf(node))
  if (binding ? errors.count : !node.options.required) return
  validateRequired(node, errors, input, isEmpty(input) || (input === false && node.face.empty))
}

/** The validators of a `@Binding`, which stand between its two converters. */
export function validateConverted(node: InputNode, errors: Errors, converted: unknown): void {
  if (isEmpty(converted)) return
  for (const validator of node.binding?.validators ?? []) errors.run(validator, converted, ruleDraftOf(node))
}

const retrying = new WeakSet<InputNode>()

/** A waiting entry as it stands now, if it gets any further. */
export function retry(node: InputNode, entry: Entry): Entry | undefined {
  // A validator may read its own field through the draft.
  if (retrying.has(node)) return
  retrying.add(node)
  try {
    const next = toModel(node, entry.input)
    if (!next.waiting || next.problem?.message !== entry.problem?.message)
      return { text: entry.text, locale: entry.locale, ...next }
  } finally {
    retrying.delete(node)
  }
}

/** Whether the input holds something other than the model does. */
export const converts = ({ binding }: Pick<BindingInfo | FieldNode, 'binding'>): boolean =>
  !!(binding?.converter ?? binding?.postValidationConverter)

/** Among choices, false is an answer and never stands for the null that was loaded. */
export const acceptsLoaded = (node: InputNode): boolean =>
  !node.nullable && node.kind.picks !== 'one' && rulesAccept(node, node.loaded)

function clearsToText(node: InputNode): boolean {
  return (
    !!node.kind.textual && !rulesFor(node)?.optional && (!converts(node) || typeof node.loaded === 'string')
  )
}

/** The way back: what the validators and the input get for a model value. */
export function toInput(node: FieldNode, value: unknown): Entry {
  const { binding } = node
  if (!binding) return { input: node.settings.kind ? node.read!(value) : value }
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
