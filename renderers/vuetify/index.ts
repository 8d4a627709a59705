import type { Renderer } from 'fieldwright'
import { Autocomplete } from './autocomplete.js'
import { Button } from './button.js'
import { Checkbox, CheckboxField } from './checkbox.js'
import { ChoiceGroup } from './choice-group.js'
import { Dialog } from './dialog.js'
import { FileInput } from './file-input.js'
import { Select } from './select.js'
import { Slider } from './slider.js'
import { TextBox } from './text-box.js'

/**
 * Draws forms with Vuetify's components. It needs Vuetify's plugin, and `fieldwright/vuetify.css`.
 *
 * @example
 * app.use(createVuetify()).use(Fieldwright, { renderer: vuetifyRenderer })
 */
export const vuetifyRenderer: Renderer = {
  button: Button,
  checkbox: Checkbox,
  dialog: Dialog,
  widgets: {
    TextField: TextBox,
    TextArea: TextBox,
    EmailField: TextBox,
    PasswordField: TextBox,
    Input: TextBox,
    IntegerField: TextBox,
    NumberField: TextBox,
    BigDecimalField: TextBox,
    DatePicker: TextBox,
    TimePicker: TextBox,
    DateTimePicker: TextBox,
    CheckBox: CheckboxField,
    Select,
    RadioButtonGroup: ChoiceGroup,
    CheckboxGroup: ChoiceGroup,
    ComboBox: Autocomplete,
    MultiSelectComboBox: Autocomplete,
    Slider,
    FileField: FileInput,
  },
}
