import { classToPlainFromExist, plainToInstance, type ClassTransformOptions } from 'class-transformer'
import type { Class } from '../../decorators/options.js'

// `@Expose` and `@Exclude` have no public reader. So we watch a conversion begin, and stop it before any transform runs.
function watch(convert: (stop: (seen: unknown) => never) => unknown): void {
  try {
    convert(() => {
      throw new Error('Seen enough.')
    })
  } catch {
    // Ours, or that of a constructor or getter, which leaves the property unread.
  }
}

/** A property's key in outgoing JSON. Undefined if class-transformer leaves it out. */
export function wireName(owner: Class, name: string, options?: ClassTransformOptions): string | undefined {
  let read = false
  let key: string | undefined
  watch((stop) => {
    const get = () => void (read = true)
    const instance = Object.create(owner.prototype as object, { [name]: { enumerable: true, get } }) as object
    // It looks for a setter under the new key just before it transforms the value.
    const prototype = new Proxy(
      {},
      {
        getOwnPropertyDescriptor(_, asked) {
          if (read) stop((key = asked as string))
          return undefined
        },
      },
    )
    classToPlainFromExist(instance, { constructor: { prototype } }, options)
  })
  return key
}

/** Whether class-transformer leaves a property out in both directions. */
export function isExcluded(owner: Class, name: string): boolean {
  if (wireName(owner, name)) return false
  let read = false
  watch((stop) => {
    const get = () => stop((read = true))
    plainToInstance(owner as new () => object, Object.defineProperty({}, name, { enumerable: true, get }))
  })
  return !read
}
