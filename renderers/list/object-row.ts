import { h, type VNode } from 'vue'
import { membersOf, stateOf } from '../../src/access/field.js'
import type { AbstractField } from '../../src/fields/abstract-field.js'
import type { ListField } from '../../src/kinds/list/list-field.js'
import type { BinderCustomField } from '../../src/kinds/object/binder-custom-field.js'
import { EditDialog } from '../form/edit-dialog.js'
import { leave } from '../form/focus.js'
import { describedBy, groupFrame } from '../form/frame.js'
import { innerFields, nestedField } from '../form/nested-field.js'
import type { Parts } from '../form/parts.js'

/** The first message that a field, or any field inside it, would show. */
function firstError(field: AbstractField): string | undefined {
  if (field.valid) return undefined
  let error = field.shownErrors[0]
  for (const member of membersOf(field, true)) error ??= firstError(member)
  return error
}

/** The fields are out of sight, so the summary says what is wrong with them. */
function summaryRow(field: BinderCustomField, id: string, parts: Parts): VNode[] {
  const error = field.dialog!.isOpen ? undefined : firstError(field)
  const note = `${id}-error`
  const props = { field, subject: field.label, describedBy: error ? note : describedBy(field, id) }
  const opener = h(EditDialog, props, () => innerFields(field, id, parts))
  return [
    h('div', { class: 'fw-nested__body' }, opener),
    h('div', { id: note, class: ['fw-message', error && 'fw-message--error'] }, error),
  ]
}

/** An object in a list: a card with its fields, or a summary and a dialog. */
export function objectRow(field: BinderCustomField, list: ListField, id: string, parts: Parts): VNode {
  if (stateOf(field).fault) return nestedField(field, id, parts)
  const { dialog } = field
  const kind = list.types.find(({ type }) => type === field.type)?.label
  const legend = kind ? h('span', `${field.label} · ${kind}`) : undefined
  const attrs = {
    class: dialog ? 'fw-nested fw-nested--dialog' : 'fw-list__card',
    onFocusout: (event: FocusEvent) => leave(field, event),
  }
  const content = (dialog ? summaryRow : innerFields)(field, id, parts)
  return groupFrame(field, id, attrs, content, { legend, quiet: !!dialog })
}
