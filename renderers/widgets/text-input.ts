import { h } from 'vue'
import type { Field } from '../../src/fields/field.js'
import { leave } from '../form/focus.js'
import { frame, inputAttrs, type Attrs } from '../form/frame.js'
import { offer, type Draw } from './draw.js'

// What each input last reported, to tell autofill's lone `change` from the one that follows typing.
const reported = new WeakMap<EventTarget, string>()

function report(field: Field, event: Event): void {
  const input = event.target as HTMLInputElement
  const text = input.value
  if (event.type === 'change' && (reported.get(input) === text || field.text === text)) return
  reported.set(input, text)
  // Also while an IME composes: the field then holds what the input does, so no render overwrites it.
  offer(
    field,
    () => field.setText(text),
    () => (input.value = field.text),
  )
}

/** A widget that is one box of text. */
export function textInput(own: (field: Field) => Attrs, tag: 'input' | 'textarea' = 'input'): Draw {
  return (field, id) => {
    const attrs = Object.assign(own(field), inputAttrs(field, id))
    attrs.class = attrs.class ? ['fw-input', attrs.class] : 'fw-input'
    attrs.value = field.text
    attrs.onInput = attrs.onChange = (event: Event) => report(field, event)
    attrs.onBlur = (event: FocusEvent) => leave(field, event)
    return frame(field, id, attrs, h(tag, attrs))
  }
}
