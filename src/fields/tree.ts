// Walks up and down the tree of fields.
import { checkCodeArgument } from '../check-argument.js'
import { untracked } from '../reactivity.js'
import type { History } from './history.js'
import type { Container, FieldNode } from './node.js'
import { segmentsOf } from './path.js'

/** Visits a field and those below it, and builds none. */
export function forEachBuilt(node: FieldNode, visit: (node: FieldNode) => unknown): void {
  visit(node)
  const { inner } = node
  if (inner) for (const member of inner.built()) forEachBuilt(member, visit)
}

/** Whether `test` holds for a field, or for one above it. */
export const isAtOrAbove = (node: FieldNode | undefined, test: (at: FieldNode) => unknown): boolean =>
  !!node && (!!test(node) || isAtOrAbove(node.owner, test))

export const isWithin = (node: FieldNode | undefined, whole: FieldNode): boolean =>
  isAtOrAbove(node, (at) => at === whole)

/** False below an object that is null in the draft. */
export const inDraft = ({ owner }: FieldNode): boolean => !owner || (!!owner.holdsInner && inDraft(owner))

/** True there, and in a removed row. */
export const outOfDraft = (node: FieldNode): boolean =>
  !inDraft(node) || isAtOrAbove(node, (at) => at.parent?.lacks?.(at))

export const depthOf = ({ owner }: FieldNode): number => (owner ? depthOf(owner) + 1 : 0)

/** Where a field's edits are recorded. An open dialog has a history of its own. */
export const historyOf = ({ dialog, owner, form }: FieldNode): History<FieldNode> =>
  dialog?.held?.history ?? (owner ? historyOf(owner) : form.history)

/** The field at a dotted or bracketed path. */
export function resolve(container: Container, path: string): FieldNode | undefined {
  checkCodeArgument(typeof path === 'string', 'Finding a field', 'a path', path)
  const [first, ...rest] = segmentsOf(path)
  let node = container.member(first!)
  // Whoever looks a field up does not depend on the drafts along the way.
  for (const name of rest) node = untracked(() => node?.buildInner?.())?.member(name)
  return node
}
