// The entry point `fieldwright/private-state`. No copy can have `#private` state that only a constructor or a method
// sets. So the members that read it are run on the original, which holds the copy's properties for the length of the call.
import type { Class } from '../../decorators/options.js'
import { accessorsOf, chainOf, readQuietly, type Bean } from '../classes.js'
import { BindError } from '../errors.js'
import { privateState } from '../objects/private-state.js'
import { isAsyncFunction } from '../rules/errors.js'
import { isPromise, sameData } from '../values.js'
import { ClassSource, namesIn } from './private-state/class-source.js'

type Method = (...args: unknown[]) => unknown

/** Where the source shows no private field, as after compiling for ES2021, only these are known to change nothing. */
const READERS = /^(toJSON|toString|validateBean)$/

const sources = new WeakMap<Class, ClassSource>()
const separators = new WeakMap<object, (replaces: boolean) => void>()

const cannotCopy = ({ name }: Class) =>
  new BindError(`${name} has #private state that a copy cannot get. Give the class a clone() method.`)

/** Runs a member on the original as if it were the copy. Undefined if that cannot be done. */
function runOnOriginal(
  copy: Bean,
  original: Bean,
  hidden: readonly string[],
  code: Method,
  run: () => unknown,
) {
  const differs = (key: string) => !sameData(readQuietly(copy, key), readQuietly(original, key))
  const swapped = Object.entries(Object.getOwnPropertyDescriptors(copy))
    .filter(([key, { writable, value }]) => writable && typeof value !== 'function' && differs(key))
    .map(([key, own]) => [key, own, Object.getOwnPropertyDescriptor(original, key)] as const)
  // A setter may have effects, so it is never called on the original, which then lacks that part of the draft.
  const lacksDraft = [...accessorsOf(Object.getPrototypeOf(copy) as object)].some(
    ([key, { set }]) => set && differs(key),
  )
  const isPlainRead = (name: string) =>
    hidden.includes(name.slice(1)) || Object.hasOwn(original, name.slice(1))
  if (hidden.length && lacksDraft && !namesIn(code, /(?<=this)\.?#?[\w$]*/g).every(isPlainRead)) return
  // After its first `await`, it would read the original's own values.
  if (swapped.length && isAsyncFunction(code)) return
  try {
    for (const [key, own, was] of swapped)
      if (!Reflect.defineProperty(original, key, was ? { value: own.value as unknown } : own)) return
    const result = run()
    if (!isPromise(result) || !swapped.length) return { result }
    result.then(undefined, () => {})
  } finally {
    for (const [key, , was] of swapped)
      void (was ? Reflect.defineProperty(original, key, was) : Reflect.deleteProperty(original, key))
  }
}

privateState.supply = (copy, original, type, differing) => {
  const source = sources.get(type) ?? new ClassSource(type)
  sources.set(type, source)
  const { hidden, changing } = source
  if (!hidden.length && !differing.length) return
  const own = Object.getOwnPropertyDescriptors(copy)
  const members = [
    ...chainOf(type.prototype as object)
      .reverse()
      .map(Object.getOwnPropertyDescriptors),
    own,
  ]
  const borrowed: string[] = []
  for (const [key, { get, set, value }] of Object.entries(Object.assign({}, ...members) as typeof own)) {
    const code = (get ?? value) as Method
    if (set || key === 'constructor' || typeof code !== 'function') continue
    const { reads, changes } = source.usesOf(code)
    const isSeen = differing.includes(key) || (!hidden.length && (!!get || READERS.test(key)))
    // One that changes all that it reads, as a cache does, works on the copy's own state.
    if (changes.length ? reads.every((name) => changes.includes(name)) : !isSeen && !reads.length) continue
    const call = (...args: unknown[]) => {
      const run = () => (get ? original[key] : code.apply(original, args))
      const runArrow = () => (original[key] as Method)(...args)
      const done =
        !changes.length &&
        runOnOriginal(copy, original, hidden, code, Object.hasOwn(own, key) ? runArrow : run)
      if (done) return done.result
      if (differing.includes(key) || reads.some((name) => changing.includes(name))) throw cannotCopy(type)
      return code.apply(copy, args)
    }
    borrowed.push(key)
    Object.defineProperty(copy, key, { configurable: true, ...(get ? { get: call } : { value: call }) })
  }
  separators.set(copy, (replaces) => {
    if (changing.length || (replaces && differing.length)) throw cannotCopy(type)
    for (const key of borrowed)
      void (Object.hasOwn(own, key) ? Object.defineProperty(copy, key, own[key]!) : delete copy[key])
    separators.delete(copy)
  })
}

privateState.separate = (copy, replaces) => separators.get(copy)?.(replaces)
