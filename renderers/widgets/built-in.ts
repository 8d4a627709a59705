import { BOX_ATTRS } from './box-attrs.js'
import { checkBox } from './check-box.js'
import { choiceGroup } from './choice-group.js'
import { colorInput } from './color-input.js'
import { dateInput } from './date-input.js'
import type { Draw } from './draw.js'
import { select } from './select.js'
import { slider } from './slider.js'
import { comboBox, fileField, gridSelect, listBox, twinColSelect } from './stand-ins.js'
import { textInput } from './text-input.js'

const box = textInput((field) => BOX_ATTRS[field.widget]!(field))

/** How each widget is drawn unless a renderer says otherwise. */
export const BUILT_IN_WIDGETS: Readonly<Record<string, Draw>> = {
  TextField: textInput(),
  TextArea: textInput(BOX_ATTRS.TextArea, 'textarea'),
  EmailField: box,
  PasswordField: box,
  IntegerField: box,
  NumberField: box,
  CheckBox: checkBox,
  Select: select,
  DatePicker: dateInput,
  TimePicker: dateInput,
  DateTimePicker: dateInput,
  BigDecimalField: box,
  Slider: slider,
  Input: (field, ...rest) => (field.options.inputType === 'color' ? colorInput : box)(field, ...rest),
  FileField: fileField,
  RadioButtonGroup: choiceGroup,
  CheckboxGroup: choiceGroup,
  ListBox: listBox,
  MultiSelectListBox: listBox,
  TwinColSelect: twinColSelect,
  ComboBox: comboBox,
  MultiSelectComboBox: comboBox,
  GridSingleSelect: gridSelect,
  GridMultiSelect: gridSelect,
}
