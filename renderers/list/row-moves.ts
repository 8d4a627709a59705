import type { Row } from '../../src/fields/field-of.js'
import { isComposing } from '../controls/keys.js'
import type { RowActions } from './row-actions.js'

/** Alt with an arrow opens the list or the calendar of these. */
const OWNS_ARROWS = 'select, textarea, [role=combobox], [type^=date], [type=time]'

/** Moves rows by Alt with an arrow, and by dragging their grips, until `signal` aborts. */
export function listenForMoves(actions: RowActions, signal: AbortSignal): void {
  const body = actions.body() as HTMLElement
  let dragged: Row | undefined
  let marked: Element | undefined

  // Not in a list inside this one, nor in a row's dialog.
  const isOwn = (target: EventTarget | null) =>
    target instanceof Element && target.closest('.fw-list__body, dialog, [role=dialog]') === body

  function onKeydown(event: KeyboardEvent) {
    const { key, target } = event
    const step = key === 'ArrowUp' ? -1 : key === 'ArrowDown' ? 1 : 0
    if (!step || !event.altKey || event.defaultPrevented || isComposing(event)) return
    const row = isOwn(target) && !(target as Element).matches(OWNS_ARROWS) && actions.rowAt(target)
    if (!row) return
    event.preventDefault()
    actions.move(row, row.index + step)
  }

  function onDragstart({ target, dataTransfer, clientX, clientY }: DragEvent) {
    if (!isOwn(target) || !(target as Element).matches('.fw-list__grip')) return
    dragged = actions.rowAt(target)!
    const element = actions.elements[dragged.index]!
    const { left, top } = element.getBoundingClientRect()
    // A type of its own, which no text box takes for text.
    dataTransfer!.setData('application/x-fieldwright-row', String(dragged.key))
    dataTransfer!.effectAllowed = 'move'
    dataTransfer!.setDragImage(element, clientX - left, clientY - top)
  }

  /** The place of the row under the pointer, or of the one after the gap that it is in. */
  function indexAt({ clientY }: DragEvent): number {
    const { elements } = actions
    const index = elements.findIndex((element) => element.getBoundingClientRect().bottom >= clientY)
    return index < 0 ? elements.length - 1 : index
  }

  const unmark = () => marked?.removeAttribute('data-drop')

  function onDragover(event: DragEvent) {
    if (!dragged) return
    event.preventDefault()
    const index = indexAt(event)
    unmark()
    marked = actions.elements[index]
    if (index !== dragged.index) marked?.setAttribute('data-drop', index < dragged.index ? 'before' : 'after')
  }

  function onDrop(event: DragEvent) {
    if (!dragged) return
    event.preventDefault()
    if (!dragged.removed) actions.move(dragged, indexAt(event))
    onDragend()
  }

  function onDragend() {
    unmark()
    dragged = undefined
  }

  body.addEventListener('keydown', onKeydown, { signal })
  body.addEventListener('dragstart', onDragstart, { signal })
  body.addEventListener('dragenter', onDragover, { signal })
  body.addEventListener('dragover', onDragover, { signal })
  body.addEventListener('dragleave', unmark, { signal })
  body.addEventListener('drop', onDrop, { signal })
  body.addEventListener('dragend', onDragend, { signal })
}
