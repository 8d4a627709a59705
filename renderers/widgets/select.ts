import { h } from 'vue'
import { leave } from '../form/focus.js'
import { frame, inputAttrs } from '../form/frame.js'
import { offer, type Draw } from './draw.js'

export const select: Draw = (field, id) => {
  const { placeholder, ...attrs } = inputAttrs(field, id)
  // A select cannot be read-only, and a disabled one is out of the keyboard's reach.
  if (attrs.readonly)
    return frame(field, id, attrs, h('input', { ...attrs, class: 'fw-input', value: field.text }))

  const choices = field.choices.all
  const chosen = choices.findIndex((choice) => field.same(choice.value, field.inputValue))
  function onChange(event: Event) {
    const input = event.target as HTMLSelectElement
    offer(
      field,
      () => (field.inputValue = choices[input.selectedIndex - 1]?.value ?? null),
      () => (input.selectedIndex = chosen + 1),
    )
  }
  const options = [
    h('option', { value: '', selected: chosen < 0, hidden: !!attrs['aria-required'] }, placeholder as string),
    ...choices.map(({ value, label }, i) =>
      h('option', { value: typeof value === 'object' ? i : String(value), selected: i === chosen }, label),
    ),
  ]
  const onBlur = (event: FocusEvent) => leave(field, event)
  const classes = ['fw-input fw-select', chosen < 0 && 'fw-select--empty', attrs.class]
  return frame(field, id, attrs, h('select', { ...attrs, class: classes, onChange, onBlur }, options))
}
