import { defineComponent, h, nextTick, shallowRef, type PropType } from 'vue'
import type { Class } from '../../decorators/options.js'
import { editingOf, formOf } from '../../src/access/form.js'
import type { Binder } from '../../src/binder/binder.js'
import type { CreateBinderOptions } from '../../src/binder/create-binder.js'
import type { AutoFormComponent } from './auto-form-types.js'
import { ErrorSummary } from './error-summary.js'
import { FormActions } from './form-actions.js'
import { FormLayout } from './form-layout.js'
import { undoKeys } from './undo-keys.js'
import { useFormBinder } from './use-form-binder.js'

/**
 * A whole form for a decorated object: its fields, an error summary, Save and Discard.
 *
 * @example
 * <AutoForm :item="contract" :save="save" />
 */
export const AutoForm = defineComponent({
  name: 'AutoForm',
  props: {
    item: Object as PropType<object | null>,
    type: Function as unknown as PropType<Class>,
    binder: Object as PropType<Binder>,
    save: Function as PropType<() => unknown>,
    options: Object as PropType<CreateBinderOptions>,
    infer: { type: Boolean, default: undefined },
    readOnly: Boolean,
    view: Boolean,
    columns: Number,
  },
  emits: ['saved', 'failed', 'discarded'],
  setup(props, { slots, emit, expose }) {
    const current = useFormBinder(props)
    const element = shallowRef<HTMLFormElement>()
    expose({ binder: current })

    function focusProblem(binder: Binder) {
      const first = editingOf(binder).rejected.value?.find((field) => field.errors.length && field.enabled)
      if (first) first.focus()
      else void nextTick(() => element.value?.querySelector<HTMLElement>('.fw-summary')?.focus())
    }

    async function onSubmit(event: Event) {
      event.preventDefault()
      const binder = current.value
      const item = binder?.item
      if (!item || binder.committing || binder.readOnly || event.target !== element.value) return
      try {
        await binder.commit(props.save)
      } catch (error) {
        // The form may have moved on while the save was under way.
        if (current.value === binder && binder.item === item) focusProblem(binder)
        return emit('failed', error)
      }
      emit('saved', item)
    }

    function onDiscard() {
      current.value!.discard()
      emit('discarded')
    }

    return () => {
      const binder = current.value
      const form = { ref: element, class: 'fw-form', novalidate: true, onSubmit }
      if (!binder) return h('form', form)
      if (props.view)
        return h('div', { class: 'fw-form' }, h(FormLayout, { binder, columns: props.columns, view: true }))
      const editing = editingOf(binder)
      const { 'form-actions': actions, ...fieldSlots } = slots
      return h('form', { ...form, ...(!binder.readOnly && undoKeys(formOf(binder))) }, [
        h(ErrorSummary, { editing }),
        h(
          FormLayout,
          { binder, columns: props.columns },
          Object.keys(fieldSlots).length ? fieldSlots : undefined,
        ),
        actions ? actions({ binder }) : binder.readOnly ? null : h(FormActions, { editing, onDiscard }),
      ])
    }
  },
}) as unknown as AutoFormComponent
