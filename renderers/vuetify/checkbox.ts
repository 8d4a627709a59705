import type { FunctionalComponent } from 'vue'
import { VCheckbox, VCheckboxBtn } from 'vuetify/components/VCheckbox'
import { affixSlots, draw, labelText, messageProps, messageSlot, widget } from './widget.js'

/** For what is not a field. */
export const Checkbox: FunctionalComponent = (_, { attrs }) =>
  draw(VCheckboxBtn, { ...attrs, class: ['fw-check fw-vuetify-check', attrs.class], density: 'compact' })
Checkbox.inheritAttrs = false

export const CheckboxField = widget('CheckBox', (control, field) => () => {
  const { attrs, label, value } = control
  const props = {
    ...attrs,
    ...messageProps(control),
    // Under a checkbox of the same name, it is the answer.
    'aria-label': label ? attrs['aria-label'] : `${field.label}: ${control.phrase('yes')}`,
    'aria-readonly': attrs.readonly,
    modelValue: !!value,
    'onUpdate:modelValue': (checked: boolean) => (control.value = checked),
    onFocusout: control.blur,
  }
  return draw(VCheckbox, props, {
    ...messageSlot(control),
    ...affixSlots(control),
    label: () => labelText(control, label ?? control.phrase('yes')),
  })
})
