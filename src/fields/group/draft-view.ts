import { computed } from 'vue'
import type { Class } from '../../../decorators/options.js'
import { accessorsOf, type Bean } from '../../classes.js'
import { isBacking, type Copies } from '../../objects/copy.js'
import { track } from '../../reactivity.js'
import { liveViews } from '../../rules/live-reads.js'
import type { Container } from '../node.js'
import { outcomeValue } from '../outcome.js'

const COPY = Symbol()

type Method = (...args: unknown[]) => unknown

/** Runs a getter or a method on a view. If it needs `#private` state, it runs again on a real copy. */
function call(view: Bean, run: (on: Bean) => unknown, onCopy: (copy: Bean) => unknown): unknown {
  const retry = (error: unknown) => {
    if (error instanceof TypeError) return onCopy((view as { [COPY]?: Bean })[COPY]!)
    throw error
  }
  try {
    const result = run(view)
    return result instanceof Promise ? result.catch(retry) : result
  } catch (error) {
    return retry(error)
  }
}

/**
 * A read-only instance of the model class that answers with each field's outcome. A read subscribes the reader to that
 * one field, so a rule re-runs when what it read changes and at no other time.
 */
export function createDraftView(group: Container & { copy(copies: Copies): Bean }, type: Class): object {
  const prototype = type.prototype as Bean
  const accessors = accessorsOf(prototype)
  // State that only setters maintain, such as `#name` or `_name`, exists only in a real copy. That depends on
  // every field, so it is the last resort.
  const copy = computed(() => group.copy(new Map()))
  function isDrafted(name: string): boolean {
    const node = group.member(name)
    // Not the public `modified` where it can be avoided, whose readers also hear of each blur.
    return !!node && (node.inner ? node.face.modified : (track(node.state), node.modified))
  }

  function get(_: unknown, key: string | symbol, receiver: Bean): unknown {
    const name = key as string
    const node = group.member(name)
    if (node && !node.computed) return outcomeValue(node)
    if (key === 'constructor') return type
    if (key === COPY) return copy.value
    // Vue must not mistake the view for one of the model's proxies.
    if (typeof key === 'string' && key.startsWith('__v_')) return key === '__v_skip' || undefined
    const item = group.target as Bean | null
    // An arrow function is bound to the model, and would read the committed values.
    if (item && Object.hasOwn(item, key))
      return (
        typeof item[name] === 'function' || [...accessors].some(([other, { set }]) => set && isDrafted(other))
          ? copy.value
          : item
      )[name]
    const getter = accessors.get(name)?.get
    if (getter)
      return call(
        receiver,
        (on) => getter.call(on),
        (on) => on[name],
      )
    // Plain JSON gets the property behind a setter only by being copied.
    if (typeof key === 'string' && isBacking(key) && !(key in prototype) && accessors.size)
      return copy.value[name]
    const inherited = prototype[name]
    if (typeof inherited !== 'function') return inherited
    return (...args: unknown[]) =>
      call(
        receiver,
        (on) => (inherited as Method).apply(on, args),
        (on) => (on[name] as Method)(...args),
      )
  }

  const hasOwn = (key: string | symbol) =>
    Object.hasOwn(group.target ?? {}, key) || (!accessors.has(key as string) && isDrafted(key as string))

  const view: Bean = new Proxy<Bean>(Object.create(prototype) as Bean, {
    get,
    has: (_, key) => hasOwn(key) || key in prototype,
    ownKeys: () => [
      ...new Set([
        ...Object.keys(group.target ?? {}),
        ...[...group.built()].map(({ key }) => key).filter(hasOwn),
      ]),
    ],
    getOwnPropertyDescriptor: (_, key): PropertyDescriptor | undefined =>
      hasOwn(key) ? { get: () => get(_, key, view), enumerable: true, configurable: true } : undefined,
    set: refuse,
    defineProperty: refuse,
    deleteProperty: refuse,
  })
  liveViews.add(view)
  return view
}

// A TypeError, so that a getter that caches its result gets another try on the copy.
function refuse(_: object, key: string | symbol): never {
  throw new TypeError(`The draft is read-only. To change "${String(key)}", set its field's value.`)
}
