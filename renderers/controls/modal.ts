import { defineComponent, h, onBeforeUnmount, onMounted, shallowRef, type FunctionalComponent } from 'vue'
import { useUniqueId } from '../form/unique-id.js'
import { useRenderer } from '../renderer.js'
import { ignoreHeldEnter, isComposing } from './keys.js'

// Inner components mount first, but the outer dialog must go into the top layer first.
function show(dialog: HTMLDialogElement | null | undefined): void {
  if (!dialog?.isConnected || dialog.open) return
  show(dialog.parentElement?.closest<HTMLDialogElement>('.fw-dialog'))
  dialog.showModal()
}

const NativeModal = defineComponent({
  name: 'FwModal',
  props: { title: { type: String, required: true } },
  emits: ['submit', 'cancel'],
  setup(props, { slots, emit }) {
    const id = useUniqueId()
    const element = shallowRef<HTMLDialogElement>()
    onMounted(() => show(element.value))
    onBeforeUnmount(() => element.value?.close())

    function cancel(event: Event) {
      // A file input's own `cancel` bubbles up to here.
      if (event.target !== element.value) return
      event.preventDefault()
      emit('cancel')
    }

    // Left to itself, the browser closes nested dialogs together, and ignores a second refusal.
    function onKeydown(event: KeyboardEvent) {
      ignoreHeldEnter(event)
      if (event.key === 'Enter' && isComposing(event)) event.preventDefault()
      if (event.key !== 'Escape' || event.defaultPrevented) return
      event.preventDefault()
      event.stopPropagation()
      if (!isComposing(event) && !event.repeat) emit('cancel')
    }

    function onSubmit(event: Event) {
      event.preventDefault()
      event.stopPropagation()
      emit('submit')
    }

    return () =>
      h(
        'dialog',
        {
          ref: element,
          class: 'fw-dialog',
          'aria-labelledby': id,
          onCancel: cancel,
          // Whether it is open is its owner's decision, whatever the browser did.
          onClose: () => show(element.value),
          onKeydown,
        },
        h('form', { class: 'fw-dialog__form', novalidate: true, onSubmit }, [
          h('h2', { id, class: 'fw-dialog__title' }, props.title),
          h('div', { class: 'fw-dialog__body' }, slots.default?.()),
          h('div', { class: 'fw-dialog__actions' }, slots.actions?.()),
        ]),
      )
  },
})

/** The renderer's modal dialog. It is open for as long as it is mounted. */
export const Modal: FunctionalComponent<{ title: string; onSubmit?(): void; onCancel(): void }> = (
  props,
  { slots },
) => h(useRenderer().dialog ?? NativeModal, props, slots)
Modal.inheritAttrs = false
