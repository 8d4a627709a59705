import { h, type FunctionalComponent } from 'vue'
import type { Crud } from '../../src/admin/crud.js'
import { Button } from '../controls/button.js'
import { Modal } from '../controls/modal.js'

/** Save, discard or keep editing. The harmless answer comes first, and so has focus. */
export const LeaveQuestion: FunctionalComponent<{ crud: Crud }> = ({ crud: { leaving, schema } }) => {
  const question = leaving.question.value
  if (!question) return null
  const { answer, canSave } = question
  const keep = () => answer('keep')
  return h(
    Modal,
    { title: schema.text('rowPendingTitle'), onSubmit: () => answer('save'), onCancel: keep },
    {
      default: () => h('p', { class: 'fw-table__question' }, schema.text('unsavedChanges')),
      actions: () => [
        h(Button, { onClick: keep }, () => schema.text('stayOnRow')),
        h(Button, { onClick: () => answer('discard') }, () => schema.text('discard')),
        canSave ? h(Button, { variant: 'primary', type: 'submit' }, () => schema.text('save')) : null,
      ],
    },
  )
}
LeaveQuestion.inheritAttrs = false

/** Confirms a deletion, and stays open to say why if that fails. */
export const DeleteQuestion: FunctionalComponent<{ crud: Crud }> = ({ crud }) => {
  const { schema } = crud
  const removal = crud.removal.value
  if (!removal) return null
  const { name, busy, failure } = removal
  const onCancel = () => busy.value || (crud.removal.value = undefined)
  return h(
    Modal,
    { title: schema.text('deleteTitle', { name }), onSubmit: () => void removal.confirm(), onCancel },
    {
      default: () => [
        h('p', { class: 'fw-table__question' }, schema.text('deleteWarning')),
        failure.value ? h('p', { class: 'fw-notice fw-notice--error', role: 'alert' }, failure.value) : null,
      ],
      actions: () => [
        h(Button, { disabled: busy.value, onClick: onCancel }, () => schema.text('cancel')),
        h(Button, { variant: 'danger', type: 'submit', busy: busy.value }, () => schema.text('deleteRecord')),
      ],
    },
  )
}
DeleteQuestion.inheritAttrs = false
