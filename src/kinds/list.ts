import './object.js'
import { kinds } from '../fields/kind.js'
import { ListField } from './list/list-field.js'

kinds.set('List', { field: ListField, tall: true })
