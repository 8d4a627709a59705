// Text and checkbox, which every entry point brings.
import '../../src/kinds/checkbox.js'
import '../../src/kinds/text.js'
import { missingImport } from '../../src/errors.js'
import { BUILT_IN_WIDGETS } from './built-in.js'
import { checkBox } from './check-box.js'
import { addTextBox } from './text-input.js'

addTextBox('TextField')
addTextBox('TextArea', ({ options }) => ({ rows: options.rows ?? 3 }), 'textarea')
addTextBox('EmailField', () => ({ type: 'email', spellcheck: 'false' }))
addTextBox('PasswordField', () => ({ type: 'password' }))
addTextBox('Input', ({ options: { inputType } }) => {
  if (inputType === 'color') throw missingImport('A field needs a color input', 'kinds/color')
  return { type: inputType ?? 'text', spellcheck: 'false' }
})
BUILT_IN_WIDGETS.set('CheckBox', { draw: checkBox })
