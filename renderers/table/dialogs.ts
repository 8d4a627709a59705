import { defineComponent, h, nextTick, watch, type FunctionalComponent, type PropType } from 'vue'
import { validateField } from '../../src/access/cell.js'
import { stateOf } from '../../src/access/field.js'
import { formOf } from '../../src/access/form.js'
import type { AbstractField } from '../../src/fields/abstract-field.js'
import { BinderCustomField } from '../../src/kinds/object/binder-custom-field.js'
import { needsDialog } from '../../src/table/editors.js'
import { Button } from '../controls/button.js'
import { Modal } from '../controls/modal.js'
import type { PartProps, TableContext } from './context.js'

/** The editor of a cell whose widget needs more room: a nested object, a list, a group of choices. */
export const CellDialog = defineComponent({
  name: 'FwCellDialog',
  props: { context: { type: Object as PropType<TableContext>, required: true } },
  setup(props) {
    const { table, editors } = props.context
    function shown() {
      const cell = table.openCell
      return cell && needsDialog(cell.field) && (cell.field.dialog?.isOpen ?? true) ? cell : undefined
    }
    // A `@DialogForm` may also be closed from code.
    watch(shown, (now, before) => {
      if (now) return
      if (table.memory.cell === before) editors.close()
      if (!formOf(table.list).focusTarget) editors.focus()
    })

    function submit(field: AbstractField) {
      if (field.dialog) return field.dialog.submit()
      return validateField(field, (invalid) => {
        if (shown()?.field !== field) return
        if (invalid) invalid.focus()
        else editors.close()
      })
    }

    function content(field: AbstractField) {
      const parts = props.context.parts!
      const id = `${props.context.id}-dialog`
      if (!field.dialog || !(field instanceof BinderCustomField)) return parts.field(field, id)
      const error = field.shownErrors[0]
      return [
        parts.layout(stateOf(field).layout ?? field.binder.getFields(), id),
        error ? h('p', { class: 'fw-notice fw-notice--error', role: 'alert' }, error) : null,
      ]
    }

    return () => {
      const cell = shown()
      if (!cell) return null
      const { field, row } = cell
      const context = formOf(field)
      const { windowTitle, submitButtonLabel, cancelButtonLabel } = field.info?.dialogForm ?? {}
      const label = (own: string | undefined, key: string) => () =>
        own ? context.translate(own) : context.text(key)
      const title = windowTitle ? context.translate(windowTitle) : table.nameOf(row)
      const onCancel = () => editors.cancel()
      return h(
        Modal,
        { key: stateOf(field).serial, title, onSubmit: () => void submit(field), onCancel },
        {
          default: () => content(field),
          actions: () => [
            h(Button, { onClick: onCancel }, label(cancelButtonLabel, 'cancel')),
            h(Button, { variant: 'primary', type: 'submit' }, label(submitButtonLabel, 'ok')),
          ],
        },
      )
    }
  },
})

/** Asks what becomes of one row's edits before another row is edited. */
export const PendingDialog: FunctionalComponent<PartProps> = ({ context: { table, editors, commands } }) => {
  const next = editors.waiting.value
  if (!next) return null
  const context = formOf(table.list)
  // A dialog that closes gives focus back to the cell that had it, which moves the cursor. That must come first.
  function close() {
    editors.waiting.value = undefined
    return nextTick()
  }
  async function stay() {
    await close()
    if (table.openRow) table.goTo(table.openRow)
    editors.focus(true)
  }
  async function discard() {
    await close()
    commands.cancel()
    if (!table.list.modified) next!()
  }
  async function save() {
    await stay()
    if (await commands.save()) next!()
  }
  return h(
    Modal,
    { title: table.text('rowPendingTitle'), onSubmit: () => void save(), onCancel: () => void stay() },
    {
      default: () => h('p', { class: 'fw-table__question' }, table.text('rowPending')),
      actions: () => [
        h(Button, { onClick: stay }, () => table.text('stayOnRow')),
        h(Button, { onClick: discard }, () => context.text('discard')),
        h(Button, { variant: 'primary', type: 'submit' }, () => context.text('save')),
      ],
    },
  )
}
PendingDialog.inheritAttrs = false
