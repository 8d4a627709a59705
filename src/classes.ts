import type { Class } from '../decorators/options.js'

export type Bean = Record<string, unknown>

/** An object and the prototypes behind it, nearest first, without `Object.prototype`. */
export function chainOf(start: object): object[] {
  const chain: object[] = []
  for (let at: unknown = start; at && at !== Object.prototype; at = Object.getPrototypeOf(at)) chain.push(at)
  return chain
}

export function findDescriptor(object: object, key: string): PropertyDescriptor | undefined {
  for (let at: unknown = object; at && at !== Object.prototype; at = Object.getPrototypeOf(at)) {
    const descriptor = Object.getOwnPropertyDescriptor(at, key)
    if (descriptor) return descriptor
  }
}

/** The class of a value, unless that tells nothing: null, or a plain object. */
export function classOf(value: unknown): Class | undefined {
  const type = value == null ? undefined : (Object.getPrototypeOf(value) as Bean | null)?.constructor
  return type === Object ? undefined : (type as Class | undefined)
}

/** A new instance. A constructor that needs arguments yields one that it never ran on. */
export function blankInstance<T extends object>(type: Class<T>): T {
  try {
    return new (type as new () => T)()
  } catch {
    return Object.create(type.prototype as object) as T
  }
}

const accessors = new WeakMap<object, Map<string, PropertyDescriptor>>()

/** The getters that instances inherit from a prototype. */
export function accessorsOf(prototype: object | null): ReadonlyMap<string, PropertyDescriptor> {
  if (!prototype) return new Map()
  let found = accessors.get(prototype)
  if (!found) {
    accessors.set(prototype, (found = new Map<string, PropertyDescriptor>()))
    for (const at of chainOf(prototype).reverse()) {
      for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(at))) {
        if (descriptor.get) found.set(key, descriptor)
      }
    }
  }
  return found
}

/** Writing to these names would reach a prototype or hide the class. */
export const isReserved = (name: string): boolean => name === '__proto__' || name === 'constructor'

/** Of all functions, only a class has a prototype that cannot be replaced. */
export const isClass = (fn: object): boolean =>
  Object.getOwnPropertyDescriptor(fn, 'prototype')?.writable === false

/** A property's value, or undefined if its getter throws. */
export function readQuietly(object: object, name: string): unknown {
  try {
    return (object as Bean)[name]
  } catch {
    return undefined
  }
}

export function defineOwn(object: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true })
}

/** What a method returns. Undefined if it throws, or if there is none. */
export function callQuietly(object: Bean, method: string): unknown {
  try {
    return (object[method] as (() => unknown) | undefined)?.()
  } catch {
    return undefined
  }
}

export const isObject = (value: unknown): value is Bean => typeof value === 'object' && value !== null
