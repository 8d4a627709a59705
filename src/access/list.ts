// What tables, CSV and renderers may know of a list's rows, beyond their public members.
import type { Class } from '../../decorators/options.js'
import type { ListRoot } from '../binder/list-root.js'
import type { AbstractField } from '../fields/abstract-field.js'
import { revert } from '../fields/edit.js'
import type { Row } from '../fields/field-of.js'
import { countsOf } from '../fields/group/field-container.js'
import { containerOf, nodeOf } from '../fields/node-of.js'
import type { FieldNode } from '../fields/node.js'
import { historyOf } from '../fields/tree.js'
import { checkedInner } from '../fields/validation.js'
import type { ListField } from '../kinds/list/list-field.js'
import type { ListNode } from '../kinds/list/list-node.js'
import type { RowNode } from '../kinds/list/row.js'
import type { Rows } from '../kinds/list/rows.js'
import type { ObjectDialog } from '../kinds/object/dialog.js'
import { fieldFor } from './field.js'

const rowNode = (row: Row) => row as unknown as RowNode

/** The list of a row, or the one field of a list binder. */
export const listOf = (source: Row | { readonly items: unknown[] }): ListField =>
  ('key' in source ? (rowNode(source).rows as Rows).list : containerOf<ListRoot>(source).list)
    .face as ListField

/** A row's field, which this builds. */
export const fieldOf = (row: Row): AbstractField => row.field

/** A row's field, if it has been built. */
export const builtField = (row: Row): AbstractField | undefined => fieldFor(rowNode(row).built)

/** The same, and the caller hears when it is built. */
export const peekField = (row: Row): AbstractField | undefined =>
  fieldFor(rowNode(row).rows.peekField(rowNode(row)))

/** The row that a field is the whole of. */
export const rowOf = (field: AbstractField): Row =>
  (nodeOf(field).parent as Rows).rowOf(nodeOf(field)) as never

/** The rows that have errors. */
export function invalidRows(list: ListField): {
  readonly size: number
  has(row: Row): boolean
  all(): Row[]
} {
  const inner = checkedInner(nodeOf(list))
  const invalid = inner ? countsOf(inner).invalid : new Set<FieldNode>()
  return {
    size: invalid.size,
    has: (row) => invalid.has(rowNode(row).built!),
    all: () => Array.from(invalid, (node) => rowOf(fieldFor(node)!)),
  }
}

/** Adds a row and opens its dialog, whose Cancel takes the row away again. */
export function addInDialog(list: ListField, type?: Class): Row {
  const row = list.add(nodeOf<ListNode>(list).rowTypes.newItem(type))
  const history = historyOf(nodeOf(list))
  const step = history.last
  const dialog = rowNode(row).built!.dialog as ObjectDialog
  dialog.open()
  dialog.onCancel = () => history.retract(step, revert) || list.remove(row)
  return row
}
