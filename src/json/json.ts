import type { ClassTransformOptions } from 'class-transformer'
import type { Class } from '../../decorators/options.js'
import { copyModel, plansOfChanges } from '../access/model.js'
import type { Changes } from '../binder/binder.js'
import { checkArgument } from '../check-argument.js'
import { classOf, isObject, type Bean } from '../classes.js'
import { isPlain } from '../values.js'
import { withChanges } from './apply-changes.js'
import type { JsonObject } from './json-value.js'
import { changedPart } from './merge-patch.js'
import { Reader } from './read.js'
import { Restorer } from './restore.js'
import { toPlain } from './wire.js'
import { Writer } from './write.js'

/**
 * An instance for parsed JSON, by class-transformer's decorators and ours. A property that the JSON lacks keeps the
 * class's default.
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
  return new Reader(options).read(type, json as object)
}

/**
 * The JSON for an instance or a snapshot. Dates and bigints become strings. It throws for what JSON cannot carry.
 *
 * @example
 * const body = JSON.stringify(toJson(binder.snapshot()))
 */
export function toJson(instance: object, options?: ClassTransformOptions): JsonObject {
  checkInstance(instance, 'toJson')
  const writer = new Writer(options)
  return toPlain(new Restorer(writer, 'spelling').restore(writer.writeRecord(instance))) as JsonObject
}

/**
 * What has changed in a snapshot, as a JSON merge patch. The class may stand in for the snapshot.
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
  const whole = typeof snapshot === 'function' ? wholeFor(snapshot as Class, changes as Bean) : snapshot
  checkInstance(whole, 'changesToJson')
  const writer = new Writer(options)
  const strips =
    options?.excludeExtraneousValues || options?.excludePrefixes || options?.strategy === 'excludeAll'
  const restorer = new Restorer(writer, strips ? 'spelling' : 'content')
  const json = restorer.restore(writer.writeRecord(whole))
  return toPlain(changedPart(json, whole as Bean, changes as Bean, writer, restorer)) as JsonObject
}

/** A binder's changes know their item. Others are all that there is to see. */
function wholeFor(type: Class, changes: Bean): object {
  const item = plansOfChanges.get(changes)?.target
  return item ? withChanges(item, type, changes) : (copyModel(changes, type, new Map()) as object)
}

function checkInstance(value: unknown, method: string): void {
  const fits = isObject(value) && classOf(value) && !Array.isArray(value)
  checkArgument(fits, method, 'an instance of a model class, such as binder.snapshot()', value)
}
