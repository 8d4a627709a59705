// Every edit passes through here. With all that follows from it, it makes one step to undo and one event per listener.
import { InvalidValueError, mistake } from '../errors.js'
import { batch, trigger } from '../reactivity.js'
import { errorsAtOnce } from '../rules/errors.js'
import { NONE } from '../values.js'
import { follow, load } from './buffer.js'
import { isChecked } from './conditions.js'
import { clearExternalErrors, failSource, setConflicts } from './external-errors.js'
import type { Step } from './history.js'
import { revealAfterEdit, untouch } from './interaction.js'
import type { FieldNode } from './node.js'
import { settleResets } from './resets.js'
import { depthOf, forEachBuilt, historyOf } from './tree.js'

/**
 * `'typing'` and `'input'` come from an input, and typing joins the step before it. `'revert'` is a field's own
 * discard, which like a load clears no other field. `'late'` is the result of an earlier edit, such as an upload's
 * value, and no step of its own.
 */
export type EditKind = 'typing' | 'input' | 'revert' | 'late'

/** An edit by the user, or by their code, which the field may refuse. */
export function change(node: FieldNode, action: () => void, kind?: EditKind): void {
  const { face } = node
  const unlessInvalid = () => {
    const before = node.capture()
    action()
    trigger(node.state)
    const errors = isChecked(node) ? errorsAtOnce(node, (found) => node.validate(found)) : NONE
    if (!errors.length) return
    node.restore(before)
    node.changed()
    throw new InvalidValueError(errors.map((message) => ({ path: face.path, message })))
  }
  batch(() => {
    if (face.readOnly) throw mistake('readOnly', face.path || face.label)
    node.beforeEdit?.()
    if (node.conditions) node.conditions.keepsValue = false
    // Typing what a source held earlier is an edit, even if nobody has read the field since it moved on.
    follow(node)
    dropSettledConflicts(node)
    edit(node, face.invalidAllowed ? action : unlessInvalid, kind)
  })
}

/** A conflict that an edit has settled, by giving both sides one value, must not stand again at the next edit. */
export function dropSettledConflicts(node: FieldNode | undefined): void {
  const isOpen = ({ dormant, stands }: FieldNode['conflicts'][number]) => dormant || stands
  for (; node; node = node.owner) if (node.conflicts.length) setConflicts(node, node.conflicts.filter(isOpen))
}

export function edit(node: FieldNode, action: () => void, kind?: EditKind): void {
  const { form } = node
  const apply = () => {
    remember(node)
    action()
    noteEdit(node)
  }
  if (form.step) return apply()
  batch(() => {
    // Conditions read text that does not parse as the loaded value, which is no reason to clear another field.
    if (!node.unparsed) settleResets(form, false)
    const step: Step<FieldNode> = (form.step = new Map())
    try {
      apply()
      if (!node.unparsed) settleResets(form, kind !== 'revert')
    } finally {
      form.step = undefined
    }
    if (!kind || kind === 'revert') form.setAt = form.clock
    if (kind !== 'late') historyOf(node).record(step, kind === 'typing' ? node : undefined)
    form.writeThrough?.(node)
  })
}

/** Drops one field's draft, as an edit that can be undone. */
export function discardField(node: FieldNode): void {
  let error: unknown
  const readAgain = () => {
    forEachBuilt(node, remember)
    load(node)
    error = node.external?.error
  }
  batch(() => {
    if (node.dialog?.held) return node.dialog.cancel()
    if (node.modified) edit(node, readAgain, 'revert')
    else readAgain()
    forEachBuilt(node, untouch)
    if (error) throw failSource(node, error, true)
  })
}

/** Adds a field's state to the edit in progress, before something changes it. */
export function remember(node: FieldNode): void {
  const { step } = node.form
  if (step && !step.has(node)) step.set(node, node.capture())
}

/** Puts the fields back, and returns the step that would put them forward again. */
export function revert(step: Step<FieldNode>): Step<FieldNode> {
  // Parents first, since giving a parent another object reloads its children.
  const nodes = [...step.keys()].sort((a, b) => depthOf(a) - depthOf(b))
  const opposite = new Map(nodes.map((node) => [node, node.capture()]))
  for (const node of nodes) {
    node.restore(step.get(node))
    noteEdit(node)
  }
  return opposite
}

function noteEdit(node: FieldNode): void {
  node.editedAt = ++node.form.clock
  for (let at: FieldNode | undefined = node; at; at = at.owner) clearExternalErrors(at)
  node.changed()
  // Two edits to a list of plain values may cancel out, as when one of them moves a row.
  node.owner?.recount()
  revealAfterEdit(node)
}

/** An open dialog has a history of its own, so undo never reaches behind it. */
export const currentHistory = ({ openDialogs, history }: FieldNode['form']) =>
  openDialogs.at(-1)?.held?.history ?? history

/** Undoes or redoes one step. Returns the field whose edit began it. */
export function undoOrRedo(form: FieldNode['form'], direction: 'undo' | 'redo'): FieldNode | undefined {
  return batch(() => {
    const [edited] = currentHistory(form).move(direction, revert)?.keys() ?? []
    if (edited) form.writeThrough?.(edited)
    return edited
  })
}
