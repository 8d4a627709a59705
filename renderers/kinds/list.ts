// The entry point `fieldwright/kinds/list`.
import '../../src/kinds/list.js'
import '../refresh.js'
import './object.js'
import { listField } from '../list/list-view.js'
import { BUILT_IN_WIDGETS } from '../widgets/built-in.js'

export type { ListField } from '../../src/kinds/list/list-field.js'

BUILT_IN_WIDGETS.set('List', { nest: listField })
