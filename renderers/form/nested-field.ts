import { h, type VNode } from 'vue'
import { depthOfField, stateOf } from '../../src/access/field.js'
import { formOf } from '../../src/access/form.js'
import type { BinderCustomField } from '../../src/kinds/object/binder-custom-field.js'
import { Button } from '../controls/button.js'
import { EditDialog } from './edit-dialog.js'
import { leave } from './focus.js'
import { describedBy, groupFrame } from './frame.js'
import { boxIsLabel, nullifyBox } from './nullify-box.js'
import type { Parts } from './parts.js'

/** The fields of a nested object: in its own layout if it has one, or else in the grid. */
export function innerFields(field: BinderCustomField, id: string, parts: Parts): VNode {
  const own = stateOf(field).layout
  return own ? parts.layout(own, id, true) : parts.layout(field.binder.getFields(), id)
}

/** A nested object: its fields in a group, or a summary and a dialog. */
export function nestedField(field: BinderCustomField, id: string, parts: Parts): VNode {
  const { dialog } = field
  const { fault } = stateOf(field)
  const context = formOf(field)
  const attrs = {
    class: dialog ? 'fw-nested fw-nested--dialog' : 'fw-nested',
    onFocusout: (event: FocusEvent) => leave(field, event),
  }
  const toggle = (present: boolean) => () => {
    field.present = present
    field.focus()
  }
  const action = (key: string, present: boolean) =>
    h(
      Button,
      {
        disabled: !field.enabled,
        'aria-label': `${context.text(key)} ${field.label}`,
        onClick: toggle(present),
      },
      () => context.text(key),
    )
  // One level of a type that refers to itself has no checkbox to add it with, so it gets buttons.
  const optional = !dialog && !stateOf(field).nullable && !field.readOnly && stateOf(field).recursive

  const legend = boxIsLabel(field) ? nullifyBox(field) : undefined
  const notice = fault && context.text(fault, { label: field.label, 0: depthOfField(field) })

  function content(): VNode | null {
    if (notice) return h('p', { class: 'fw-notice fw-notice--error' }, notice)
    if (!dialog) return stateOf(field).expanded ? innerFields(field, id, parts) : null
    const props = { field, subject: field.label, describedBy: describedBy(field, id) }
    return h(EditDialog, props, () => innerFields(field, id, parts))
  }

  const body = h('div', { class: 'fw-nested__body' }, [
    stateOf(field).nullable && !legend ? nullifyBox(field) : null,
    content(),
    optional && !fault ? (stateOf(field).exists ? action('remove', false) : action('add', true)) : null,
  ])
  const quiet = dialog?.isOpen || (!!notice && notice === field.shownErrors[0])
  return groupFrame(field, id, attrs, body, { legend, quiet })
}
