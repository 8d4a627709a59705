import { defineComponent, h, nextTick, shallowRef, type PropType, type SlotsType, type VNode } from 'vue'
import type { Class } from '../../decorators/options.js'
import type { Binder } from '../../src/binder/binder.js'
import type { CreateBinderOptions } from '../../src/binder/create-binder.js'
import type { CommitError } from '../../src/errors.js'
import { ErrorSummary } from './error-summary.js'
import { FormActions } from './form-actions.js'
import { FormLayout, type FieldSlots } from './form-layout.js'
import { useFormBinder } from './use-form-binder.js'

/** Method syntax, so that a function for one model class fits. */
type SaveProp = { save(snapshot: never, changes: never): unknown }['save']

/**
 * A whole form for a decorated object: its fields, an error summary, Save and Discard.
 *
 * @example
 * <AutoForm :item="contract" :save="save" />
 */
export const AutoForm = defineComponent({
  name: 'AutoForm',
  props: {
    /** The object to edit. While it is null, the fields are disabled. */
    item: { type: Object as PropType<object | null>, default: undefined },
    /** Its class, where the item is plain JSON. With no item, the form edits a new instance. */
    type: Function as unknown as PropType<Class>,
    /** Your own binder, in place of `item`, `type`, `options` and `readOnly`. */
    binder: Object as PropType<Binder>,
    /** Gets `(snapshot, changes)` before the item is written. If it throws, the form says why and keeps the edits. */
    save: Function as PropType<SaveProp>,
    /** The options of `createBinder`. */
    options: Object as PropType<CreateBinderOptions>,
    /** Shows the values, with no way to change them. */
    readOnly: Boolean,
    /** The most columns, from 1 to 4. Defaults to 2. */
    columns: Number,
  },
  emits: {
    /** The item was written. */
    saved: (_item: object) => true,
    /** A commit failed, for invalid values or any other cause. */
    failed: (_error: CommitError) => true,
    /** The draft was dropped. */
    discarded: () => true,
  },
  slots: Object as SlotsType<FieldSlots & { 'form-actions'?(props: { binder: Binder }): unknown }>,
  setup(props, { slots, emit, expose }) {
    const current = useFormBinder(props)
    const element = shallowRef<HTMLFormElement>()
    expose({ binder: current })

    async function onSubmit(event: Event) {
      event.preventDefault()
      const binder = current.value
      const item = binder?.item
      if (!item || binder.committing || binder.readOnly || event.target !== element.value) return
      try {
        await binder.commit(props.save as (() => unknown) | undefined)
      } catch (error) {
        const first = binder.editing.rejected.value?.find((field) => field.errors.length && field.enabled)
        if (first) first.focus()
        else void nextTick(() => element.value?.querySelector<HTMLElement>('.fw-summary')?.focus())
        return emit('failed', error as CommitError)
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
      const { editing } = binder
      const { 'form-actions': actions, ...fieldSlots } = slots
      return h('form', form, [
        h(ErrorSummary, { editing }),
        h(
          FormLayout,
          { binder, columns: props.columns },
          Object.keys(fieldSlots).length ? fieldSlots : undefined,
        ),
        actions
          ? (actions({ binder }) as VNode[])
          : binder.readOnly
            ? null
            : h(FormActions, { editing, onDiscard }),
      ])
    }
  },
})
