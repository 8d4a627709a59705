import { focusControl, ownerOf, stateOf, type NestedState } from '../../src/access/field.js'
import { moveInHistory, type FormState } from '../../src/access/form.js'
import type { AbstractField } from '../../src/fields/abstract-field.js'
import { isComposing } from '../controls/keys.js'
import type { Attrs } from './frame.js'

type Direction = 'undo' | 'redo'

const NOT_TYPED = /^(checkbox|radio|range|color|file|button|submit|reset)$/

function directionOf(event: KeyboardEvent): Direction | undefined {
  // Ctrl with Alt is how Windows reports AltGr, which types a letter.
  if (!(event.ctrlKey || event.metaKey) || event.altKey || isComposing(event)) return
  // A layout with no Latin letters has its shortcuts where a US keyboard does.
  const letter = (/^[^ -~]$/.test(event.key) ? event.code.replace('Key', '') : event.key).toLowerCase()
  if (letter === 'z') return event.shiftKey ? 'redo' : 'undo'
  if (letter === 'y' && event.ctrlKey && !event.shiftKey) return 'redo'
}

/** Text that is no field's draft, as in a search box or an editor in a slot, keeps the browser's own undo. */
function hasOwnUndo(target: HTMLElement): boolean {
  if (target.isContentEditable) return true
  const box = target as HTMLInputElement
  if (!box.matches('input, textarea') || NOT_TYPED.test(box.type) || box.readOnly) return false
  if (box.role === 'combobox') return box.ariaExpanded === 'true' && !!box.value
  return !box.matches('.fw-input') && !(box.name && box.closest('.fw-field, .fw-slot')?.matches('.fw-field'))
}

/** Moves focus as near to a field as it gets without opening a dialog, which would hide the rest of the history. */
function pointAt(field: AbstractField): void {
  let target = field
  for (let at: AbstractField | undefined = field; at; at = ownerOf(at)) {
    if (!at.visible) return
    if (at.dialog?.isOpen === false || (at !== field && !(stateOf(at) as NestedState).holdsInner)) target = at
  }
  focusControl(target)
}

/**
 * Listeners that turn the undo and redo commands inside an element into the form's. `show` is told which field
 * changed, and by default moves focus to it.
 */
export function undoKeys(context: FormState, show = pointAt): Attrs {
  function run(event: Event, direction?: Direction | false): void {
    if (!direction || event.defaultPrevented || hasOwnUndo(event.target as HTMLElement)) return
    // Even with nothing to undo: the browser's history knows nothing of a save, a discard or another record.
    event.preventDefault()
    const field = moveInHistory(context, direction)
    if (field) show(field)
  }
  return {
    onKeydown: (event: KeyboardEvent) => run(event, directionOf(event)),
    // The Edit menu, the context menu and a phone's gestures press no key.
    onBeforeinput: (event: InputEvent) =>
      run(event, event.inputType === 'historyUndo' ? 'undo' : event.inputType === 'historyRedo' && 'redo'),
  }
}
