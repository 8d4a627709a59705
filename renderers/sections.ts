// The entry point `fieldwright/sections`: titled, collapsible and tabbed sections.
import { onUncover } from '../src/access/field.js'
import { addEnglishTexts } from '../src/messages/catalogue.js'
import { widgetTexts } from '../src/messages/en/widgets.js'
import { layoutFeatures } from './form/layout-features.js'
import { arrange } from './sections/arrange.js'
import { sectionOf } from './sections/section.js'

addEnglishTexts(widgetTexts)
layoutFeatures.arrange = arrange
onUncover((field) => sectionOf(field)?.show())
