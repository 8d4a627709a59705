import 'reflect-metadata/lite'
import { memberName } from './declarations.js'
import type { AnyPropertyDecorator } from './decorator-types.js'

const PROPERTY_IDS = Symbol.for('fieldwright.propertyIds')

/** Member name to property name, inherited ones included. */
export function propertyIdsOf(holder: object): ReadonlyMap<string, string> {
  return (Reflect.getMetadata(PROPERTY_IDS, holder) as Map<string, string> | undefined) ?? new Map()
}

/**
 * Names the property that `bindMemberFields` binds a member to, where the two names differ.
 *
 * @example
 * \@PropertyId('lastName') surname = new Field()
 */
export function PropertyId(property: string): AnyPropertyDecorator {
  return (target, key) =>
    Reflect.defineMetadata(
      PROPERTY_IDS,
      new Map(propertyIdsOf(target)).set(memberName(key), property),
      target,
    )
}
