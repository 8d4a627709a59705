import { defineComponent, type PropType } from 'vue'
import type { AbstractField } from '../../src/fields/abstract-field.js'
import { drawField } from './field-view.js'
import { useUniqueId } from './unique-id.js'

/** One field with its label and messages, for a layout of your own. */
export const FormField = defineComponent({
  name: 'FormField',
  inheritAttrs: false,
  props: {
    /** From `binder.getField(path)`, or one of your own. */
    field: { type: Object as PropType<AbstractField>, required: true },
  },
  setup(props, { attrs }) {
    const id = useUniqueId()
    return () => drawField(props.field, id, false, false, attrs)
  },
})
