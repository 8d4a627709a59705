import { classToPlainFromExist, plainToInstance, type ClassTransformOptions } from 'class-transformer'
import type { Class } from '../../decorators/options.js'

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

/** By property, the keys of the outgoing JSON of an instance that has the properties `own`. */
export function wireNames(
  owner: Class,
  own: readonly string[],
  options?: ClassTransformOptions,
): Map<string, string> {
  const keys = new Map<string, string>()
  let read = ''
  // Each value is the instance itself, which is skipped as a cycle. As an array, it is spared a discriminator.
  const instance: object = new Proxy(Object.fromEntries(own.map((name) => [name, 0])), {
    get: (_, name) => (name === 'constructor' ? owner : ((read = name as string), instance)),
    getPrototypeOf: () => Array.prototype,
  })
  const target = tellingKeys((key) => keys.set(read, key))
  watch(() => classToPlainFromExist(instance, target, { ...options, enableCircularCheck: true }))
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
