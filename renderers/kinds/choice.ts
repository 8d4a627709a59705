// The entry point `fieldwright/kinds/choice`.
import '../../src/kinds/choice.js'
import { BUILT_IN_WIDGETS } from '../widgets/built-in.js'
import { choiceGroup } from '../widgets/choice-group.js'
import { select } from '../widgets/select.js'
import { comboBox, gridSelect, listBox, twinColSelect } from '../widgets/stand-ins.js'

const WIDGETS = {
  Select: select,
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

for (const [widget, draw] of Object.entries(WIDGETS)) BUILT_IN_WIDGETS.set(widget, { draw })
