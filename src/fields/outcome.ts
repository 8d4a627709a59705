// The one answer to "what would a commit leave in this property?". Rules, conditions, getters, `snapshot()`,
// `changes` and the write all get it from here, each in the shape that it needs, so they cannot disagree.
import type { Copies } from '../objects/copy.js'
import { FINE, Validation, type Verdict } from '../rules/validation.js'
import { isEmpty } from '../values.js'
import { follow } from './buffer.js'
import { isClearedByHiding, isEnabledItself, isReset } from './conditions.js'
import type { Container, FieldNode } from './node.js'
import { valuePlan, type Plan } from './transaction.js'
import { isAtOrAbove, outOfDraft } from './tree.js'

/** `'left out'` is the loaded value, where the field has a draft that is not written. */
type Outcome = 'loaded' | 'draft' | 'left out' | 'emptied'

export function outcomeOf(node: FieldNode): Outcome {
  const { face } = node
  follow(node)
  if (isClearedByHiding(node) && !isEmpty(node.loaded)) return 'emptied'
  // An edit below a field does not announce itself on that field, which matters only if it is disabled.
  if (!(node.inner && !face.enabled ? face.modified : node.modified)) return 'loaded'
  if (!face.visible || face.readOnly || (node.unparsed && node.hasValue)) return 'left out'
  return face.enabled || isAccepted(node) ? 'draft' : 'left out'
}

/** An unmodified draft may be another value that only equals the loaded one. A nested one still needs its fields. */
const isAsLoaded = (node: FieldNode, outcome: Outcome) =>
  outcome === 'left out' || (outcome === 'loaded' && !node.buildInner)

/** The outcome as rules and conditions read it: a nested object is a live view of its own fields' outcomes. */
export function outcomeValue(node: FieldNode): unknown {
  const outcome = outcomeOf(node)
  const twin = writingTwin(node, outcome)
  if (twin) return outcomeValue(twin)
  if (outcome === 'emptied') return node.emptyValue
  if (isAsLoaded(node, outcome)) return node.loaded
  const held = node.dialog?.held
  return held ? held.value : node.liveValue
}

/** The outcome as a detached copy, for a snapshot. */
export function outcomeCopy(node: FieldNode, copies: Copies): unknown {
  const outcome = outcomeOf(node)
  const twin = writingTwin(node, outcome)
  if (twin) return outcomeCopy(twin, copies)
  return outcome === 'emptied' ? node.emptyValue : node.copy(copies, isAsLoaded(node, outcome))
}

/** The outcome as a write, if it needs one. What someone entered, and still sees though it is left out, goes into `skipped`. */
export function outcomePlan(node: FieldNode, skipped?: Set<FieldNode>): Plan | undefined {
  if (!node.face.modified && !node.info?.visibleWhen) return
  const outcome = outcomeOf(node)
  if (outcome === 'emptied') return valuePlan(node.emptyValue)
  if (outcome === 'draft') return node.planDraft(skipped)
  if (outcome === 'left out' && node.face.visible && !isReset(node)) skipped?.add(node)
}

/** Where an object is held in two places, the field in the other place, if that is the one to write this property. */
export function writingTwin(node: FieldNode, outcome: Outcome = 'loaded'): FieldNode | undefined {
  const { twins } = node
  if (!twins.length || outcome === 'draft' || outcome === 'emptied') return
  const holdsBack = (at: FieldNode) => at.dialog?.held || outcomeOf(at) !== 'draft'
  return twins.find(
    (twin) =>
      /draft|emptied/.test(outcomeOf(twin)) && !outOfDraft(twin) && !isAtOrAbove(twin.owner, holdsBack),
  )
}

/** What a field's rules say about its draft, whether they count or not. */
export const verdictOf = (node: FieldNode): Verdict => (node.validation ??= new Validation(node)).verdict

/** The same for the rules on a whole object or list. */
export const wholeVerdictOf = (container: Container): Verdict =>
  container.validators.length ? (container.validation ??= new Validation(container)).verdict : FINE

/** A disabled field blocks no commit, so its draft is written only if its rules accept it. */
function isAccepted(node: FieldNode): boolean {
  const { form, dialog } = node
  if (dialog?.held) return !!dialog.held.plan
  // A rule that reads its own field is judging the draft.
  if (node.validation?.running) return true
  // Two async rules that read each other's fields would change their minds for ever, so a "no" stands until an edit.
  if (passes(verdictOf(node)) && node.rejectedAt !== form.clock) return innerAccepted(node, false)
  if (node.validation!.slow) node.rejectedAt = form.clock
  return false
}

const passes = ({ errors, targeted }: Verdict) => !errors.length && targeted.every(({ warning }) => warning)

/** An invalid field of a loaded object is left out on its own. In a new object or row it has nothing to fall back on. */
function innerAccepted(node: FieldNode, isNew: boolean): boolean {
  const inner = node.holdsInner && node.buildInner!()
  if (!inner || inner.validation?.running) return true
  const fits = (member: FieldNode) =>
    !(isNew || inner.isNew?.(member)) ||
    !member.face.visible ||
    member.face.readOnly ||
    !isEnabledItself(member) ||
    (passes(verdictOf(member)) && innerAccepted(member, true))
  return passes(wholeVerdictOf(inner)) && [...inner.members()].every(fits)
}
