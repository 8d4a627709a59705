import { memberName } from './declarations.js'
import { defineMetadata, ownMetadata } from './metadata.js'

const FIELD_DEFAULTS = Symbol.for('fieldwright.fieldDefaults')

export interface DefaultDeclaration {
  readonly option: string
  readonly method: string
  readonly isStatic: boolean
}

export function ownFieldDefaults(type: object): readonly DefaultDeclaration[] {
  return ownMetadata<DefaultDeclaration[]>(FIELD_DEFAULTS, type) ?? []
}

export function FieldDefault(option: string) {
  return (target: object, key: string, _descriptor: PropertyDescriptor): void => {
    const method = memberName(key)
    const isStatic = typeof target === 'function'
    const type = isStatic ? target : target.constructor
    defineMetadata(FIELD_DEFAULTS, [...ownFieldDefaults(type), { option, method, isStatic }], type)
  }
}
