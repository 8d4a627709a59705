import type { ClassTransformOptions } from 'class-transformer'
import { setOnCopy, shallowCopy } from '../fields/draft/snapshot.js'
import { classOf, readQuietly, type Bean } from '../scan/classes.js'
import { isExcluded } from '../scan/wire-name.js'
import { sameData } from '../values.js'
import type { Edits } from './apply-changes.js'
import { factsOf } from './model-facts.js'
import { originOf, sameWire, Unsendable, WireObject, type Wire } from './wire.js'
import { Writer } from './write.js'

const OMIT = 'or name it in the source\'s "omit" if only the form needs it.'
const EXCLUDED = `is left out of the JSON by @Exclude or @Expose. Expose it, give the source its group in "transform", ${OMIT}`
const DROPPED = `is left out of the JSON by a @Transform or toJSON(). Have that return it, ${OMIT}`

function* objectsIn(wire: Wire | undefined): Generator<WireObject> {
  if (wire instanceof WireObject) yield wire
  if (wire instanceof WireObject || Array.isArray(wire))
    for (const inner of wire.values()) yield* objectsIn(inner)
}

const keyOf = ({ names }: WireObject, name: string) =>
  [...(names ?? [])].find(([, each]) => each === name)?.[0] ?? name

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
    const references = originOf(instance) && selves.length ? selves : [blank, ...selves]
    const keys = new Map([...(json.names ?? [])].map(([key, name]) => [name, key]))
    for (const name of new Set([...editable, ...(named?.keys() ?? [])])) {
      const key = keys.get(name)
      const value = readQuietly(instance, name)
      if (key !== undefined && (json.has(key) || value == null)) continue
      const olds = named?.has(name) ? [named.get(name)] : references.map((each) => readQuietly(each, name))
      if (olds.some((old) => sameData(old, value)) || (value === undefined && !named?.has(name))) continue
      if (!json.names && makesDifference(instance, name, olds[0], options)) continue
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
  const key = keyOf(wire, path[0]!)
  if (path.length > 1) return omitAt(wire.get(key), path.slice(1))
  wire.delete(key)
  wire.edited?.delete(key)
  wire.omitted = new Set(wire.omitted).add(key)
}
