import 'reflect-metadata/lite'
import { memberName } from './declarations.js'

const FIELD_DEFAULTS = Symbol.for('fieldwright.fieldDefaults')

export interface DefaultDeclaration {
  readonly option: string
  readonly method: string
  readonly isStatic: boolean
}

export function ownFieldDefaults(type: object): readonly DefaultDeclaration[] {
  return (Reflect.getOwnMetadata(FIELD_DEFAULTS, type) as DefaultDeclaration[] | undefined) ?? []
}

export function FieldDefault(option: string) {
  return (target: object, key: string, _descriptor: PropertyDescriptor): void => {
    const method = memberName(key)
    const isStatic = typeof target === 'function'
    const type = isStatic ? target : target.constructor
    Reflect.defineMetadata(FIELD_DEFAULTS, [...ownFieldDefaults(type), { option, method, isStatic }], type)
  }
}
