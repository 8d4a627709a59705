import { VSelect } from 'vuetify/components/VSelect'
import { useMenu } from './use-menu.js'
import { boxSlots, draw, widget } from './widget.js'

export const Select = widget('Select', (control, field) => {
  const menu = useMenu(control, field, () => field.choices.all, control.blur)
  return () => {
    const { disabled, readonly } = control.attrs
    const props = {
      ...menu.props(),
      clearable: !control.required && !disabled && !readonly,
      'onUpdate:menu': (open: boolean) => (menu.open.value = open),
    }
    return draw(VSelect, props, boxSlots(control))
  }
})
