import { defineComponent, h, type PropType } from 'vue'
import { formOf, type EditingState } from '../../src/access/form.js'
import { Button } from '../controls/button.js'

/** Save and Discard. Apart from the form, so that the first keystroke does not render all its fields again. */
export const FormActions = defineComponent({
  name: 'FwFormActions',
  props: { editing: { type: Object as PropType<EditingState>, required: true } },
  emits: ['discard'],
  setup(props, { emit }) {
    return () => {
      const { binder, saved, rejected } = props.editing
      const { modified, committing } = binder
      const context = formOf(binder)
      const canDiscard = !committing && (modified || !!rejected.value)
      return h('div', { class: 'fw-actions' }, [
        h(
          Button,
          { variant: 'primary', type: 'submit', busy: committing, disabled: !binder.enabled || !binder.item },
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
