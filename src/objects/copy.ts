import { isReactive, isRef, toRaw } from 'vue'
import type { Class } from '../../decorators/options.js'
import {
  accessorsOf,
  blankInstance,
  callQuietly,
  defineOwn,
  isObject,
  readQuietly,
  type Bean,
} from '../classes.js'
import { copyContainer, isPlain, sameValue } from '../values.js'
import { origins } from './origins.js'
import { hasPrivateMembers, privateState } from './private-state.js'

/** Originals and their copies, so that shared objects stay shared and back-references point at the copy. */
export type Copies = Map<object, unknown>

type Members = Record<PropertyKey, unknown>

/**
 * An instance of `type` with the same state as `original`. It runs the constructor, since nothing else gives
 * an object its `#private` fields.
 */
export function shallowCopy(original: object, type: Class): Bean {
  const source = stateOf(original)
  const hides = source instanceof type && hasPrivateMembers(type)
  const clone = hides && typeof source.clone === 'function' && (source.clone() as Bean)
  const blank = clone || (blankInstance(type) as Bean)
  const copy = Object.isExtensible(blank) ? fill(blank, source, type) : copyOfSelfFreezing(source, type)
  // Getters that still answer otherwise read state that no property or setter reaches.
  const differing = [...accessorsOf(type.prototype as object)].flatMap(([key, { set }]) =>
    !set && key in source && differs(source, copy, key) ? key : [],
  )
  if (!(source instanceof type)) for (const key of differing) defineOwn(copy, key, source[key])
  else {
    if (!hides && !sameValue(callQuietly(source, 'toJSON'), callQuietly(copy, 'toJSON')))
      differing.push('toJSON')
    if (differing.length || (hides && !clone)) privateState.supply(copy, source, type, differing)
  }
  if (origins.has(source)) origins.set(copy, origins.get(source))
  return copy
}

/** An object without Vue's proxy, and with the refs that the proxy unwraps. Of a Pinia store, only its state. */
function stateOf(object: object): Members {
  const raw = toRaw(object) as Members
  if (!isReactive(object)) return raw
  if (typeof raw.$patch === 'function') return stateOf((object as Members).$state as object)
  if (!Object.values(raw).some(isRef)) return raw
  return Object.setPrototypeOf({ ...object }, Object.getPrototypeOf(raw) as object | null) as Members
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
  accessors.forEach(
    ({ set }, key) =>
      set && key in source && differs(source, copy, key) && setOnCopy(copy, source, key, source[key]),
  )
  return copy
}

/** Plain JSON lacks the property behind a getter, as `_name` is behind `name`. */
export const isBacking = (key: PropertyKey) => typeof key !== 'string' || /^[_$]/.test(key)

function copyOfSelfFreezing(source: Bean, type: Class): Bean {
  const copy = Object.create(type.prototype as object) as Bean
  for (const key of Object.keys(source)) defineOwn(copy, key, source[key])
  return copy
}

/** A getter that throws, or that gives something new each time, has no state to copy. */
function differs(source: Bean, copy: Bean, key: string): boolean {
  try {
    const value = source[key]
    return !sameValue(value, readQuietly(copy, key)) && sameValue(value, source[key])
  } catch {
    return false
  }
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
