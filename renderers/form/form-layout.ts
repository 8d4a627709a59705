import { defineComponent, type PropType, type Slots, type SlotsType } from 'vue'
import { missingImport, mistake } from '../../src/errors.js'
import type { Field } from '../../src/fields/field.js'
import type { FieldGroup } from '../../src/fields/group/field-group.js'
import type { LayoutItem } from '../../src/fields/layout-item.js'
import { provideFieldSlots } from './field-slots.js'
import { layout } from './field-view.js'
import { layoutFeatures } from './layout-features.js'
import { useUniqueId } from './unique-id.js'
import { useStylesheetCheck } from './use-stylesheet-check.js'

declare const process: { env: { NODE_ENV?: string } }

/** A slot for each field, named by its path. It takes the place of the field's label, input and messages. */
export type FieldSlots = Record<string, (props: { field: Field }) => unknown>

/** A binder's fields alone, in a grid that collapses with the width of its container. */
export const FormLayout = defineComponent({
  name: 'FormLayout',
  props: {
    /** Whose fields to show. */
    binder: Object as PropType<FieldGroup>,
    /** What to show in place of all the binder's fields: fields, text and components, in order. */
    fields: Array as PropType<readonly LayoutItem[]>,
    /** The most columns, from 1 to 4. Defaults to 2. */
    columns: Number,
    /** Shows labels and values as text, with no inputs and no slots. */
    view: Boolean,
  },
  slots: Object as SlotsType<FieldSlots>,
  setup(props, { slots }) {
    if (process.env.NODE_ENV !== 'production') useStylesheetCheck()
    const id = useUniqueId()
    const current = provideFieldSlots(slots as Slots)
    return () => {
      const fields = props.fields ?? props.binder?.getFields()
      if (!fields) throw mistake('emptyLayout')
      if (props.view && !layoutFeatures.view) throw missingImport('The form is a view', 'view')
      if (props.view) return layoutFeatures.view!(fields, id, props.columns)
      return layout(fields, id, { slots: current.value, columns: props.columns })
    }
  },
})
