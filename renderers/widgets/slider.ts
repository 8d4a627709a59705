import { h } from 'vue'
import { formOf } from '../../src/access/form.js'
import { leave } from '../form/focus.js'
import { controlFrame } from '../form/frame.js'
import { clear, isDeleteKey, mayClear, offer, type Draw } from './draw.js'
import { iconButton, POINTER_ONLY } from '../controls/icon-button.js'

/** The thumb snaps to a step and cannot show null, so the field's value is written beside it. */
export const slider: Draw = (field, id) =>
  controlFrame(field, id, ({ readonly, placeholder, 'aria-required': _, ...attrs }) => {
    const { min = 0, max = 100, step = 1 } = field.options
    const unset = field.inputValue == null
    const value = String(field.inputValue ?? min)
    const text = field.displayText || (placeholder as string) || formOf(field).text('notSet')
    const clears = mayClear(field)
    function take({ target }: Event) {
      const input = target as HTMLInputElement
      offer(
        field,
        () => (field.inputValue = input.valueAsNumber),
        () => (input.value = value),
      )
    }
    function onKeydown(event: KeyboardEvent) {
      if (clears && isDeleteKey(event)) clear(field)
      // An unset thumb rests on the minimum, and going there moves nothing.
      else if (unset && /^(Home|Arrow|PageDown)/.test(event.key)) take(event)
    }
    return h('div', { class: ['fw-slider', unset && 'fw-slider--unset'] }, [
      h('input', {
        type: 'range',
        min,
        max,
        step,
        ...attrs,
        value,
        'aria-valuetext': text,
        'aria-readonly': readonly,
        onInput: take,
        onKeydown,
        // Not `click`, which the label also sends.
        onPointerup: (event: PointerEvent) => unset && !event.button && !attrs.disabled && take(event),
        onBlur: (event: FocusEvent) => leave(field, event),
      }),
      h('span', { class: 'fw-slider__value', 'aria-hidden': 'true' }, text),
      clears &&
        iconButton('cross', formOf(field).text('clearField', { label: field.label }), {
          ...POINTER_ONLY,
          disabled: unset,
          onClick: () => clear(field),
        }),
    ])
  })
