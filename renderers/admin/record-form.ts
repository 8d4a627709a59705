import { defineComponent, h, nextTick, watch, watchEffect, type PropType, type VNodeChild } from 'vue'
import { focusControl } from '../../src/access/field.js'
import { editingOf, formOf } from '../../src/access/form.js'
import type { RecordEditor } from '../../src/admin/record-editor.js'
import { Button } from '../controls/button.js'
import { iconButton } from '../controls/icon-button.js'
import { icon } from '../icons.js'
import { isComposing } from '../controls/keys.js'
import { Modal } from '../controls/modal.js'
import { ErrorSummary } from '../form/error-summary.js'
import { FormLayout } from '../form/form-layout.js'
import { undoKeys } from '../form/undo-keys.js'
import { useUniqueId } from '../form/unique-id.js'
import { crudProp, slotsMatching } from './context.js'
import { failureNotice } from './failure-notice.js'

/** A component of its own, so that what its slot reads does not render all the fields again. */
const Apart = defineComponent({
  name: 'FwApart',
  setup:
    (_, { slots }) =>
    () =>
      slots.default?.(),
})

/** One record's form, in a side panel or a dialog. Key it by its editor. */
export const RecordForm = defineComponent({
  name: 'FwRecordForm',
  props: {
    crud: crudProp,
    editor: { type: Object as PropType<RecordEditor<object>>, required: true },
    inDialog: Boolean,
  },
  setup(props, { slots }) {
    const { crud, editor } = props
    const { schema } = crud
    const { binder, id: recordId, gone, updated } = editor
    const editing = editingOf(binder)
    const id = useUniqueId()
    const body = () => document.getElementById(`${id}-body`)
    const close = () => void crud.close()

    watchEffect(() => editor.applyPermissions())
    watch(
      () => !!binder.item,
      async () => {
        await nextTick()
        // A stored record is read first, and a phone's keyboard would cover it.
        const first = recordId.value ? undefined : binder.getFields().find((it) => it.visible && !it.readOnly)
        if (first) focusControl(first)
        else body()?.focus()
      },
      { immediate: true, flush: 'post' },
    )
    // Also for a save that the question about leaving began.
    watch(
      () => binder.committing,
      async (committing) => {
        if (committing) return
        // The commit may succeed, and the reply then show that an edit was not stored.
        const committed = editing.saved.value
        await editor.saving
        if (committed && editing.saved.value) return
        await nextTick()
        const first = editing.rejected.value?.find((field) => field.errors.length && field.enabled)
        if (first) first.focus()
        else body()?.querySelector<HTMLElement>('.fw-summary')?.focus()
      },
    )

    async function save() {
      if (editor.saving || !(await crud.save())) return
      if (!props.inDialog || editor.modified || crud.editor.value !== editor) return
      await crud.close()
      crud.notice.value = editor.warning.value || schema.text('saved')
    }

    function notices(): VNodeChild {
      const notice = (key: 'recordGone' | 'recordReadOnly' | 'recordUpdated', tone?: string) =>
        h('p', { class: ['fw-notice', tone] }, schema.text(key))
      return h('div', { role: 'status' }, [
        gone.value ? notice('recordGone', 'fw-notice--warning') : null,
        updated.value && !gone.value && !editing.failure.value ? notice('recordUpdated') : null,
        editor.warning.value ? h('p', { class: 'fw-notice fw-notice--warning' }, editor.warning.value) : null,
        editor.readOnly && !gone.value ? notice('recordReadOnly') : null,
      ])
    }

    function content(): VNodeChild {
      const failure = editor.failure.value
      if (binder.item) {
        const fields = slotsMatching(slots, /^field-(.+)/)
        return [h(Apart, notices), h(ErrorSummary, { editing }), h(FormLayout, { binder }, fields)]
      }
      if (failure) return failureNotice(crud, 'recordFailed', failure.error, { onClick: () => editor.load() })
      return h('p', { role: 'status' }, schema.text('loadingRecords'))
    }

    function actions(): VNodeChild {
      const { stored, readOnly } = editor
      const { committing, modified } = binder
      const hasItem = !!binder.item
      const remove = { variant: 'quiet', class: 'fw-crud__delete', disabled: committing } as const
      const discard = { disabled: committing || !modified, onClick: () => editor.discard() }
      return [
        stored && schema.allows('remove', stored)
          ? h(Button, { ...remove, onClick: () => crud.askToRemove(stored) }, () =>
              schema.text('deleteRecord'),
            )
          : null,
        hasItem ? slots['form-actions']?.({ binder, item: stored }) : null,
        h(
          'span',
          { class: 'fw-status', role: 'status' },
          editing.saved.value && !modified && !editor.warning.value ? schema.text('saved') : '',
        ),
        props.inDialog || !hasItem || readOnly
          ? h(Button, { onClick: close }, () => schema.text(hasItem && !readOnly ? 'cancel' : 'close'))
          : h(Button, discard, () => schema.text('discard')),
        hasItem && !readOnly
          ? h(Button, { variant: 'primary', type: 'submit', busy: committing }, () =>
              schema.text(committing ? 'saving' : gone.value ? 'saveAsNew' : 'save'),
            )
          : null,
      ]
    }

    function onSubmit(event: Event) {
      event.preventDefault()
      if (event.target === event.currentTarget) void save()
    }

    function onKeydown(event: KeyboardEvent) {
      if (event.key !== 'Escape' || event.defaultPrevented || event.repeat || isComposing(event)) return
      // The same key would go on to answer the question that closing may raise.
      event.preventDefault()
      close()
    }

    return () => {
      const { item } = binder
      const title = !recordId.value
        ? schema.text('newRecord')
        : item
          ? schema.nameOf(item)
          : schema.text('untitledRecord', { id: recordId.value })
      const undoing = binder.readOnly ? {} : undoKeys(formOf(binder))
      const main = () =>
        h('div', { id: `${id}-body`, class: 'fw-crud__body', tabindex: -1, ...undoing }, [content()])
      if (props.inDialog) {
        const parts = { default: main, actions: () => h(Apart, actions) }
        return h(Modal, { title, onSubmit: () => void save(), onCancel: close }, parts)
      }
      return h(
        'form',
        { class: 'fw-crud__panel', novalidate: true, 'aria-labelledby': id, onSubmit, onKeydown },
        [
          h('div', { class: 'fw-crud__head' }, [
            h(props.crud.options.title ? 'h3' : 'h2', { id }, h('bdi', title)),
            iconButton(icon('cross'), schema.text('close'), { onClick: close }),
          ]),
          main(),
          h('div', { class: 'fw-crud__actions' }, h(Apart, actions)),
        ],
      )
    }
  },
})
