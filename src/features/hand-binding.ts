// The entry point `fieldwright/hand-binding`: `binder.bind()` and its relatives, and fields that have no binder.
import './write-through.js'
import { features } from '../fields/features.js'
import { bind, bindMembers, buildAndBind, unbind } from './hand-binding/bind.js'
import { createField } from './hand-binding/field-factory.js'
import { setSource } from './hand-binding/open-source.js'

features['hand-binding'] = { bind, bindMembers, buildAndBind, createField, setSource, unbind }
