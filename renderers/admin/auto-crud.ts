import { defineComponent, h, shallowRef, watch } from 'vue'
import { useStylesheetCheck } from '../form/use-stylesheet-check.js'
import type { AutoCrudComponent, CrudHandle } from './auto-crud-types.js'
import { CrudScreen } from './crud-screen.js'

declare const process: { env: { NODE_ENV?: string } }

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
    if (process.env.NODE_ENV !== 'production') useStylesheetCheck()
    const screen = shallowRef<CrudHandle>()
    let key = 0
    watch([() => props.type, () => props.source], () => key++)
    expose({ mayLeave: () => screen.value!.mayLeave(), reload: () => screen.value!.reload() })
    return () => h(CrudScreen, { ...attrs, ...props, key, ref: screen }, { ...slots })
  },
}) as unknown as AutoCrudComponent
