import { h } from 'vue'
import { leave } from '../form/focus.js'
import { frame, inputAttrs } from '../form/frame.js'
import { offer, type Draw } from './draw.js'

export const select: Draw = (field, id) => {
  const { placeholder, ...attrs } = inputAttrs(field, id)
  // A select cannot be read-only, and a disabled one is out of the keyboard's reach.
  if (attrs.readonly)
    return frame(
      field,
      id,
      attrs,
      h('input', { ...attrs, class: ['fw-input', attrs.class], value: field.text }),
    )

  const { choices } = field
  const { all } = choices
  const chosen = all.findIndex((choice) => choices.isSelected(choice))
  function onChange(event: Event) {
    const input = event.target as HTMLSelectElement
    const choice = all[input.selectedIndex - 1]
    // A person's pick fires both `input` and `change`, and autofill may fire either.
    if (choice ? choices.isSelected(choice) : field.inputValue == null && field.text === '') return
    offer(
      field,
      () => (choice ? choices.select([choice]) : (field.inputValue = null)),
      () => (input.selectedIndex = chosen + 1),
    )
  }
  const options = [
    h('option', { value: '', selected: chosen < 0, hidden: !!attrs['aria-required'] }, placeholder as string),
    ...all.map(({ value, label, disabled }, i) =>
      h(
        'option',
        { value: typeof value === 'object' ? i : String(value), selected: i === chosen, disabled },
        label,
      ),
    ),
  ]
  const onBlur = (event: FocusEvent) => leave(field, event)
  const classes = ['fw-input fw-select', chosen < 0 && 'fw-select--empty', attrs.class]
  return frame(
    field,
    id,
    attrs,
    h('select', { ...attrs, class: classes, onInput: onChange, onChange, onBlur }, options),
  )
}
