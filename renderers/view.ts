// The entry point `fieldwright/view`: a form's labels and values as text.
import { addEnglishTexts } from '../src/messages/catalogue.js'
import { widgetTexts } from '../src/messages/en/widgets.js'
import { layoutFeatures } from './form/layout-features.js'
import { valueLayout } from './form/value-view.js'

addEnglishTexts(widgetTexts)
layoutFeatures.view = valueLayout
