import { Fragment, h, type VNode } from 'vue'
import type { Conflict } from '../../src/binder/conflict.js'
import type { AbstractField } from '../../src/fields/abstract-field.js'
import type { Field } from '../../src/fields/field.js'
import { focusHooks } from '../form/focus.js'
import { groupFrame } from '../form/frame.js'
import { onDemand } from '../widgets/on-demand.js'

/** Conflicts of one field, or of those inside it. */
export interface ConflictsShown {
  readonly conflicts: readonly Conflict[]
  /** Names a field on the way down to a conflict. */
  readonly labelOf?: (field: AbstractField) => string
  /** The button that had focus is gone by then. */
  readonly onResolved: (conflict: Conflict) => void
}

const choices = onDemand(
  () => import('./conflict-choices.js'),
  () => h('div'),
)

export const drawConflicts = (host: AbstractField, shown: ConflictsShown): VNode =>
  h('div', { key: 'conflicts', class: 'fw-conflicts' }, choices(host as Field, { ...shown }))

function isInside(field: AbstractField, host: AbstractField): boolean {
  const above = field.parent?.owner
  return !!above && (above === host || isInside(above, host))
}

/** False for a row that taking their side has removed. */
const isPlaced = (field: AbstractField) => !field.parent || field.parent.member(field.name) === field

export const conflictsInside = (host: AbstractField): Conflict[] =>
  host.context.conflicts.filter(({ field }) => isInside(field, host))

/**
 * Adds the choice between "mine" and "theirs" to a drawn field. A closed dialog also gets those of the fields that
 * it hides. The input stays the same element, since a conflict may arrive while someone types.
 */
export function withConflicts(field: AbstractField, drawn: VNode): VNode {
  const own = field.conflicts
  const conflicts = field.dialog?.isOpen === false ? [...own, ...conflictsInside(field)] : own
  const { type, props, children } = drawn
  const isElement = typeof type === 'string'
  if (!conflicts.length) return isElement ? drawn : h(Fragment, [drawn])
  const onResolved = () => (isPlaced(field) ? field : field.parent?.owner)?.focusOutside()
  const choice = drawConflicts(field, { conflicts, onResolved })
  return isElement ? h(type, props, [children as VNode[], choice].flat()) : h(Fragment, [drawn, choice])
}

/** A hidden field that a commit would empty, while someone else has changed it, shows the choice and no input. */
export function hiddenConflicts(field: AbstractField, id: string): VNode | null {
  return field.conflicts.length
    ? withConflicts(field, groupFrame(field, id, { ...focusHooks(field) }, null))
    : null
}
