import { defineComponent, h, shallowRef, watch } from 'vue'
import type { AutoCrudComponent, CrudHandle } from './auto-crud-types.js'
import { CrudScreen } from './crud-screen.js'

/**
 * An admin screen for a class and a data source: a list to search, and a form to create, edit and delete.
 *
 * @example
 * <AutoCrud :type="Customer" :source="customers" title="Customers" />
 */
export const AutoCrud = defineComponent({
  name: 'AutoCrud',
  inheritAttrs: false,
  props: { type: null, source: null },
  setup(props, { attrs, slots, expose }) {
    const screen = shallowRef<CrudHandle>()
    let key = 0
    watch([() => props.type, () => props.source], () => key++)
    expose({ mayLeave: () => screen.value!.mayLeave(), reload: () => screen.value!.reload() })
    return () => h(CrudScreen, { ...attrs, ...props, key, ref: screen }, { ...slots })
  },
}) as unknown as AutoCrudComponent
