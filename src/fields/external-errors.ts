// The errors that no rule gives: what a server or a source said, and conflicts.
import { SourceError } from '../errors.js'
import { track, trigger } from '../reactivity.js'
import { NONE } from '../values.js'
import type { FieldNode } from './node.js'

export function setExternalErrors(node: FieldNode, external?: FieldNode['external']): void {
  if (external === node.external) return
  node.external = external
  node.form.hadExternalErrors = true
  trigger(node.display)
}

export const clearExternalErrors = (node: FieldNode): void => setExternalErrors(node)

/** Shows on the field what its source threw. */
export function failSource(node: FieldNode, thrown: unknown, onRead?: boolean): SourceError {
  const error = thrown instanceof SourceError ? thrown : new SourceError(thrown)
  const messages = [node.form.text('sourceFailed', { label: node.label, cause: error.message })]
  setExternalErrors(node, { messages, error, onRead })
  return error
}

export function setConflicts(node: FieldNode, conflicts: FieldNode['conflicts']): void {
  if (!conflicts.length && !node.conflicts.length) return
  node.conflicts = conflicts
  node.form.conflicted[conflicts.length ? 'add' : 'delete'](node)
  trigger(node.display)
}

/** Those that still have something to decide. */
export function standingConflicts(node: FieldNode): FieldNode['conflicts'] {
  track(node.display)
  return node.conflicts.length ? node.conflicts.filter(({ stands }) => stands) : NONE
}

/** These show at once, since they are not about what was just typed. */
export function urgentErrors(node: FieldNode): readonly string[] {
  const messages = node.external?.messages ?? NONE
  return standingConflicts(node).length
    ? [node.form.text('conflict', { label: node.label }), ...messages]
    : messages
}
