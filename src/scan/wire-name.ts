import { classToPlainFromExist, plainToInstance, Type, type ClassTransformOptions } from 'class-transformer'
import type { Class } from '../../decorators/options.js'
import { standInFor } from './property-type.js'

// `@Expose` and `@Exclude` have no public reader. So we watch a conversion, in which we let no transform run.

/** Runs a conversion until it calls `stop`. */
export function watch(convert: (stop: () => never) => unknown): void {
  try {
    convert(() => {
      throw watch
    })
  } catch {
    // Ours, or that of a constructor or getter, which leaves the property unread.
  }
}

/** An object to convert into. class-transformer looks for a setter under each key just before it transforms the value. */
export function tellingKeys(tell: (key: string) => void): object {
  const prototype = new Proxy({}, { getOwnPropertyDescriptor: (_, key) => void tell(key as string) })
  return { constructor: { prototype } }
}

const untyped = new WeakMap<Class, Class>()

/** Whether a class writes a property that has no decorator, which depends on its own `@Exclude` or `@Expose`. */
function exposesAll(owner: Class, options?: ClassTransformOptions): boolean {
  let read = false
  watch((stop) => {
    const first = (name: unknown) =>
      name === 'constructor' ? owner : name === 'then' ? undefined : ((read = name === ' '), stop())
    classToPlainFromExist(new Proxy({ ' ': 0 }, { get: (_, name) => first(name) }), {}, options)
  })
  return read
}

/** By property, the keys of the outgoing JSON of an instance that has the properties `own`. */
export function wireNames(
  owner: Class,
  own: readonly string[],
  options?: ClassTransformOptions,
): Map<string, string> {
  const StandIn = untyped.get(owner) ?? standInFor(owner)
  untyped.set(owner, StandIn)
  const keys = new Map<string, string>()
  let read = ''
  const instance: object = new Proxy(Object.fromEntries(own.map((name) => [name, 0])), {
    get(_, name: string) {
      if (name === 'constructor') return StandIn
      // In place of the property's own, whose function or discriminator may throw on a made-up value.
      Type(() => Object)(StandIn.prototype as object, (read = name))
      // The instance itself, which is skipped as a cycle.
      return instance
    },
  })
  const target = tellingKeys((key) => keys.set(read, key))
  const strategy = exposesAll(owner, options) ? 'exposeAll' : 'excludeAll'
  classToPlainFromExist(instance, target, { ...options, strategy, enableCircularCheck: true })
  return keys
}

/** A property's key in outgoing JSON. Undefined if class-transformer leaves it out. */
export const wireName = (owner: Class, name: string, options?: ClassTransformOptions): string | undefined =>
  wireNames(owner, [name], options).get(name)

/** Whether class-transformer leaves a property out in both directions. */
export function isExcluded(owner: Class, name: string, options?: ClassTransformOptions): boolean {
  if (wireName(owner, name, options)) return false
  let read = false
  watch((stop) => {
    const get = () => ((read = true), stop())
    const json = Object.defineProperty({}, name, { enumerable: true, get })
    plainToInstance(owner as new () => object, json, options)
  })
  return !read
}
