import { h, type VNode } from 'vue'
import { stateOf } from '../../src/access/field.js'
import { formOf } from '../../src/access/form.js'
import type { AbstractField } from '../../src/fields/abstract-field.js'
import { Checkbox } from '../controls/checkbox.js'

function boxLabel(field: AbstractField): string {
  const { label } = field.info!.nullifyCheckbox!
  return label ? formOf(field).translate(label) : field.label
}

/** Whether a `@NullifyCheckbox` would only repeat the field's label, and so stands in its place. */
export const boxIsLabel = (field: AbstractField): boolean =>
  stateOf(field).nullable && boxLabel(field) === field.label

/** The checkbox of a `@NullifyCheckbox`. */
export function nullifyBox(field: AbstractField): VNode {
  return h(Checkbox, {
    modelValue: field.present,
    label: boxLabel(field),
    disabled: !field.enabled || field.readOnly,
    'onUpdate:modelValue': (present: boolean) => (field.present = present),
  })
}

/** A plain field with its `@NullifyCheckbox`. */
export function withNullifyBox(field: AbstractField, input: VNode): VNode {
  const place = boxIsLabel(field) ? 'fw-nullable--above' : 'fw-nullable--beside'
  return h('div', { class: ['fw-field', place] }, [nullifyBox(field), input])
}
