import { h } from 'vue'
import { formOf } from '../../src/access/form.js'
import { leave } from '../form/focus.js'
import { frame, inputAttrs } from '../form/frame.js'
import { BUILT_IN_WIDGETS } from './built-in.js'
import type { Draw } from './draw.js'
import { report } from './text-input.js'

/** A native picker holds only `#rrggbb`, so the value lives in a text box, which can also hold nothing or "teal". */
export const colorInput: Draw = (field, id) => {
  const attrs = inputAttrs(field, id, BUILT_IN_WIDGETS.get('Input')!.box!(field))
  const { text } = field
  const hex = /^#([\da-f]{3}){1,2}$/i.test(text) && (text.length > 4 ? text : text.replace(/\w/g, '$&$&'))
  const onInput = (event: Event) => report(field, event)
  const both = h('div', { class: 'fw-color', onFocusout: (event: FocusEvent) => leave(field, event) }, [
    h('input', { ...attrs, class: ['fw-input', attrs.class], value: text, onInput, onChange: onInput }),
    h('input', {
      type: 'color',
      class: ['fw-color__swatch', !hex && 'fw-color__swatch--unset'],
      'aria-label': formOf(field).text('pickColor', { label: field.label }),
      value: hex ? hex.toLowerCase() : '#000000',
      disabled: attrs.disabled || attrs.readonly,
      tabindex: attrs.tabindex,
      onInput,
    }),
  ])
  return frame(field, id, attrs, both)
}
