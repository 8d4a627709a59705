import { nextTick, type VNode } from 'vue'
import { ownerOf, wantsFocus } from '../../src/access/field.js'
import { formOf } from '../../src/access/form.js'
import type { AbstractField } from '../../src/fields/abstract-field.js'

const FOCUSABLE =
  ':is(input:not([type=hidden]), select, textarea, button, [tabindex], [contenteditable]):not(:disabled)'

/** Focuses the input in `element`, and for a group of radio buttons the chosen one. */
export function focusInside(element: Element, prefer = '[aria-invalid=true]'): void {
  const target =
    element.querySelector<HTMLElement>('input[type=radio]:checked') ??
    element.querySelector<HTMLElement>(`${prefer}${FOCUSABLE}`) ??
    element.querySelector<HTMLElement>(`${FOCUSABLE}:not([tabindex='-1'])`) ??
    element.querySelector<HTMLElement>(FOCUSABLE) ??
    (element.matches(FOCUSABLE) ? (element as HTMLElement) : null)
  target?.focus({ preventScroll: true })
  // The whole field, so that its label and its message come into view with it.
  element.scrollIntoView?.({ block: 'nearest' })
}

// A browser honours the attribute once per page, which leaves out every form that an app shows later.
const AUTOFOCUS = {
  onVnodeMounted: ({ el }: VNode) =>
    void nextTick(() => {
      if (el instanceof Element && !document.activeElement?.closest('input, select, textarea, .fw-field'))
        focusInside(el)
    }),
}

/** Hooks for a field's outer element that carry out `field.focus()`. They cost nothing until it is called. */
export function focusHooks(field: AbstractField): object | undefined {
  if (!wantsFocus(field)) return field.options.autofocus ? AUTOFOCUS : undefined
  // A tick later, when a dialog that opened with this render is showing.
  const hook = ({ el }: VNode) =>
    void nextTick(() => {
      if (formOf(field).focusTarget !== field || !(el instanceof Element)) return
      formOf(field).focusTarget = undefined
      focusInside(el)
    })
  return { onVnodeMounted: hook, onVnodeUpdated: hook }
}

/** Tells the field that focus left it, unless the cause is another window, or a dialog. */
export function leave(
  field: AbstractField,
  event?: FocusEvent,
  around = event?.currentTarget as Element | undefined,
): void {
  const { target, relatedTarget } = event ?? {}
  if (target === document.activeElement && !document.hasFocus()) return
  if (field.dialog?.isOpen) return
  if (relatedTarget && around?.contains(relatedTarget as Node)) return
  for (let above = ownerOf(field); above; above = ownerOf(above)) {
    if (above.dialog && !above.dialog.isOpen) return
  }
  field.blur()
}
