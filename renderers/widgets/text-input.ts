import { h } from 'vue'
import type { Field } from '../../src/fields/field.js'
import { leave } from '../form/focus.js'
import { element, frame, inputAttrs, type Attrs } from '../form/frame.js'
import { isCreatingElements } from '../form/unique-id.js'
import { BUILT_IN_WIDGETS } from './built-in.js'
import { offer, type Draw } from './draw.js'

// What each input last reported, to tell autofill's lone `change` from the one that follows typing.
const reported = new WeakMap<EventTarget, string>()

/** Hands the field what was typed. */
export function report(field: Field, event: Event): void {
  const input = event.target as HTMLInputElement
  const text = input.value
  if (event.type === 'change') {
    const known = reported.get(input) === text || field.text === text
    reported.delete(input)
    if (known) return
  } else reported.set(input, text)
  // Also while an IME composes: the field then holds what the input does, so no render overwrites it.
  offer(
    field,
    () => field.setText(text),
    () => (input.value = field.text),
  )
}

/** A widget that is one box of text. */
function textInput(own?: (field: Field) => Attrs, tag: 'input' | 'textarea' = 'input'): Draw {
  return (field, id, inLayout) => {
    const attrs = inputAttrs(field, id, own?.(field))
    const delegates = inLayout && !attrs.class && attrs.id === id
    attrs.class = delegates ? 'fw-input fw-input--text' : ['fw-input', attrs.class]
    // The attribute alone fills a new input, at a fraction of what the property costs.
    attrs[tag === 'input' && isCreatingElements() ? '^value' : 'value'] = field.text
    if (!delegates) {
      attrs.onInput = attrs.onChange = (event: Event) => report(field, event)
      attrs.onBlur = (event: FocusEvent) => leave(field, event)
    }
    return frame(field, id, attrs, delegates && !attrs.style ? element(tag, attrs) : h(tag, attrs))
  }
}

/** Adds a widget that is a box of text with these attributes. */
export const addTextBox = (widget: string, box?: (field: Field) => Attrs, tag?: 'textarea'): unknown =>
  BUILT_IN_WIDGETS.set(widget, { box, draw: textInput(box, tag) })

/** The events of all the text boxes in a layout. Listeners on each box would cost over a tenth of the mount. */
export function textListeners(fieldWithId: (id: string) => Field | undefined): Attrs {
  const listener = (event: Event) => {
    const input = event.target as Element
    const field = input.classList.contains('fw-input--text') && fieldWithId(input.id)
    if (!field) return
    if (event.type === 'blur') leave(field, event as FocusEvent, input)
    else report(field, event)
  }
  return { onInputCapture: listener, onChangeCapture: listener, onBlurCapture: listener }
}
