import { h, type Component } from 'vue'
import { leave } from '../form/focus.js'
import { controlFrame } from '../form/frame.js'
import { offer, type Draw } from './draw.js'

/** The user's `implementation`: any component with `v-model`, under our label and over our messages. */
export const ownComponent: Draw = (field, id) =>
  controlFrame(field, id, (attrs) => {
    const input = h(field.options.implementation as Component, {
      ...attrs,
      modelValue: field.inputValue,
      'onUpdate:modelValue': (value: unknown) =>
        offer(
          field,
          () => (field.inputValue = value),
          () => field.configure({}),
        ),
    })
    return h('div', { class: 'fw-own', onFocusout: (event: FocusEvent) => leave(field, event) }, input)
  })
