import type { ClassTransformOptions } from 'class-transformer'
import { toRaw } from 'vue'
import type { Class } from '../../decorators/options.js'
import { copyModel, holdsModels, revived } from '../access/model.js'
import { classOf, isObject, type Bean } from '../classes.js'
import { messageOf } from '../errors.js'
import type { PropertyShape } from '../scan/model-shape.js'
import { wireNames } from '../scan/wire-name.js'
import { isPlain } from '../values.js'
import { exactNumberAt } from './json-text.js'
import { factsOf, ownKindAt } from './model-facts.js'
import { perProperty } from './per-property.js'
import { transformOut } from './transform-out.js'
import { discriminatorOf } from './transformer.js'
import { Unsendable, UnsendableError, WireObject, type Wire } from './wire.js'

const FILE =
  'holds a file, which JSON cannot carry. Give its FileField an "upload" function, or the source "multipart: true".'
const OPAQUE = 'holds an object that has no JSON. Give its class a toJSON(), or the property a @Transform.'

/** Those whose `toJSON()` is running, and may itself call `toJson`. */
const inToJson = new Set<object>()

/** The property that holds a value. */
export interface Place {
  readonly owner: Class
  readonly name: string
  readonly coerce?: (value: unknown) => unknown
}

/** One property's JSON, and whether a `@Transform` made it. */
export interface Written {
  readonly wire?: Wire
  readonly transformed?: boolean
}

/** Writes values as JSON, as their classes say. A reference back to an object above is left out. */
export class Writer {
  readonly #above = new Set<object>()
  /** The rows of a list mostly have the same properties. */
  readonly #keysOf = perProperty((type, own) => wireNames(type, JSON.parse(own) as string[], this.options))

  constructor(readonly options?: ClassTransformOptions) {}

  /** Undefined for what JSON leaves out. */
  write(given: unknown, place?: Place): Wire | undefined {
    const value = toRaw(given)
    if (value === undefined || typeof value === 'function' || typeof value === 'symbol') return undefined
    if (value === null) return null
    const isList = Array.isArray(value) || value instanceof Set
    if (place?.coerce && !isList && !(value instanceof Map)) return this.write(place.coerce(value))
    if (typeof value === 'bigint') return String(value)
    if (typeof value === 'number' && !Number.isFinite(value))
      return new Unsendable(value, `is ${value}, which JSON cannot carry. Give it a number, or null.`)
    if (!isObject(value)) return value as Wire
    if (value instanceof Blob) return new Unsendable(value, FILE)
    if (value instanceof Date && isNaN(+value))
      return new Unsendable(null, 'holds an invalid date. Give it a valid one, or null.')
    return this.#within(value, () => (isList ? this.#list(value, place) : this.#object(value, place)))
  }

  writeRecord(instance: object): WireObject {
    const json = this.write(instance)
    if (json instanceof WireObject) return json
    const reason = 'is no JSON object. Have its toJSON() return one.'
    throw new UnsendableError('', json instanceof Unsendable ? json : new Unsendable(instance, reason))
  }

  /** The JSON of one property of an instance. */
  writeProperty(instance: Bean, name: string): Wire | undefined {
    return this.#within(instance, () => this.property(instance, name).wire)
  }

  /** `options` stand in for the writer's. */
  protected property(instance: Bean, name: string, options = this.options): Written {
    const owner = classOf(instance)!
    let held: unknown = instance
    try {
      held = instance[name]
      if (typeof held === 'function') held = held.call(instance)
      const shape = factsOf(owner).shapes.get(name)
      if (shape) held = this.#asDeclared(held, shape)
      const own = ownKindAt(owner, name)
      if (own?.toJson && held != null) {
        const jsonOf = (item: unknown) => (item == null ? item : own.toJson!(item))
        return {
          wire: this.write(shape!.widget === 'List' ? (held as unknown[]).map(jsonOf) : jsonOf(held)),
          transformed: true,
        }
      }
      const { value, coerce } = transformOut(instance, owner, name, held, options)
      // What a transform makes of nothing, as in `undefined * 100`.
      if (held === undefined && Number.isNaN(value)) return {}
      return { wire: this.write(value, { owner, name, coerce }), transformed: !Object.is(value, held) }
    } catch (cause) {
      // A transform need not expect an empty value.
      if (held == null) return { wire: held as null | undefined }
      const reason = `cannot be written as JSON. Mend its getter, @Transform or toJSON(), which threw: ${messageOf(cause)}`
      return { wire: new Unsendable(held === instance ? null : held, reason, cause) }
    }
  }

