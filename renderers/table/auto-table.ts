import { defineComponent, h, shallowRef, type PropType } from 'vue'
import { stateOf } from '../../src/access/field.js'
import { editingOf } from '../../src/access/form.js'
import { listOf } from '../../src/access/list.js'
import { ListBinder } from '../../src/csv/list-binder.js'
import { BindError } from '../../src/errors.js'
import { parts } from '../form/field-view.js'
import { useStylesheetCheck } from '../form/use-stylesheet-check.js'
import type { AutoTableComponent } from './auto-table-types.js'
import { ListTable } from './list-table.js'

declare const process: { env: { NODE_ENV?: string } }

/**
 * An editable table over a list binder. Its edits reach the items only on Save.
 *
 * @example
 * const binder = createListBinder(Product, products) // in setup, so that it outlives each render
 * <AutoTable :binder="binder" :save="save" />
 */
export const AutoTable = defineComponent({
  name: 'AutoTable',
  inheritAttrs: false,
  props: { binder: Object as PropType<ListBinder> },
  setup(props, { attrs, slots, expose }) {
    if (process.env.NODE_ENV !== 'production') useStylesheetCheck()
    const table = shallowRef<{ focus(item?: unknown): void }>()
    expose({ focus: (item?: unknown) => table.value?.focus(item) })
    return () => {
      const list = props.binder instanceof ListBinder && listOf(props.binder)
      if (!list) throw new BindError('AutoTable needs a binder from createListBinder(Type, items).')
      const root = editingOf(props.binder!)
      return h(
        ListTable,
        { ...attrs, key: stateOf(list).serial, ref: table, list, root, parts },
        { ...slots },
      )
    }
  },
}) as unknown as AutoTableComponent
