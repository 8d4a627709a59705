// The entry point `fieldwright/kinds/number`.
import '../../src/kinds/number.js'
import { BUILT_IN_WIDGETS } from '../widgets/built-in.js'
import { slider } from '../widgets/slider.js'
import { addTextBox } from '../widgets/text-input.js'

// Not `type="number"`, which reads other locales' separators as nothing and changes on a scroll.
const box = (inputmode: string) => () => ({ type: 'text', inputmode, autocomplete: 'off' })

addTextBox('IntegerField', box('numeric'))
addTextBox('NumberField', box('decimal'))
addTextBox('BigDecimalField', box('decimal'))
BUILT_IN_WIDGETS.set('Slider', { draw: slider })
