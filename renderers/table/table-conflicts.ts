import { h, type FunctionalComponent } from 'vue'
import { ownerOf } from '../../src/access/field.js'
import { rowOf } from '../../src/access/list.js'
import type { AbstractField } from '../../src/fields/abstract-field.js'
import type { Conflict } from '../../src/fields/field-parts.js'
import { conflictsInside, drawConflicts } from '../conflict/conflicts.js'
import type { PartProps } from './context.js'

/** The choices between "mine" and "theirs", above the rows: a cell has no room, and may be scrolled out of sight. */
export const TableConflicts: FunctionalComponent<PartProps> = ({ context: { table, editors } }) => {
  const { list } = table
  // In a form, the list's own conflicts show with its label.
  const conflicts = [...(editors.editing ? list.conflicts : []), ...conflictsInside(list)]
  if (!conflicts.length) return null
  const labelOf = (field: AbstractField) =>
    ownerOf(field) === list ? table.nameOf(rowOf(field)) : field.label
  function onResolved({ field }: Conflict) {
    editors.focus()
    if (ownerOf(field) !== list) editors.pointAt(field)
  }
  return h('div', { role: 'status' }, drawConflicts(list, { conflicts, labelOf, onResolved }))
}
TableConflicts.inheritAttrs = false
