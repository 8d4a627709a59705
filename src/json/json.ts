import { instanceToPlain, plainToInstance, type ClassTransformOptions } from 'class-transformer'
import type { Class } from '../../decorators/options.js'
import type { Changes } from '../binder/binder.js'
import { copyModel } from '../fields/draft/copy-model.js'
import { detach, type Copies } from '../fields/draft/snapshot.js'
import { checkArgument } from '../scan/check-argument.js'
import { classOf, type Bean } from '../scan/classes.js'
import { subtypesOf } from '../scan/subtypes.js'
import { wireName } from '../scan/wire-name.js'
import { isObject, isPlain } from '../values.js'

/** What `JSON.parse` can return. */
export type Json = string | number | boolean | null | Json[] | JsonObject

/** An object of JSON values. */
export interface JsonObject {
  [key: string]: Json
}

/**
 * An instance for parsed JSON, through class-transformer. A property that the JSON lacks keeps the class's default.
 *
 * @example
 * const order = fromJson(Order, await response.json())
 */
export function fromJson<T extends object>(
  type: Class<T>,
  json: unknown,
  options?: ClassTransformOptions,
): T {
  checkArgument(typeof type === 'function', 'fromJson', 'a model class', type)
  const wanted = `one parsed ${type.name} (map an array, and JSON.parse a text)`
  checkArgument(isObject(json) && !Array.isArray(json), 'fromJson', wanted, json)
  // A copy, since class-transformer deletes discriminators from its input.
  return plainToInstance(type as new () => T, detach(json, new Map()), {
    exposeUnsetFields: false,
    ...options,
  })
}

/**
 * The JSON for an instance or a snapshot, through class-transformer. Dates and bigints become strings.
 *
 * @example
 * const body = JSON.stringify(toJson(binder.snapshot()))
 */
export function toJson(instance: object, options?: ClassTransformOptions): JsonObject {
  const wanted = 'an instance of a model class, such as binder.snapshot()'
  checkArgument(
    isObject(instance) && classOf(instance) && !Array.isArray(instance),
    'toJson',
    wanted,
    instance,
  )
  // A copy, since class-transformer writes discriminators into its input.
  const copies: Copies = new Map()
  const copy = copyModel(instance, undefined, copies)
  // So that no transform makes something of a property that is absent.
  for (const each of copies.values() as Iterable<Bean>)
    for (const key of Object.keys(each)) if (each[key] === undefined) Reflect.deleteProperty(each, key)
  const plain = instanceToPlain(copy, { enableCircularCheck: true, ...options })
  const text = JSON.stringify(plain, (_, value: unknown) =>
    typeof value === 'bigint' ? String(value) : value,
  )
  return JSON.parse(text) as JsonObject
}

/**
 * The part of `toJson(snapshot)` that has changed, as a JSON merge patch. The class may stand in for the snapshot,
 * if no `@Transform` reads another property.
 *
 * @example
 * await binder.commit((snapshot, changes) => patch(url, changesToJson(snapshot, changes)))
 */
export function changesToJson<T extends object>(
  snapshot: T | Class<T>,
  changes: NoInfer<Changes<T>>,
  options?: ClassTransformOptions,
): JsonObject {
  checkArgument(isPlain(changes), 'changesToJson', "a binder's changes", changes)
  const whole = (
    typeof snapshot === 'function' ? copyModel(changes, snapshot as Class, new Map()) : snapshot
  ) as Bean
  return changedPart(toJson(whole, options), whole, changes as Bean, options)
}

function changedPart(
  json: JsonObject,
  instance: Bean,
  changes: Bean,
  options?: ClassTransformOptions,
): JsonObject {
  const owner = classOf(instance)!
  const entries = Object.entries(changes).flatMap(([name, change]): [string, Json][] => {
    const key = wireName(owner, name, options)
    if (!key) return []
    const value = Object.hasOwn(json, key) ? json[key]! : undefined
    // In a patch, only null says that a value is gone.
    if (value === undefined) return change == null ? [[key, null]] : []
    const inner = instance[name] as Bean
    const type = classOf(inner)
    if (!type || !isPlain(change) || !isPlain(value) || isReshaped(value, type, change, options))
      return [[key, value]]
    const part = changedPart(value, inner, change, options)
    if (!Object.keys(part).length) return []
    // Without its discriminator, a server could not tell which subclass the part is of.
    const isSubclass = !!(Object.getPrototypeOf(type) as Class).prototype
    for (const subtype of isSubclass ? subtypesOf(owner, name, type) : [])
      if (subtype.type === type) part[subtype.property] = subtype.name
    return [[key, part]]
  })
  return Object.fromEntries(entries)
}

/** Whether a `@Transform` has given a nested object keys of its own, among which the changes cannot be found. */
function isReshaped(json: JsonObject, type: Class, changes: Bean, options?: ClassTransformOptions): boolean {
  return Object.entries(changes).some(([name, change]) => {
    const key = wireName(type, name, options)
    return key && change !== undefined && !Object.hasOwn(json, key)
  })
}