  protected instance(instance: Bean, type: Class): WireObject {
    const own = Object.keys(instance).filter(
      (name) => instance[name] !== undefined && typeof instance[name] !== 'function',
    )
    const json = Object.assign(new WireObject(), { names: new Map(), transformed: new Set<string>() })
    for (const [name, key] of this.#keysOf(type, JSON.stringify(own))) {
      const { wire, transformed } = this.property(instance, name)
      json.names.set(key, name)
      if (wire !== undefined) json.set(key, wire)
      if (transformed) json.transformed.add(key)
    }
    return json
  }

  #byToJson(value: Bean): Wire | undefined {
    inToJson.add(value)
    try {
      const json = (value.toJSON as () => unknown)()
      return json === value ? this.instance(value, classOf(value) ?? Object) : this.write(json)
    } finally {
      inToJson.delete(value)
    }
  }

  /** Plain JSON that stands where the class declares a date or an instance. */
  #asDeclared(held: unknown, shape: PropertyShape): unknown {
    const type = holdsModels(shape, held) && (shape.type as unknown) !== Array && shape.type
    const instanceFor = (item: unknown) =>
      isPlain(item) && !this.#above.has(item) ? copyModel(item, type as Class, new Map()) : item
    if (!type || ![held].flat().some(isPlain)) return revived(held, shape)
    return Array.isArray(held) ? held.map(instanceFor) : instanceFor(held)
  }

  #within(value: object, write: () => Wire | undefined): Wire | undefined {
    if (this.#above.has(value)) return undefined
    this.#above.add(value)
    try {
      return write()
    } finally {
      this.#above.delete(value)
    }
  }

  #list(list: Iterable<unknown>, place?: Place): Wire[] {
    return [...list].flatMap((item, index) =>
      this.#above.has(toRaw(item) as object)
        ? []
        : [exactNumberAt(list, String(index)) ?? this.write(item, place) ?? null],
    )
  }

  #object(value: Bean, place?: Place): Wire | undefined {
    const type = classOf(value)
    const hasOwnJson = typeof value.toJSON === 'function' && !inToJson.has(value)
    if (!hasOwnJson && (!type || value instanceof Map)) return this.#entries(value, place)
    const json = hasOwnJson ? this.#byToJson(value) : this.instance(value, type!)
    if (!type || !(json instanceof WireObject)) return json
    if (!hasOwnJson && hidesItsState(value, json)) return new Unsendable(value, OPAQUE)
    json.instance = value
    const [key, kind] = (place && discriminatorOf(place.owner, place.name, type)) ?? []
    if (key && !json.get(key)) json.set(key, kind!)
    json.discriminator = key
    return json
  }

  #entries(value: Bean, place?: Place): Wire {
    const json = new WireObject()
    const isMap = value instanceof Map
    for (const [key, item] of isMap ? (value as Map<unknown, unknown>) : Object.entries(value)) {
      if (isObject(key))
        return new Unsendable(value, 'is a Map with objects as keys. Use text keys, or give it a @Transform.')
      const wire = exactNumberAt(value, String(key)) ?? this.write(item, isMap ? place : undefined)
      if (wire !== undefined) json.set(String(key), wire)
    }
    return json
  }
}

/** As a RegExp does, and a class whose only state is `#private`. */
function hidesItsState(value: Bean, json: WireObject): boolean {
  if (ArrayBuffer.isView(value)) return true
  if (json.size || Object.keys(value).length) return false
  const { valueOf, toString } = Object.prototype
  return (
    value.toString !== toString || value.valueOf !== valueOf || toString.call(value) !== '[object Object]'
  )
}
