import { h } from 'vue'
import { formOf } from '../../src/access/form.js'
import type { Choice } from '../../src/fields/field-parts.js'
import { leave } from '../form/focus.js'
import { groupFrame, inputAttrs } from '../form/frame.js'
import { clear, isDeleteKey, mayClear, offer, type Draw } from './draw.js'
import { iconButton, POINTER_ONLY } from '../controls/icon-button.js'

/** Radio buttons, or checkboxes where the field holds several choices. */
export const choiceGroup: Draw = (field, id) => {
  const { choices } = field
  const context = formOf(field)
  const { multiple, all } = choices
  const { id: groupId, readonly, 'aria-required': required, ...attrs } = inputAttrs(field, id)
  delete attrs.placeholder
  const clears = !multiple && mayClear(field) && !field.empty

  function option(choice: Choice, i: number) {
    const checked = choices.isSelected(choice)
    function onChange({ target }: Event) {
      const inputs = (target as Element).closest('.fw-choices')!.querySelectorAll('input')
      offer(
        field,
        () => (multiple && checked ? choices.deselect([choice]) : choices.select([choice])),
        () => inputs.forEach((input, at) => (input.checked = choices.isSelected(all[at]!))),
      )
    }
    return h('label', { class: 'fw-check' }, [
      h('input', {
        ...attrs,
        class: ['fw-checkbox', attrs.class],
        type: multiple ? 'checkbox' : 'radio',
        // Radio buttons of one name are one group, even across two forms of one class.
        name: multiple ? attrs.name : id,
        value: typeof choice.value === 'object' ? i : String(choice.value),
        checked,
        autofocus: i ? undefined : attrs.autofocus,
        disabled: attrs.disabled || (choice.disabled && !checked),
        'aria-readonly': multiple ? readonly : undefined,
        onChange,
      }),
      h('span', { class: 'fw-check__label' }, choice.label),
    ])
  }

  const group = {
    id: groupId,
    ...(!multiple && { role: 'radiogroup', 'aria-required': required, 'aria-readonly': readonly }),
    onFocusout: (event: FocusEvent) => leave(field, event),
    onKeydown: (event: KeyboardEvent) => clears && isDeleteKey(event) && clear(field),
  }
  const { placeholder } = field.options
  const content = h('div', { class: 'fw-choices' }, [
    all.length
      ? all.map(option)
      : h(
          'span',
          { class: 'fw-choices__none' },
          placeholder ? context.translate(placeholder) : context.text('noChoices'),
        ),
    clears &&
      iconButton('cross', context.text('clearField', { label: field.label }), {
        ...POINTER_ONLY,
        onClick: () => clear(field),
      }),
  ])
  return groupFrame(field, id, group, content)
}
