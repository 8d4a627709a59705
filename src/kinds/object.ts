import '../infer.js'
import { features } from '../fields/features.js'
import { kinds } from '../fields/kind.js'
import { addEnglishTexts } from '../messages/catalogue.js'
import { nestedTexts } from '../messages/en/nested.js'
import { widgetTexts } from '../messages/en/widgets.js'
import { BinderCustomField } from './object/binder-custom-field.js'
import { FieldBuilderCustomField } from './object/field-builder-custom-field.js'

addEnglishTexts(nestedTexts)
addEnglishTexts(widgetTexts)
kinds.set('CustomField', { field: FieldBuilderCustomField, tall: true })
features['kinds/object'] = (type) => new BinderCustomField(type)
