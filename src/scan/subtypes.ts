import { instanceToPlain } from 'class-transformer'
import { getMetadataStorage } from 'class-validator'
import { decoratedSubclasses } from '../../decorators/declarations.js'
import type { Class } from '../../decorators/options.js'
import { standInFor } from './property-type.js'

/** One of the `subTypes` of a `@Type` discriminator. */
export interface Subtype {
  readonly type: Class
  readonly property: string
  readonly name: string
}

/**
 * The discriminator has no public reader, so we hand class-transformer each subclass that carries a decorator,
 * and see which name it writes.
 */
export function subtypesOf(owner: Class, name: string, base: Class): Subtype[] {
  const validated = (getMetadataStorage() as unknown as { validationMetadatas?: Map<Class, unknown> })
    .validationMetadatas
  const candidates = new Set([base, ...decoratedSubclasses(base), ...(validated?.keys?.() ?? [])])
  const StandIn = standInFor(owner)
  return [...candidates].flatMap((type) => {
    if (type !== base && !(type.prototype instanceof base)) return []
    const item = Object.create({ constructor: type }) as Record<string, string>
    try {
      instanceToPlain(Object.assign(new StandIn(), { [name]: [item] }), { ignoreDecorators: true })
    } catch {
      // It throws for a class that is not among the subtypes.
    }
    return Object.entries(item).map(([property, value]) => ({ type, property, name: value }))
  })
}
