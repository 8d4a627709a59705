import { HEADER } from '../../src/table/cursor.js'
import type { Attrs } from '../form/frame.js'
import { placeOf } from './cell.js'
import type { TableContext } from './context.js'

/** What acts on a click or a key by itself. */
export const CONTROL = 'a[href], button, input, select, textarea, label, .fw-table__editor'

const isControl = (target: EventTarget | null, cell: Element) =>
  cell.contains((target as Element).closest(CONTROL))

/** The listeners by which the cursor follows the pointer and the focus. */
export function gridPointer({ table, editors, commands, activator }: TableContext): Attrs {
  const { cursor, view, selection, options } = table
  let dragging = false

  function visit(index: number, column: number, extend = false) {
    const { openCell } = table
    if (openCell && (openCell.row !== view.at(index) || openCell.name !== table.columns[column]?.name))
      editors.close()
    table.notice.value = ''
    cursor.moveTo(index, column, extend && !options.selection)
  }

  return {
    onFocusin({ target }: FocusEvent) {
      const at = placeOf(target)
      if (at && (at.index !== cursor.index || at.column !== cursor.column)) visit(at.index, at.column)
    },
    onMousedown({ target, button, shiftKey }: MouseEvent) {
      const at = placeOf(target)
      dragging = !!at && !button && at.index !== HEADER && !isControl(target, at.cell)
      if (dragging) visit(at!.index, at!.column, shiftKey)
    },
    onMouseover({ target, buttons }: MouseEvent) {
      dragging &&= buttons === 1 && !options.selection
      const at = dragging ? placeOf(target) : undefined
      if (!at || at.index === HEADER || (at.index === cursor.index && at.column === cursor.column)) return
      visit(at.index, at.column, true)
      at.cell.focus({ preventScroll: true })
    },
    onMouseup: () => (dragging = false),
    onClick({ target, shiftKey }: MouseEvent) {
      const at = placeOf(target)
      if (!at || isControl(target, at.cell)) return
      const column = table.columns[at.column]
      const row = view.at(at.index)
      if (!row) return column && view.toggleSort(column)
      if (shiftKey && !options.selection) return
      const activate = activator()
      if (activate) activate(row)
      else if (!table.editable) selection.toggle(row)
      else if (column && !table.byRow && (target as Element).closest('.fw-table__tick'))
        commands.toggle(row, column)
    },
    onDblclick({ target }: MouseEvent) {
      const at = placeOf(target)
      const row = at && view.at(at.index)
      if (!row || isControl(target, at.cell)) return
      if (table.byRow || !(target as Element).closest('.fw-table__tick'))
        editors.open(row, table.columns[at.column])
    },
  }
}
