import type { ClassTransformOptions } from 'class-transformer'
import { setOnCopy, shallowCopy } from '../objects/copy.js'
import { classOf, readQuietly, type Bean } from '../classes.js'
import { isExcluded } from '../scan/wire-name.js'
import { sameData } from '../values.js'
import type { Edits } from './apply-changes.js'
import { factsOf } from './model-facts.js'
import { keysByName, originOf, sameWire, Unsendable, WireObject, type Wire } from './wire.js'
import { Writer } from './write.js'

const OMIT = 'or name it in the source\'s "omit" if only the form needs it.'
const EXCLUDED = `is left out of the JSON by @Exclude or @Expose. Expose it, give the source its group in "transform", ${OMIT}`
const DROPPED = `is left out of the JSON by a @Transform or toJSON(). Have that return it, ${OMIT}`

function* objectsIn(wire: Wire | undefined): Generator<WireObject> {
  if (wire instanceof WireObject) yield wire
  if (wire instanceof WireObject || Array.isArray(wire))
    for (const inner of wire.values()) yield* objectsIn(inner)
}

/** What an instance has in common with its earlier self. */
const lineOf = (instance: object) => originOf(instance) ?? classOf(instance)

/** Marks as unsendable each edit that the JSON `now` does not show. A new record has no `before`. */
export function markHiddenEdits(
  now: WireObject,
  before?: WireObject,
  edits?: Edits,
  options?: ClassTransformOptions,
): void {
  const earlier = new Map<unknown, object[]>()
  for (const { instance } of objectsIn(before)) {
    if (instance && !earlier.get(lineOf(instance))?.push(instance)) earlier.set(lineOf(instance), [instance])
  }
  for (const json of objectsIn(now)) {
    const instance = json.instance as Bean | undefined
    if (!instance) continue
    const type = classOf(instance)!
    const { editable, blank } = factsOf(type)
    const named = edits?.get(instance)
    const selves = earlier.get(lineOf(instance)) ?? []
    const first = (originOf(instance) && selves[0]) || blank
    const keys = keysByName(json)
    for (const name of new Set([...editable, ...(named?.keys() ?? [])])) {
      const key = keys.get(name)
      const value = readQuietly(instance, name)
      if (key !== undefined && (json.has(key) || value == null)) continue
      const isNamed = named?.has(name)
      const old = isNamed ? named!.get(name) : readQuietly(first, name)
      if (sameData(old, value)) continue
      if (
        !isNamed &&
        (value === undefined || selves.some((each) => sameData(readQuietly(each, name), value)))
      )
        continue
      if (!json.names && makesDifference(instance, name, old, options)) continue
      json.set(
        key ?? name,
        new Unsendable(value, json.names && isExcluded(type, name, options) ? EXCLUDED : DROPPED),
      )
    }
  }
}

/** Whether a property shows in what `toJSON()` gives. */
function makesDifference(
  instance: Bean,
  name: string,
  old: unknown,
  options?: ClassTransformOptions,
): boolean {
  const undone = shallowCopy(instance, classOf(instance)!)
  setOnCopy(undone, instance, name, old)
  const writer = new Writer(options)
  return !sameWire(writer.write(undone), writer.write(instance))
}

/** Takes out the property at a path. A list on the way stands for each of its rows. */
export function omitAt(wire: Wire | undefined, path: readonly string[]): void {
  if (Array.isArray(wire))
    return wire.forEach((row) => omitAt(row, /^\d+$/.test(path[0]!) ? path.slice(1) : path))
  if (!(wire instanceof WireObject) || !path.length) return
  const key = keysByName(wire).get(path[0]!) ?? path[0]!
  if (path.length > 1) return omitAt(wire.get(key), path.slice(1))
  wire.delete(key)
  wire.edited?.delete(key)
  wire.omitted = new Set(wire.omitted).add(key)
}
