import type { ClassTransformOptions } from 'class-transformer'
import { toRaw } from 'vue'
import type { Class } from '../../decorators/options.js'
import { defineOwn } from '../classes.js'
import { origins } from '../objects/origins.js'
import { sameData } from '../values.js'
import { ExactNumber, noteExactNumber } from './json-text.js'

/** JSON on its way in or out, with what plain JSON cannot say. */
export type Wire = string | number | boolean | null | ExactNumber | Unsendable | Wire[] | WireObject

/** A JSON object. It is a Map, so that `__proto__` is a key like any other. */
export class WireObject extends Map<string, Wire> {
  /** The instance that it was written from. Plain data has none. */
  instance?: object
  /** The property behind each key. */
  names?: Map<string, string>
  /** The keys whose values a `@Transform` made. */
  transformed?: Set<string>
  /** The keys of the properties that the changes name. */
  edited?: Set<string>
  /** The keys that go back as they came, whatever was done to them. */
  omitted?: Set<string>
  /** The key that tells its subclass. */
  discriminator?: string
}

/** A value that JSON cannot carry. It fails a save only if it is among what is sent. */
export class Unsendable {
  constructor(
    readonly value: unknown,
    /** Continues a sentence that starts with the property, and ends with the fix. */
    readonly reason: string,
    readonly cause?: unknown,
  ) {}
}

/** A property cannot be sent. The message names it, and the fix. */
export class UnsendableError extends TypeError {
  constructor(
    readonly path: string,
    { reason, cause }: Unsendable,
  ) {
    super(`${path || 'The record'} ${reason}`, { cause })
  }
}

/** The JSON that an instance was read from. */
export interface Origin {
  readonly json: WireObject
  readonly type: Class
  readonly options?: ClassTransformOptions
  /** The key that chose the subclass, if the instance does not keep it. */
  readonly discriminator?: string
  /** Whether a source read it, and not a program that may have made it up. */
  readonly isFromServer: boolean
  /** Whether it came in a list, which may hold only part of each record. */
  isListed?: boolean
  /** The paths that its source never sends. */
  omit?: readonly string[]
  /** The keys that were sent for it, and are known not to have arrived whole. */
  mangled?: readonly string[]
  /** What the server calls this state of the record, such as its `ETag`. */
  tag?: string
}

/** The key of each property: `names`, the other way round. */
export const keysByName = ({ names }: WireObject): Map<string, string> =>
  new Map([...(names ?? [])].map(([key, name]) => [name, key]))

export const isStructured = (wire: Wire | undefined): boolean =>
  Array.isArray(wire) || wire instanceof WireObject

export const originOf = (instance: object | undefined): Origin | undefined =>
  instance && (origins.get(toRaw(instance)) as Origin | undefined)

/** False if `a` was read from other JSON than `b`, or from another version. */
export function sameOrigin(a: object, b: object): boolean {
  const [x, y] = [originOf(a), originOf(b)]
  return !x || (x.tag === y?.tag && sameWire(x.json, y?.json))
}

export function sameWire(a: Wire | undefined, b: Wire | undefined): boolean {
  if (a === b) return true
  if (a instanceof ExactNumber) return b instanceof ExactNumber && a.text === b.text
  if (a instanceof Unsendable) return b instanceof Unsendable && sameData(a.value, b.value)
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((x, i) => sameWire(x, b[i]))
  if (!(a instanceof WireObject && b instanceof WireObject)) return false
  return a.size === b.size && [...a].every(([key, value]) => sameWire(value, b.get(key)))
}

/** Plain JSON. Throws an `UnsendableError`, except for a file if `keepsFiles`. */
export function toPlain(wire: Wire, keepsFiles = false, path = ''): unknown {
  if (wire instanceof ExactNumber) return wire.value
  if (wire instanceof Unsendable) {
    if (keepsFiles && wire.value instanceof Blob) return wire.value
    throw new UnsendableError(path, wire)
  }
  if (typeof wire !== 'object' || !wire) return wire
  const plain = Array.isArray(wire) ? [] : {}
  for (const [at, value] of wire.entries()) {
    const key = String(at)
    const name = (wire instanceof WireObject && wire.names?.get(key)) || key
    defineOwn(plain, key, toPlain(value, keepsFiles, path ? `${path}.${name}` : name))
    if (value instanceof ExactNumber) noteExactNumber(plain, key, value)
  }
  return plain
}

/** An empty object that knows all that `model` knows of its keys. */
export const emptyLike = (model: WireObject): WireObject => Object.assign(new WireObject(), { ...model })
