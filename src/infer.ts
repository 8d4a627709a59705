// The entry point `fieldwright/infer`: fields for properties that have no widget decorator.
import 'reflect-metadata/lite'
import { dependsOnValue, inferWidget } from './scan/infer.js'
import { inference } from './scan/inference.js'
import { propertyNames } from './scan/property-names.js'
import { transformerType } from './scan/property-type.js'
import { wireName } from './scan/wire-name.js'

Object.assign(inference, { transformerType, wireName, propertyNames, dependsOnValue, inferWidget })
