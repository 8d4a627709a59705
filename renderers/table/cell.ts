import { h, type FunctionalComponent, type VNode, type VNodeChild } from 'vue'
import { kindOf, stateOf } from '../../src/access/field.js'
import { formOf } from '../../src/access/form.js'
import { listOf } from '../../src/access/list.js'
import type { AbstractField } from '../../src/fields/abstract-field.js'
import type { Row } from '../../src/fields/field-of.js'
import type { Field } from '../../src/fields/field.js'
import { cellText, cellValue, peekCell } from '../../src/table/cells.js'
import type { Column } from '../../src/table/columns.js'
import { needsDialog } from '../../src/table/editors.js'
import { messageIn } from '../../src/table/problems.js'
import { fileCell } from '../files/file-cell.js'
import { focusHooks } from '../form/focus.js'
import type { Attrs } from '../form/frame.js'
import { icon } from '../icons.js'
import type { TableContext } from './context.js'
import { unseen } from './unseen.js'

/** What a row works out once for all its cells. */
export interface RowState {
  readonly context: TableContext
  readonly row: Row
  /** The cursor's column, if it is in this row. */
  readonly cursor: number | undefined
  /** The first and last selected column, if a range of several cells includes this row. */
  readonly span: readonly [number, number] | undefined
  /** Whether all its editors show. */
  readonly open: boolean
  /** The column whose editor shows. */
  readonly openName: string | undefined
  /** Whether it is edited and left. */
  readonly settled: boolean
  /** What a rule on the whole row says. */
  readonly verdict: string | undefined
  /** That, or else the first message of any of its cells. */
  readonly message: string | undefined
}

/** What every cell that the cursor can reach has. */
export const cellAttrs = (column: number, cursor: number | undefined, kinds: readonly unknown[]): Attrs => ({
  role: 'gridcell',
  class: [
    'fw-table__cell',
    ...[...kinds, column === cursor && 'cursor'].map((kind) => kind && `fw-table__cell--${kind as string}`),
  ],
  tabindex: column === cursor ? 0 : -1,
  'data-column': column,
})

/** The cell that an element is in, as the cursor counts them. */
export function placeOf(target: EventTarget | null) {
  const cell = (target as Element).closest<HTMLElement>('.fw-table__cell[data-column]')
  if (!cell) return undefined
  return { cell, index: Number(cell.parentElement!.dataset.index), column: Number(cell.dataset.column) }
}

/** A message under the cell, which shows while the cell has focus or the pointer. */
export const bubble = (id: string, message: string): VNode =>
  h('div', { id, class: 'fw-table__message' }, message)

/** The field's own widget. A component, so that the widget's hooks and state belong to this cell. */
const Editor: FunctionalComponent<{
  context: TableContext
  row: Row
  name: string
  field: AbstractField
}> = ({ context, row, name, field }) => {
  const slot = context.slots.value?.[`editor-${name}`]
  const attrs = { class: 'fw-table__editor', ...(slot && focusHooks(field)) }
  const id = `${context.id}-${row.key}-${name}`
  return h(
    'div',
    attrs,
    slot ? slot({ row, item: row.item, field }) : [context.parts!.field(field, id, true)],
  )
}
Editor.inheritAttrs = false

function shownValue({ context, row }: RowState, column: Column): VNodeChild {
  const text = cellText(row, column)
  const slot = context.slots.value?.[`cell-${column.name}`]
  const span = (content: VNodeChild) => h('span', { class: 'fw-table__text' }, [content])
  if (slot) return span(slot({ row, item: row.item, value: cellValue(row, column), text }))
  if (!text) return null
  if (column.format) return span(h('bdi', text))
  if (kindOf(column.sample).toggles) {
    const ticked = text === formOf(listOf(row)).text('yes')
    if (ticked || text === formOf(listOf(row)).text('no')) {
      const kind = ['fw-table__tick', ticked && 'fw-table__tick--on']
      return h('span', { class: kind }, [ticked ? icon('tick') : null, unseen(text)])
    }
  }
  const files = kindOf(column.sample).files && fileCell(column.sample as Field, cellValue(row, column), text)
  if (files) return files
  const { prefix, suffix } = column.sample.options
  // Isolated, or a number would be reordered in text of the other direction.
  return span(h('bdi', [prefix, text, suffix].filter(Boolean).join(' ')))
}

export function dataCell(state: RowState, column: Column, i: number): VNode {
  const { context, row, span } = state
  const { table } = context
  const { name } = column
  const field = row.removed ? undefined : peekCell(row, column)
  const editable = table.allowsCell(row, column)
  const open = !!field && editable && (state.open || state.openName === name)
  const inline = open && !needsDialog(field)
  const own = field && (inline ? field.shownErrors[0] : messageIn(field, state.settled))
  const drawsOwn = inline && !context.slots.value?.[`editor-${name}`]
  const message = own ? !drawsOwn && own : i === state.cursor && state.verdict
  const id = `${context.id}-${row.key}-${name}-note`
  const changed = !!field?.modified && !row.isNew
  const selected = !!span && i >= span[0] && i <= span[1]
  const locked = table.editable && !editable
  const attrs = cellAttrs(i, state.cursor, [column.align, changed && 'changed', inline && 'open'])
  // Tab goes from editor to editor, and stops on a cell only where a dialog stands in for one.
  if (open) attrs.tabindex = inline ? -1 : 0
  return h(
    'div',
    {
      ...attrs,
      key: name,
      'aria-selected': selected || undefined,
      'aria-readonly': locked || undefined,
      'aria-invalid': own ? true : undefined,
      'aria-haspopup': editable && needsDialog(column.sample) ? 'dialog' : undefined,
      'aria-describedby': message ? id : undefined,
      'aria-description': changed ? table.text('rowChanged') : undefined,
    },
    [
      inline
        ? h(Editor, { key: stateOf(field).serial, context, row, name, field })
        : shownValue(state, column),
      message ? bubble(id, message) : null,
    ],
  )
}
