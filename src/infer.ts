// The entry point `fieldwright/infer`: fields for properties that have no widget decorator, and the options
// `include`, `exclude` and `properties`.
import 'reflect-metadata/lite'
import { inferWidget } from './scan/infer.js'
import { inference } from './scan/inference.js'
import { transformerType } from './scan/property-type.js'
import { selectProperties } from './scan/select-properties.js'
import { wireName } from './scan/wire-name.js'

Object.assign(inference, { transformerType, wireName, selectProperties, inferWidget })
