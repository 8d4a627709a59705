import { computed } from 'vue'
import type { Class } from '../../../decorators/options.js'
import { accessorsOf, type Bean } from '../../classes.js'
import type { FieldGroup } from '../group/field-group.js'
import { isBacking } from './snapshot.js'

/**
 * A read-only instance of the model class that answers with the draft. Each read subscribes the reader to that one
 * field, so a rule re-runs when what it read changes and at no other time.
 */
export function createDraftView(group: FieldGroup, type: Class): object {
  const prototype = type.prototype as Bean
  const accessors = accessorsOf(prototype)
  // State that only setters maintain, such as `#name` or `_name`, exists only in a real copy. That depends on
  // every field, so it is the last resort.
  const copy = computed(() => group.snapshotOf(new Map()))
  const behindSetters = () => [...accessors].some(([key, { set }]) => set && group.member(key)?.modified)

  function call(method: (...args: unknown[]) => unknown, args: unknown[]): unknown {
    const onCopy = (error: unknown) => {
      if (error instanceof TypeError) return method.apply(copy.value, args)
      throw error
    }
    try {
      const result = method.apply(view, args)
      return result instanceof Promise ? result.catch(onCopy) : result
    } catch (error) {
      return onCopy(error)
    }
  }

  function get(key: string | symbol): unknown {
    const name = key as string
    const field = group.member(name)
    if (field && !field.computed) return field.draftValue
    if (key === 'constructor') return type
    // Vue must not mistake the view for one of the model's proxies.
    if (typeof key === 'string' && key.startsWith('__v_')) return key === '__v_skip' || undefined
    const item = group.target as Bean | null
    const getter = accessors.get(name)?.get
    if (getter && !(item && Object.hasOwn(item, key))) return call(getter, [])
    if (!item || !Object.hasOwn(item, key)) {
      // Plain JSON gets the property behind a setter only by being copied.
      if (typeof key === 'string' && isBacking(key) && !(key in prototype) && accessors.size)
        return copy.value[name]
      const inherited = prototype[name]
      if (typeof inherited !== 'function') return inherited
      return (...args: unknown[]) => call(inherited as () => unknown, args)
    }
    // An arrow function is bound to the model, and would read the committed values.
    return typeof item[name] === 'function' || behindSetters() ? copy.value[name] : item[name]
  }

  function keys(): string[] {
    const drafted = [...group.built()].filter((field) => field.modified && !accessors.has(field.name))
    return [...new Set([...Object.keys(group.target ?? {}), ...drafted.map((field) => field.name)])]
  }

  const hasOwn = (key: string | symbol) =>
    Object.hasOwn(group.target ?? {}, key) ||
    (!accessors.has(key as string) && !!group.member(key as string)?.modified)

  const view: object = new Proxy(Object.create(prototype) as object, {
    get: (_, key) => get(key),
    has: (_, key) => hasOwn(key) || key in prototype,
    ownKeys: keys,
    getOwnPropertyDescriptor: (_, key) =>
      hasOwn(key) ? { get: () => get(key), enumerable: true, configurable: true } : undefined,
    set: refuse,
    defineProperty: refuse,
    deleteProperty: refuse,
  })
  return view
}

/** For the fields of an object that a getter makes, that object as the draft makes it now. */
export function computedObject({ owner }: FieldGroup): object | undefined {
  if (!owner?.computed) return undefined
  try {
    return (owner.value as object | null) ?? {}
  } catch {
    // A getter may not cope with a half-filled draft.
    return {}
  }
}

// A TypeError, so that a getter that caches its result gets another try on the copy.
function refuse(_: object, key: string | symbol): never {
  throw new TypeError(`The draft is read-only. To change "${String(key)}", set its field's value.`)
}

/** `object`, except that one property reads as `value`. */
export const withValue = (object: object, name: string, value: unknown): object =>
  new Proxy(object, { get: (target, key) => (key === name ? value : (Reflect.get(target, key) as unknown)) })
