import { h, type VNode } from 'vue'
import type { AbstractField } from '../../src/fields/abstract-field.js'
import { Checkbox } from '../controls/checkbox.js'

/** The checkbox of a `@NullifyCheckbox`. */
export function nullifyBox(field: AbstractField): VNode {
  const { label } = field.info!.nullifyCheckbox!
  return h(Checkbox, {
    modelValue: field.present,
    label: label === undefined ? field.label : field.context.translate(label),
    disabled: !field.enabled || field.readOnly,
    'onUpdate:modelValue': (present: boolean) => (field.present = present),
  })
}
