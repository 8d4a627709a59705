import { plainToInstance } from 'class-transformer'
import type { Class } from '../../decorators/options.js'
import { classOf, type Bean } from '../classes.js'

/** A class with the same class-transformer metadata, and none of the model's constructors or setters. */
export function standInFor(owner: Class): new () => object {
  class StandIn {}
  return Object.setPrototypeOf(StandIn, owner) as typeof StandIn
}

/** The class that `@Type` gives a property. It has no public reader, so we watch it convert an empty object. */
export function transformerType(owner: Class, name: string): Class | undefined {
  const Probe = standInFor(owner)
  try {
    return classOf((plainToInstance(Probe, { [name]: {} }, { ignoreDecorators: true }) as Bean)[name])
  } catch {
    // A `@Transform` that does not expect an object. The other sources of the type remain.
    return undefined
  }
}
