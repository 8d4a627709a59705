import { h } from 'vue'
import { acceptsLoadedValue, stateOf } from '../../src/access/field.js'
import { formOf } from '../../src/access/form.js'
import { leave } from '../form/focus.js'
import { affixed, frameClass, inputAttrs, notes } from '../form/frame.js'
import { boxIsLabel } from '../form/nullify-box.js'
import { offer, type Draw } from './draw.js'

export const checkBox: Draw = (field, id) => {
  const { readonly, ...attrs } = inputAttrs(field, id)
  const checked = !!field.inputValue
  const answer = boxIsLabel(field) ? formOf(field).text('yes') : undefined
  function onChange(event: Event) {
    const input = event.target as HTMLInputElement
    offer(
      field,
      () => (field.inputValue = input.checked),
      () => (input.checked = checked),
    )
  }
  return h('div', { class: frameClass(field, 'fw-field fw-field--check') }, [
    affixed(
      field,
      id,
      h('label', { class: 'fw-check' }, [
        h('input', {
          'aria-label': answer && `${field.label}: ${answer}`,
          ...attrs,
          class: ['fw-checkbox', attrs.class],
          type: 'checkbox',
          checked,
          // Where the rules want a yes or a no and there is neither, an empty box would claim "no".
          indeterminate:
            field.inputValue == null &&
            !acceptsLoadedValue(field) &&
            !field.required &&
            !stateOf(field).nullable,
          'aria-readonly': readonly,
          onChange,
          onBlur: (event: FocusEvent) => leave(field, event),
        }),
        h(
          'span',
          {
            class: [
              'fw-check__label',
              attrs['aria-required'] && !stateOf(field).nullable && 'fw-label--required',
            ],
          },
          answer ?? field.label,
        ),
      ]),
    ),
    ...notes(field, id),
  ])
}
