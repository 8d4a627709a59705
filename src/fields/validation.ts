// Which rules a field has, and which of their messages count.
import { computed } from 'vue'
import type { Issue } from '../../decorators/validator.js'
import { classOf } from '../classes.js'
import { track } from '../reactivity.js'
import { errorsAtOnce, type Errors } from '../rules/errors.js'
import { withValue } from '../rules/live-reads.js'
import { isSelfContained, runRules } from '../rules/run-rules.js'
import { FINE, type Verdict } from '../rules/validation.js'
import { rulesOf, type PropertyRules } from '../scan/rules.js'
import { NONE } from '../values.js'
import { isChecked } from './conditions.js'
import { urgentErrors } from './external-errors.js'
import type { Container, FieldNode } from './node.js'
import { verdictOf, wholeVerdictOf } from './outcome.js'
import { resolve } from './tree.js'

const join = (a: readonly string[], b: readonly string[]) =>
  a.length && b.length ? [...a, ...b] : a.length ? a : b

/** The class-validator rules of a field's property. */
export function rulesFor(node: FieldNode): PropertyRules | undefined {
  if (node.parent) return node.owner?.skipsInnerRules ? undefined : node.parent.rulesFor(node)
  track(node.state)
  const type = classOf(node.alone?.source?.object)
  return type && rulesOf(type).get(node.face.name)
}

/** The object that a field's rules find its value in. */
export function ruleDraftOf(node: FieldNode): object {
  const { parent, face } = node
  // The parent's view may hide the draft of a disabled field or an open dialog, so there it is laid over the view.
  if (parent && face.enabled && !node.dialog?.held) return parent.ruleDraft
  return withValue(parent?.ruleDraft ?? node.alone?.source?.object ?? {}, face.name, node.liveValue)
}

/** Like `ruleDraftOf`, for callers other than rules, which need not run again on this field's edits. */
export const draftAround = (node: FieldNode): object => node.parent?.ruleDraft ?? ruleDraftOf(node)

/** The fields below, if their rules count now. */
export const checkedInner = (node: FieldNode): Container | undefined =>
  node.holdsInner && isChecked(node) ? node.buildInner!() : undefined

export const countedVerdict = (node: FieldNode): Verdict => (isChecked(node) ? verdictOf(node) : FINE)

/** Whether the rules on a whole object or list count now. */
export const isWholeChecked = ({ owner, face, validators, target }: Container): boolean =>
  validators.length > 0 && !!target && (owner ? !!checkedInner(owner) : face.enabled && !face.readOnly)

export const countedWholeVerdict = (container: Container): Verdict =>
  container.validators.length && isWholeChecked(container) ? wholeVerdictOf(container) : FINE

const targeted = new WeakMap<Container, { readonly value: readonly Issue[] }>()

/** The issues that name a field. Apart from the verdict, so that a message about the whole does not render each field. */
export function targetedBy(container: Container): readonly Issue[] {
  if (!container.validators.length) return NONE
  const issues = targeted.get(container) ?? computed(() => countedWholeVerdict(container).targeted)
  targeted.set(container, issues)
  return issues.value
}

/** The field that shows an issue, if the one that it names is there to be corrected. */
function addressee(container: Container, issue: Issue): FieldNode | undefined {
  const node = resolve(container, issue.field!)
  return node && isChecked(node) ? node : undefined
}

/** A field's messages: those of `verdict`, of the object or list that it holds, and of the rules on objects above. */
export function messagesOf(
  node: FieldNode,
  list: 'errors' | 'warnings',
  verdict = countedVerdict(node),
): readonly string[] {
  let all = join(verdict[list], checkedInner(node)?.face[list] ?? NONE)
  for (let above = node.parent; above; above = above.owner?.parent) {
    for (const issue of targetedBy(above))
      if (!issue.warning === (list === 'errors') && addressee(above, issue) === node)
        all = join(all, [issue.message])
  }
  return list === 'errors' ? join(urgentErrors(node), all) : all
}

/** The messages about a whole object or list, with those that name a field which cannot show them. */
export function wholeMessagesOf(container: Container, list: 'errors' | 'warnings'): readonly string[] {
  const verdict = countedWholeVerdict(container)
  const stray = verdict.targeted.filter((issue) => {
    const node = addressee(container, issue)
    return !issue.warning === (list === 'errors') && (!node || container.overlooks?.(node))
  })
  return stray.length ? [...verdict[list], ...stray.map(({ message }) => message)] : verdict[list]
}

/** Says so if the field was set as required and `empty` is true. Its own `required: false` wins over a `@Binding`. */
export function validateRequired(node: FieldNode, errors: Errors, input: unknown, empty: boolean): void {
  const { options, requiredMessage } = node.face
  if (options.required === false) return
  const { required, requiredValidator } = node.binding ?? {}
  if (requiredValidator) errors.run(requiredValidator, input, ruleDraftOf(node))
  if (!empty) return
  if (typeof required === 'function') return errors.run(required, input, ruleDraftOf(node))
  if (!required && !options.required) return
  const message = typeof required === 'string' ? required : requiredMessage
  if (message) errors.add(message)
  else errors.say(input === false ? 'mustTick' : 'required')
}

/** Whether class-validator would accept `value` in a field's place. */
export function rulesAccept(node: FieldNode, value: unknown): boolean {
  const rules = rulesFor(node)
  if (!rules) return true
  // Built-in rules never look at the object, so most fields are spared the proxy.
  const draft = isSelfContained(rules) ? rules : withValue(ruleDraftOf(node), node.face.name, value)
  return !errorsAtOnce(node, (errors) => runRules(rules, draft, value, errors), true).length
}

/** True when a field was set as required, or when its rules reject the empty value. */
export function isRequired(node: FieldNode): boolean {
  const { binding } = node
  const rules = rulesFor(node)
  if ((rules?.rejectsBlank && !rules.conditions.length && node.holdsText) || node.face.options.required)
    return true
  if (!binding && (!rules || isSelfContained(rules))) return rejectsEmpty(node)
  return (node.required ??= computed(() => rejectsEmpty(node))).value
}

function rejectsEmpty(node: FieldNode): boolean {
  const empty = node.emptyValue
  if (node.binding && errorsAtOnce(node, (errors) => validateRequired(node, errors, empty, true)).length)
    return true
  return !rulesAccept(node, empty === '' && rulesFor(node)?.optional ? null : empty)
}
