// The entry point `fieldwright/private-state`. No copy can have `#private` state that only a constructor or a method
// sets. So the members that read it are run on the original, which holds the copy's properties for the length of the call.
import type { Class } from '../../decorators/options.js'
import { accessorsOf, chainOf, readQuietly, type Bean } from '../classes.js'
import {
  borrowers,
  cannotCopy,
  CHANGED,
  hiddenFields,
  namesIn,
  privateState,
} from '../objects/private-state.js'
import { isPromise, sameData } from '../values.js'

/** Makes the members of `copy` that need hidden state ask `original`. `getters` are known to need it. */
function borrowPrivateState(copy: Bean, original: Bean, type: Class, getters: readonly string[]): void {
  const hidden = hiddenFields(type)
  const settable = [...accessorsOf(type.prototype as object)].filter(([, { set }]) => set)
  const differs = (key: string) => !sameData(readQuietly(copy, key), readQuietly(original, key))
  if (hidden.length) borrowers.add(copy)

  function borrow(code: unknown, run: () => unknown): unknown {
    const swapped = Object.entries(Object.getOwnPropertyDescriptors(copy))
      .filter(([key, { writable, value }]) => writable && typeof value !== 'function' && differs(key))
      .map(([key, own]) => [key, own, Object.getOwnPropertyDescriptor(original, key)] as const)
    const isPlainRead = (name: string) => hidden.includes(name) || Object.hasOwn(original, name)
    try {
      const holdsDraft =
        swapped.every(([key, own, was]) =>
          Reflect.defineProperty(original, key, was ? { value: own.value as unknown } : own),
        ) &&
        // A setter may have effects, so it is never called on the original.
        (!hidden.length ||
          !settable.some(([key]) => differs(key)) ||
          namesIn(code, /(?<=this)\.?#?[\w$]*/g).every((name) => isPlainRead(name.slice(1))))
      if (!holdsDraft || namesIn(code, CHANGED).length) throw cannotCopy(type)
      const result = run()
      if (!isPromise(result) || !swapped.length) return result
      // After its first `await`, it would read the original's own values.
      result.then(undefined, () => {})
      throw cannotCopy(type)
    } finally {
      for (const [key, , was] of swapped)
        void (was ? Reflect.defineProperty(original, key, was) : Reflect.deleteProperty(original, key))
    }
  }

  for (const prototype of chainOf(type.prototype as object).reverse()) {
    for (const [key, { get, set, value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      const code: unknown = get ?? value
      if (set || key === 'constructor' || typeof code !== 'function') continue
      const changed = namesIn(code, CHANGED)
      // What a private method reads cannot be seen from here.
      const reads = /\.#[\w$]+\(/.test(String(code))
        ? hidden
        : namesIn(code).filter((name) => hidden.includes(name))
      const isKnown = getters.includes(key) || (key === 'toJSON' && getters.length > 0 && !hidden.length)
      if (changed.length ? reads.every((name) => changed.includes(name)) : !isKnown && !reads.length) continue
      const call = (...args: unknown[]) =>
        borrow(code, () => (original[key] as (...args: unknown[]) => unknown)(...args))
      Object.defineProperty(copy, key, {
        configurable: true,
        ...(get ? { get: () => borrow(code, () => original[key]) } : { value: call }),
      })
    }
  }
}

privateState.supply = borrowPrivateState
