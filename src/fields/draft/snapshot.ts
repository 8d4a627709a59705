import { toRaw } from 'vue'
import type { Class } from '../../../decorators/options.js'
import { accessorsOf, blankInstance, type Bean } from '../../classes.js'
import { copyContainer, isObject, isPlain, sameValue } from '../../values.js'
import { origins } from './origins.js'

/** Originals and their copies, so that shared objects stay shared and back-references point at the copy. */
export type Copies = Map<object, unknown>

type Members = Record<PropertyKey, unknown>

export function defineOwn(object: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true })
}

/**
 * An instance of `type` with the same state as `original`. It runs the constructor, since nothing else gives
 * an object its `#private` fields.
 */
export function shallowCopy(original: object, type: Class): Bean {
  const source = toRaw(original) as Members
  const blank = blankInstance(type) as Bean
  const copy = Object.isExtensible(blank) ? fill(blank, source, type) : copyOfSelfFreezing(source, type)
  if (origins.has(source)) origins.set(copy, origins.get(source))
  return copy
}

function fill(copy: Members, source: Members, type: Class): Bean {
  const accessors = accessorsOf(type.prototype as object)
  const bound = new Set<PropertyKey>()
  for (const key of Reflect.ownKeys(copy)) {
    // An arrow function that the constructor made belongs to the copy, and works on it.
    if (typeof copy[key] === 'function' && key in source && String(copy[key]) === String(source[key]))
      bound.add(key)
    else if (!Object.hasOwn(source, key) && !(accessors.size && isPlain(source) && isBacking(key)))
      delete copy[key]
  }
  for (const key of Reflect.ownKeys(source)) {
    if (bound.has(key) || accessors.has(key as string)) continue
    if (key === '__proto__' || !Reflect.set(copy, key, source[key])) defineOwn(copy, key, source[key])
  }
  accessors.forEach((descriptor, key) => copyAccessor(source, copy, key, !!descriptor.set))
  return copy
}

/** Plain JSON lacks the property behind a getter, as `_name` is behind `name`. */
export const isBacking = (key: PropertyKey) => typeof key !== 'string' || /^[_$]/.test(key)

function copyOfSelfFreezing(source: Bean, type: Class): Bean {
  const copy = Object.create(type.prototype as object) as Bean
  for (const key of Object.keys(source)) defineOwn(copy, key, source[key])
  return copy
}

function copyAccessor(source: Bean, copy: Bean, key: string, hasSetter: boolean): void {
  const read = (object: Bean) => {
    try {
      return object[key]
    } catch {
      return read
    }
  }
  const value = read(source)
  // A getter that gives something new each time has no state to copy.
  if (!(key in source) || value === read || sameValue(value, read(copy)) || !sameValue(value, read(source)))
    return
  if (hasSetter) setOnCopy(copy, source, key, value)
  else defineOwn(copy, key, value)
}

/** Sets a property of a copy, through its setter unless that throws or reaches the original. */
export function setOnCopy(copy: Bean, original: Bean, key: string, value: unknown): void {
  if (!accessorsOf(Object.getPrototypeOf(copy) as object).has(key)) return void (copy[key] = value)
  const before = original[key]
  const stable = sameValue(before, original[key])
  try {
    copy[key] = value
    if (!stable || sameValue(before, original[key])) return
    copy[key] = before
  } catch {
    // The commit reports a setter that throws.
  }
  defineOwn(copy, key, value)
}

/** Copies plain data at every depth. An instance of a class is kept as it is, since only its class can copy it. */
export function detach(value: unknown, copies: Copies): unknown {
  if (!isObject(value)) return value
  // A work list, since data that we do not edit may be nested deeper than the stack allows.
  const fills: (() => void)[] = []
  const copyOf = (given: unknown): unknown => {
    const original = toRaw(given)
    if (!isObject(original)) return original
    if (copies.has(original)) return copies.get(original)
    const copy = (isPlain(original) ? {} : copyContainer(original)) as Bean
    if (copy === original) return original
    copies.set(original, copy)
    fills.push(() => Object.keys(original).forEach((key) => defineOwn(copy, key, copyOf(original[key]))))
    return copy
  }
  const result = copyOf(value)
  for (const fill of fills) fill()
  return result
}
