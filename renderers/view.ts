// The entry point `fieldwright/view`: a form's labels and values as text.
import { layoutFeatures } from './form/layout-features.js'
import { valueLayout } from './form/value-view.js'

layoutFeatures.view = valueLayout
