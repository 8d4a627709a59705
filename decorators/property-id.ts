import { memberName } from './declarations.js'
import type { AnyPropertyDecorator } from './decorator-types.js'
import { defineMetadata, ownMetadata } from './metadata.js'

const PROPERTY_IDS = Symbol.for('fieldwright.propertyIds')

/** Member name to property name, inherited ones included. */
export const propertyIdsOf = (holder: object | null): ReadonlyMap<string, string> =>
  holder
    ? (ownMetadata(PROPERTY_IDS, holder) ?? propertyIdsOf(Object.getPrototypeOf(holder) as object | null))
    : new Map()

/**
 * Names the property that `bindMemberFields` binds a member to, where the two names differ.
 *
 * @example
 * \@PropertyId('lastName') surname = new Field()
 */
export function PropertyId(property: string): AnyPropertyDecorator {
  return (target, key) =>
    defineMetadata(PROPERTY_IDS, new Map(propertyIdsOf(target)).set(memberName(key), property), target)
}
