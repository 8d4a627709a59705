import { h, type FunctionalComponent } from 'vue'
import type { Conflict } from '../../src/binder/conflict.js'
import type { AbstractField } from '../../src/fields/abstract-field.js'
import { conflictsInside, drawConflicts } from '../conflict/conflicts.js'
import type { PartProps } from './context.js'

/** The choices between "mine" and "theirs", above the rows: a cell has no room, and may be scrolled out of sight. */
export const TableConflicts: FunctionalComponent<PartProps> = ({ context: { table, editors } }) => {
  const { list } = table
  // In a form, the list's own conflicts show with its label.
  const conflicts = [...(editors.editing ? list.conflicts : []), ...conflictsInside(list)]
  if (!conflicts.length) return null
  const labelOf = (field: AbstractField) =>
    field.parent === list.inner ? table.nameOf(list.inner.rowOf(field)) : field.label
  function onResolved({ field }: Conflict) {
    editors.focus()
    if (field.parent !== list.inner) editors.pointAt(field)
  }
  return h('div', { role: 'status' }, drawConflicts(list, { conflicts, labelOf, onResolved }))
}
TableConflicts.inheritAttrs = false
