import { defineComponent, h, nextTick, onMounted, shallowRef, watch, type PropType } from 'vue'
import { formOf } from '../../src/access/form.js'
import type { AbstractField } from '../../src/fields/abstract-field.js'
import { Button } from '../controls/button.js'
import { ignoreHeldEnter } from '../controls/keys.js'
import { Modal } from '../controls/modal.js'
import { undoKeys } from './undo-keys.js'
import { isCreatingElements, useUniqueId } from './unique-id.js'

/** A summary of a field's value, and the button and dialog that edit it. The slot is the dialog's content. */
export const EditDialog = defineComponent({
  name: 'FwEditDialog',
  props: {
    field: { type: Object as PropType<AbstractField>, required: true },
    /** What the button acts on, for those who cannot see what it stands beside. */
    subject: { type: String, required: true },
    describedBy: String,
  },
  setup(props, { slots }) {
    const id = useUniqueId()
    const root = shallowRef<HTMLElement>()
    let summary = ''
    // A server leaves the dialog out: its form would be inside another, which a browser's HTML parser drops.
    const inBrowser = shallowRef(isCreatingElements())
    onMounted(() => (inBrowser.value = true))

    // The browser returns focus only to what had it, and a dialog may have been opened from code.
    watch(
      () => props.field.dialog!.isOpen,
      async (open) => {
        if (open) return
        await nextTick()
        if (!formOf(props.field).focusTarget) root.value?.querySelector('button')?.focus()
      },
    )

    function modal(field: AbstractField) {
      const context = formOf(field)
      const dialog = field.dialog!
      const { windowTitle, submitButtonLabel, cancelButtonLabel } = field.info?.dialogForm ?? {}
      const error = field.shownErrors[0]
      const label = (own: string | undefined, key: string) => () =>
        own ? context.translate(own) : context.text(key)
      return h(
        Modal,
        {
          title: windowTitle ? context.translate(windowTitle) : props.subject,
          onSubmit: () => void dialog.submit(),
          onCancel: () => dialog.cancel(),
          // Its own, for a dialog that is in no AutoForm, or that a renderer moves out of one.
          ...undoKeys(context),
        },
        {
          default: () => [
            slots.default?.(),
            error ? h('p', { class: 'fw-notice fw-notice--error', role: 'alert' }, error) : null,
          ],
          actions: () => [
            h(
              Button,
              { onClick: () => dialog.cancel() },
              label(cancelButtonLabel, field.readOnly ? 'close' : 'cancel'),
            ),
            field.readOnly
              ? null
              : h(Button, { variant: 'primary', type: 'submit' }, label(submitButtonLabel, 'ok')),
          ],
        },
      )
    }

    return () => {
      const { field } = props
      const context = formOf(field)
      const dialog = field.dialog!
      const own = field.info?.dialogForm?.editButtonLabel
      const action = field.readOnly
        ? context.text('view')
        : own
          ? context.translate(own)
          : context.text('edit')
      // What is being typed in the dialog is not the value yet.
      if (!dialog.isOpen) summary = field.text
      return h('div', { ref: root, class: 'fw-opener' }, [
        h(
          'span',
          {
            id,
            title: summary || undefined,
            class: ['fw-opener__summary', !summary && 'fw-opener__summary--empty'],
          },
          summary || context.text('notSet'),
        ),
        h(
          Button,
          {
            disabled: !field.inputEnabled || (field.readOnly && !field.present),
            'aria-haspopup': 'dialog',
            'aria-label': own && !field.readOnly ? undefined : `${action} ${props.subject}`,
            'aria-describedby': [id, props.describedBy].join(' ').trim(),
            onClick: () => dialog.open(),
            onKeydown: ignoreHeldEnter,
          },
          () => action,
        ),
        dialog.isOpen && inBrowser.value ? modal(field) : null,
      ])
    }
  },
})
