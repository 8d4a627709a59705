import { h } from 'vue'
import { VLabel } from 'vuetify/components/VLabel'
import { VSlider } from 'vuetify/components/VSlider'
import { clearButton } from './clear-button.js'
import { draw, isDeleteKey, labelText, messageProps, messageSlot, widget } from './widget.js'

/** The thumb snaps to a step and cannot show null, so the field's value is written beside it. */
export const Slider = widget('Slider', (control, field) => () => {
  const { min = 0, max = 100, step = 1 } = field.options
  const { placeholder, 'aria-required': _, ...attrs } = control.attrs
  const unset = control.value == null
  const text = field.displayText
    ? [control.prefix, field.displayText, control.suffix].filter(Boolean).join(' ')
    : ((placeholder as string) ?? control.phrase('notSet'))
  const props = {
    ...attrs,
    ...messageProps(control),
    min,
    max,
    step,
    'aria-label': attrs['aria-label'] ?? field.label,
    'aria-valuetext': text,
    'aria-disabled': attrs.disabled,
    modelValue: control.value ?? min,
    'onUpdate:modelValue': (value: number) => (control.value = value),
    // An unset thumb rests on the minimum, and going there moves nothing.
    onEnd: (value: number) => control.value == null && !attrs.disabled && (control.value = value),
    onKeydown(event: KeyboardEvent) {
      if (control.clearable && isDeleteKey(event)) control.text = ''
      else if (control.value == null && /^(Home|Arrow|PageDown)/.test(event.key)) control.value = min
    },
    onFocusout: control.blur,
  }
  const append = () => [
    h('span', { 'aria-hidden': true }, text),
    control.clearable && !unset && clearButton(control),
  ]
  return h('div', { class: ['fw-vuetify-slider', unset && 'fw-vuetify-slider--unset'] }, [
    control.label && draw(VLabel, { class: 'fw-vuetify-title' }, () => labelText(control)),
    draw(VSlider, props, { ...messageSlot(control), append }),
  ])
})
