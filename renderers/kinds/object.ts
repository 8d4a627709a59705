// The entry point `fieldwright/kinds/object`.
import '../../src/kinds/object.js'
import { isList, ownerOf } from '../../src/access/field.js'
import type { BinderCustomField } from '../../src/kinds/object/binder-custom-field.js'
import { nestedField } from '../form/nested-field.js'
import { objectRow } from '../list/object-row.js'
import { BUILT_IN_WIDGETS } from '../widgets/built-in.js'

export { BinderCustomField } from '../../src/kinds/object/binder-custom-field.js'
export { FieldBuilderCustomField } from '../../src/kinds/object/field-builder-custom-field.js'

BUILT_IN_WIDGETS.set('CustomField', {
  nest(field: BinderCustomField, id, parts) {
    const above = ownerOf(field)
    return isList(above) ? objectRow(field, above, id, parts) : nestedField(field, id, parts)
  },
})
