import { defineComponent, h, type PropType } from 'vue'
import type { Editing } from '../../src/binder/editing.js'
import { Button } from '../controls/button.js'

/** Save and Discard. Apart from the form, so that the first keystroke does not render all its fields again. */
export const FormActions = defineComponent({
  name: 'FwFormActions',
  props: { editing: { type: Object as PropType<Editing<object>>, required: true } },
  emits: ['discard'],
  setup(props, { emit }) {
    return () => {
      const { form, committing, saved, rejected } = props.editing
      const { context, modified } = form
      const canDiscard = !committing && (modified || !!rejected.value)
      return h('div', { class: 'fw-actions' }, [
        h(
          Button,
          { variant: 'primary', type: 'submit', busy: committing, disabled: !form.enabled || !form.hasItem },
          () => context.text(committing ? 'saving' : 'save'),
        ),
        h(Button, { disabled: !canDiscard, onClick: () => emit('discard') }, () => context.text('discard')),
        h(
          'span',
          { class: 'fw-status', role: 'status' },
          saved.value && !modified ? context.text('saved') : '',
        ),
      ])
    }
  },
})
