import { defineComponent, h, mergeProps, nextTick, onMounted, onUnmounted, shallowRef, useId } from 'vue'
import { VCard, VCardActions, VCardText, VCardTitle } from 'vuetify/components/VCard'
import { VDialog } from 'vuetify/components/VDialog'
import { draw } from './widget.js'

const TAB_STOP = `:is(input:not([type=hidden]), select, textarea, button, [tabindex]):not(:disabled, [tabindex='-1'])`

// Safari ends a composition before it reports the key that ended it, which leaves only the key code.
const isComposing = (event: KeyboardEvent) => event.isComposing || event.keyCode === 229

/** Open for as long as it is mounted. A click beside it does not close it, as that would drop its edits. */
export const Dialog = defineComponent({
  name: 'FwVuetifyDialog',
  inheritAttrs: false,
  props: { title: { type: String, required: true } },
  emits: ['submit', 'cancel'],
  setup(props, { attrs, slots, emit }) {
    const id = useId()
    const form = shallowRef<HTMLFormElement>()
    const opener = globalThis.document?.activeElement as HTMLElement | null | undefined
    const focusIsOn = (...elements: unknown[]) => elements.includes(document.activeElement)

    onMounted(async () => {
      await nextTick()
      // Unless a field, or a dialog inside this one, has asked for it.
      if (focusIsOn(opener, document.body)) form.value?.querySelector<HTMLElement>(TAB_STOP)?.focus()
    })
    onUnmounted(() => focusIsOn(document.body) && opener?.focus())

    function onEscape(event: KeyboardEvent) {
      if (event.key !== 'Escape' || event.defaultPrevented) return
      event.preventDefault()
      event.stopPropagation()
      if (!isComposing(event) && !event.repeat) emit('cancel')
    }

    function onKeydown(event: KeyboardEvent) {
      // The Enter that opened the dialog may still be held.
      const held = event.repeat && (event.target as Element).matches('input, button')
      if (event.key === 'Enter' && (held || isComposing(event))) event.preventDefault()
      onEscape(event)
    }

    function onSubmit(event: Event) {
      event.preventDefault()
      emit('submit')
    }

    const card = () =>
      draw(VCard, { class: 'fw-vuetify-dialog' }, () => [
        draw(VCardTitle, { id, tag: 'h2' }, () => props.title),
        draw(VCardText, {}, slots.default),
        draw(VCardActions, {}, slots.actions),
      ])

    return () =>
      draw(
        VDialog,
        {
          modelValue: true,
          persistent: true,
          noClickAnimation: true,
          scrollable: true,
          // While it grows into view, nothing in it can take focus.
          transition: false,
          contentClass: 'fw-vuetify-overlay',
          'aria-labelledby': id,
          // Vuetify reports an Escape from outside the form to the top dialog alone.
          onKeydown: onEscape,
        },
        () => h('form', mergeProps(attrs, { ref: form, novalidate: true, onKeydown, onSubmit }), card()),
      )
  },
})
