import type { Field, FieldControl } from 'fieldwright'
import { h } from 'vue'
import { VTextarea } from 'vuetify/components/VTextarea'
import { VTextField } from 'vuetify/components/VTextField'
import { boxProps, boxSlots, draw, widget } from './widget.js'

function swatch(control: FieldControl, { label }: Field) {
  const { text, attrs } = control
  const hex = /^#([\da-f]{3}){1,2}$/i.test(text) && (text.length > 4 ? text : text.replace(/\w/g, '$&$&'))
  return h('input', {
    type: 'color',
    class: ['fw-vuetify-swatch', !hex && 'fw-vuetify-swatch--unset'],
    'aria-label': control.phrase('pickColor', { label }),
    value: hex ? hex.toLowerCase() : '#000000',
    disabled: attrs.disabled || attrs.readonly,
    onInput: ({ target }: Event) => (control.text = (target as HTMLInputElement).value),
    // The box around it would cancel both, to focus its text.
    onMousedown: (event: Event) => event.stopPropagation(),
    onClick: (event: Event) => event.stopPropagation(),
  })
}

/** Whatever is typed. Numbers and dates too: Vuetify's own inputs for those drop text that does not parse. */
export const TextBox = widget('TextBox', (control, field) => () => {
  const props = {
    ...boxProps(control),
    prefix: control.prefix,
    suffix: control.suffix,
    modelValue: control.text,
    'onUpdate:modelValue': (text: string) => (control.text = text),
    onFocusout: control.blur,
  }
  return draw(field.widget === 'TextArea' ? VTextarea : VTextField, props, {
    ...boxSlots(control),
    ...(field.options.inputType === 'color' && { 'append-inner': () => swatch(control, field) }),
  })
})
