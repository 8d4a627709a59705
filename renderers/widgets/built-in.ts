import { checkBox } from './check-box.js'
import { choiceGroup } from './choice-group.js'
import { colorInput } from './color-input.js'
import { dateInput } from './date-input.js'
import type { Draw } from './draw.js'
import { select } from './select.js'
import { slider } from './slider.js'
import { comboBox, fileField, gridSelect, listBox, twinColSelect } from './stand-ins.js'
import { textInput } from './text-input.js'

// Not `type="number"`, which reads other locales' separators as nothing and changes on a scroll.
const number = (inputmode: string) => textInput(() => ({ type: 'text', inputmode, autocomplete: 'off' }))

const typedInput = textInput(({ options }) => ({ type: options.inputType ?? 'text', spellcheck: 'false' }))

/** How each widget is drawn unless a renderer says otherwise. */
export const BUILT_IN_WIDGETS: Readonly<Record<string, Draw>> = {
  TextField: textInput(),
  TextArea: textInput((field) => ({ rows: field.options.rows ?? 3 }), 'textarea'),
  EmailField: textInput(() => ({ type: 'email', spellcheck: 'false' })),
  PasswordField: textInput(() => ({ type: 'password' })),
  IntegerField: number('numeric'),
  NumberField: number('decimal'),
  CheckBox: checkBox,
  Select: select,
  DatePicker: dateInput('date', 'dateIncomplete'),
  TimePicker: dateInput('time', 'timeIncomplete'),
  DateTimePicker: dateInput('datetime-local', 'dateTimeIncomplete'),
  BigDecimalField: number('decimal'),
  Slider: slider,
  Input: (field, ...rest) => (field.options.inputType === 'color' ? colorInput : typedInput)(field, ...rest),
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
