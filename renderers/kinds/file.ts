// The entry point `fieldwright/kinds/file`.
import { h } from 'vue'
import '../../src/kinds/file.js'
import { BUILT_IN_WIDGETS } from '../widgets/built-in.js'
import { onDemand } from '../widgets/on-demand.js'
import { fileField } from '../widgets/stand-ins.js'

const view = onDemand(
  () => import('../files/file-view.js'),
  (field) => h('bdi', field.displayText),
)

BUILT_IN_WIDGETS.set('FileField', { draw: fileField, view: (field) => view(field, {}) })
