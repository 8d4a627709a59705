// The entry point `fieldwright/refresh`: `binder.refresh()`, and the choice that a form shows for each conflict.
import '../src/features/refresh.js'
import { addEnglishTexts } from '../src/messages/catalogue.js'
import { widgetTexts } from '../src/messages/en/widgets.js'
import { hiddenConflicts, withConflicts } from './conflict/conflicts.js'
import { layoutFeatures } from './form/layout-features.js'

addEnglishTexts(widgetTexts)
Object.assign(layoutFeatures, { hiddenConflicts, withConflicts })
