import { defineComponent, h, provide, type Component, type InjectionKey, type PropType } from 'vue'
import type { AbstractField } from '../../src/fields/abstract-field.js'
import { frameClass } from '../form/frame.js'

/** The field that fills the nearest table cell, where the column's header is its label. */
export const CELL_FIELD: InjectionKey<AbstractField> = Symbol('fieldwright cell')

/** A renderer's widget. The element around it takes the field's place in the grid, whatever the widget's root is. */
export const Replaced = defineComponent({
  name: 'FwReplaced',
  props: {
    field: { type: Object as PropType<AbstractField>, required: true },
    widget: { type: [Object, Function] as PropType<Component>, required: true },
    inCell: Boolean,
  },
  setup(props) {
    if (props.inCell) provide(CELL_FIELD, props.field)
    return () => h('div', { class: frameClass(props.field) }, h(props.widget, { field: props.field }))
  },
})
