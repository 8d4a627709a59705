import { Fragment, h, type VNode } from 'vue'
import { focusControl, groupOf, ownerOf } from '../../src/access/field.js'
import { conflictsOf, formOf } from '../../src/access/form.js'
import type { AbstractField } from '../../src/fields/abstract-field.js'
import type { Conflict } from '../../src/fields/field-parts.js'
import type { Field } from '../../src/fields/field.js'
import { focusHooks } from '../form/focus.js'
import { groupFrame } from '../form/frame.js'
import { onDemand } from '../widgets/on-demand.js'
import type { ConflictsShown } from './conflicts-shown.js'

const choices = onDemand(
  () => import('./conflict-choices.js'),
  () => h('div'),
)

export const drawConflicts = (host: AbstractField, shown: ConflictsShown): VNode =>
  h('div', { key: 'conflicts', class: 'fw-conflicts' }, choices(host as Field, { ...shown }))

function isInside(field: AbstractField, host: AbstractField): boolean {
  const above = ownerOf(field)
  return !!above && (above === host || isInside(above, host))
}

/** False for a row that taking their side has removed. */
const isPlaced = (field: AbstractField) => !ownerOf(field) || groupOf(field)!.findField(field.name) === field

export const conflictsInside = (host: AbstractField): Conflict[] =>
  conflictsOf(formOf(host)).filter(({ field }) => isInside(field, host))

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
  const onResolved = () => focusControl(isPlaced(field) ? field : (ownerOf(field) ?? field))
  const choice = drawConflicts(field, { conflicts, onResolved })
  return isElement ? h(type, props, [children as VNode[], choice].flat()) : h(Fragment, [drawn, choice])
}

/** A hidden field that a commit would empty, while someone else has changed it, shows the choice and no input. */
export function hiddenConflicts(field: AbstractField, id: string): VNode | null {
  return field.conflicts.length
    ? withConflicts(field, groupFrame(field, id, { ...focusHooks(field) }, null))
    : null
}
