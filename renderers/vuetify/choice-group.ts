import type { Choice } from 'fieldwright'
import { h } from 'vue'
import { VCheckboxBtn } from 'vuetify/components/VCheckbox'
import { VInput } from 'vuetify/components/VInput'
import { VLabel } from 'vuetify/components/VLabel'
import { VRadio } from 'vuetify/components/VRadio'
import { clearButton } from './clear-button.js'
import { affixSlots, draw, isDeleteKey, labelText, messageProps, messageSlot, widget } from './widget.js'

/** Radio buttons or checkboxes. Not in Vuetify's groups, which would compare the user's objects their own way. */
export const ChoiceGroup = widget('ChoiceGroup', (control, { choices }) => {
  // The browser ticks a box even if the field then refuses.
  function redraw({ currentTarget }: Event) {
    const inputs = (currentTarget as Element).querySelectorAll('input')
    inputs.forEach((input, i) => (input.checked = choices.isSelected(choices.all[i]!)))
  }

  return () => {
    const { multiple, all, selected } = choices
    const { id, name, disabled, readonly, placeholder, autofocus, tabindex, ...attrs } = control.attrs
    const clears = !multiple && control.clearable && selected.length > 0

    function option(choice: Choice, i: number) {
      const checked = choices.isSelected(choice)
      return draw(multiple ? VCheckboxBtn : VRadio, {
        label: choice.label,
        name: multiple ? name : id,
        density: 'compact',
        disabled: !!disabled || (choice.disabled && !checked),
        readonly,
        tabindex,
        autofocus: i ? undefined : autofocus,
        error: !!control.error,
        modelValue: checked,
        'onUpdate:modelValue': (on: boolean) =>
          control.edit(() => (on ? choices.select([choice]) : choices.deselect([choice]))),
      })
    }

    const group = {
      ...attrs,
      class: ['fw-vuetify-group', attrs.class],
      role: multiple ? 'group' : 'radiogroup',
      'aria-labelledby': control.label && `${id}-label`,
      'aria-describedby': `${id}-messages`,
      'aria-required': multiple ? undefined : attrs['aria-required'],
      'aria-readonly': multiple ? undefined : readonly,
      onChange: redraw,
      onFocusout: control.blur,
      onKeydown: (event: KeyboardEvent) => clears && isDeleteKey(event) && (control.text = ''),
    }
    const content = () =>
      h('div', group, [
        control.label &&
          draw(VLabel, { id: `${id}-label`, class: 'fw-vuetify-title' }, () => labelText(control)),
        all.length ? all.map(option) : ((placeholder as string) ?? control.phrase('noChoices')),
        clears && clearButton(control),
      ])
    return draw(
      VInput,
      { id, disabled, ...messageProps(control) },
      { ...messageSlot(control), ...affixSlots(control), default: content },
    )
  }
})
