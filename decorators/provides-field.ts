import { declare, memberName } from './declarations.js'

type Model<T> = T extends { prototype: infer Instance } ? Instance : T

export function ProvidesField<T extends object>(property: NoInfer<keyof Model<T> & string>) {
  return (target: T, key: string, _descriptor: PropertyDescriptor): void => {
    const isStatic = typeof target === 'function'
    const prototype = isStatic ? (target as { prototype: object }).prototype : target
    declare(prototype, property, 'provider', { method: memberName(key), isStatic })
  }
}
