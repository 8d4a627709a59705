import type { Ref } from 'vue'
import { kindOf } from '../../src/access/field.js'
import { HEADER } from '../../src/table/cursor.js'
import { needsDialog } from '../../src/table/editors.js'
import { isComposing } from '../controls/keys.js'
import { placeOf } from './cell.js'
import type { TableContext } from './context.js'
import { CONTROL } from './grid-pointer.js'

/** Whether Tab has another stop in a component of the user's, as from an amount to its currency. */
function tabsWithin(target: HTMLElement, step: number): boolean {
  const all = target.closest('.fw-own')?.querySelectorAll<HTMLElement>('*') ?? []
  // A group of radio buttons is one stop.
  const isSibling = (other: Element) =>
    other !== target && [other, target].every((each) => each.matches('[type=radio]'))
  const stops = [...all].filter(
    (each) =>
      each.tabIndex >= 0 && !each.matches(':disabled') && each.getClientRects().length && !isSibling(each),
  )
  return stops.includes(target) && !!stops[stops.indexOf(target) + step]
}

/** The keys of a spreadsheet. `fitting` is how many rows a page key moves by. */
export function gridKeys(
  context: TableContext,
  fitting: Readonly<Ref<number>>,
): (event: KeyboardEvent) => void {
  const { table, editors, commands } = context
  const { cursor, view, selection, options } = table

  function go(index: number, column: number, extend = false): true {
    editors.close()
    table.notice.value = ''
    cursor.moveTo(index, column, extend && !options.selection)
    editors.focus()
    return true
  }

  /** To the next cell that can be edited, over the end of the row if need be. */
  function tab(step: number): boolean {
    const { columns } = table
    const from = cursor.index * columns.length + cursor.column
    for (let at = from + step; Math.abs(at - from) <= columns.length; at += step) {
      const index = Math.floor(at / columns.length)
      const row = index >= view.start && index < view.end && view.at(index)
      if (row && table.allowsCell(row, columns[at % columns.length]!)) return go(index, at % columns.length)
    }
    return go(cursor.index, cursor.column)
  }

  function inEditor(event: KeyboardEvent, cell: HTMLElement): boolean {
    const { key, shiftKey, altKey, repeat } = event
    const target = event.target as HTMLElement
    const step = shiftKey ? -1 : 1
    if (key === 'Tab' && !table.byRow) return !tabsWithin(target, step) && (cell.focus(), tab(step))
    if (key === 'Escape') {
      // First, so that whatever the input reports on losing focus is taken back too.
      cell.focus()
      if (table.byRow) commands.cancel()
      else editors.cancel()
      return true
    }
    if (
      key !== 'Enter' ||
      target.matches('button, a') ||
      (target.matches('textarea') && (shiftKey || altKey))
    )
      return false
    if (repeat) return true
    if (table.byRow) return (void commands.save(), true)
    cell.focus()
    return go(Math.max(view.start, cursor.index + step), cursor.column)
  }

  function navigate({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent, cell: HTMLElement): boolean {
    const { index, column } = cursor
    const far = ctrlKey || metaKey
    const from = index === HEADER ? view.start - 1 : index
    const end = table.columns.length - 1
    const across = (forward: boolean) =>
      go(index, far ? (forward ? end : 0) : column + (forward ? 1 : -1), shiftKey)
    switch (key) {
      case 'ArrowRight':
      case 'ArrowLeft':
        return across((key === 'ArrowRight') !== cell.matches(':dir(rtl)'))
      case 'ArrowDown':
        return go(far ? Infinity : from + 1, column, shiftKey)
      case 'ArrowUp':
        return go(far ? view.start : from - 1, column, shiftKey)
      case 'PageDown':
        return go(from + fitting.value, column, shiftKey)
      case 'PageUp':
        return go(Math.max(view.start, from - fitting.value), column, shiftKey)
      case 'Home':
        return go(far ? view.start : index, 0, shiftKey)
      case 'End':
        return go(far ? Infinity : index, end, shiftKey)
    }
    return false
  }

  function selectAll(): true {
    if (options.selection) selection.toggleAll()
    else if (view.length) cursor.selectAll(table.columns.length)
    return true
  }

  function onCell(event: KeyboardEvent, cell: HTMLElement): boolean {
    const { key, shiftKey, repeat } = event
    const row = view.at(cursor.index)
    const column = table.columns[cursor.column]
    const presses = key === 'Enter' || key === ' '
    if (!row) {
      if (presses && column) view.toggleSort(column)
      else if (presses && cursor.column < 0) selection.toggleAll()
      return presses
    }
    if (key === 'Escape') {
      if (table.openRow) return (commands.cancel(), true)
      return !!table.memory.anchor && go(cursor.index, cursor.column)
    }
    if (key === 'Delete' || key === 'Backspace') return (column && commands.clear(), true)
    const control = cell.querySelector<HTMLElement>(`:is(${CONTROL}):not(label, div)`)
    const editable = !!column && table.allowsCell(row, column)
    if (key === ' ') {
      if (editable && kindOf(column.sample).toggles && !shiftKey) commands.toggle(row, column)
      else if (options.selection) selection.toggle(row)
      else if (shiftKey)
        cursor.select({ top: cursor.index, bottom: cursor.index, first: 0, last: table.columns.length - 1 })
      return true
    }
    if (key === 'Enter' || key === 'F2') {
      const activate = key === 'Enter' && context.activator()
      if (repeat) return true
      if (control && !editable && cursor.column >= 0) control.focus()
      else if (activate) activate(row)
      else if (!table.editable) selection.toggle(row)
      else if (row.removed && row === table.openRow) void commands.save()
      else editors.open(row, column)
      return true
    }
    // The key itself goes on to the editor, which has focus by then.
    const types = key.length === 1 || key === 'Dead' || isComposing(event)
    if (types && editable && !needsDialog(column.sample)) editors.open(row, column)
    return false
  }

  function handle(event: KeyboardEvent): boolean {
    const { key, target } = event
    const cell = placeOf(target)?.cell
    // In a form, Enter in any input would submit it.
    const submits = key === 'Enter' && (target as Element).matches('input')
    if (!cell || (cell !== target && isComposing(event))) return submits
    if ((target as Element).closest('.fw-table__editor')) return inEditor(event, cell)
    if (cell !== target) {
      if (key === 'Escape') return (cell.focus(), true)
      if (!(target as Element).matches('button, a, [type=checkbox], [type=radio]')) return submits
      if (key === ' ' || (key === 'Enter' && !submits)) return false
    }
    // AltGr, which types a character, reports as Ctrl and Alt.
    const command = (event.ctrlKey && !event.altKey) || event.metaKey
    if (event.altKey && key.length > 1) return false
    return navigate(event, cell) || (command ? key.toLowerCase() === 'a' && selectAll() : onCell(event, cell))
  }

  return (event) => {
    if (!event.defaultPrevented && handle(event)) event.preventDefault()
  }
}
