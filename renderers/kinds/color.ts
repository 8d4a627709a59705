// The entry point `fieldwright/kinds/color`: `Input` with `inputType: 'color'`.
import '../widgets/basic.js'
import type { Field } from '../../src/fields/field.js'
import { addEnglishTexts } from '../../src/messages/catalogue.js'
import { widgetTexts } from '../../src/messages/en/widgets.js'
import { BUILT_IN_WIDGETS } from '../widgets/built-in.js'
import { colorInput } from '../widgets/color-input.js'

const plain = BUILT_IN_WIDGETS.get('Input')!
const isColor = ({ options }: Field) => options.inputType === 'color'

addEnglishTexts(widgetTexts)
BUILT_IN_WIDGETS.set('Input', {
  box: (field) =>
    isColor(field) ? { type: 'text', spellcheck: 'false', autocomplete: 'off' } : plain.box!(field),
  draw: (field, ...rest) => (isColor(field) ? colorInput : plain.draw!)(field, ...rest),
})
