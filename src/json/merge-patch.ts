import { plansOfChanges } from '../access/model.js'
import { classOf, isObject, readQuietly, type Bean } from '../classes.js'
import { wireName } from '../scan/wire-name.js'
import { isPartial, withChanges } from './apply-changes.js'
import { factsOf } from './model-facts.js'
import { patchBetween, withDiscriminator, withRemovals } from './patch.js'
import type { Restorer } from './restore.js'
import { emptyLike, originOf, sameWire, WireObject, type Wire } from './wire.js'
import type { Writer } from './write.js'

/** The part of `json` that a binder's changes name, as a merge patch. `instance` holds the changes already. */
export function changedPart(
  json: WireObject,
  instance: Bean,
  changes: Bean,
  writer: Writer,
  restorer: Restorer,
): WireObject {
  const owner = classOf(instance)
  const loaded = plansOfChanges.get(changes)?.loaded
  const before = owner && loaded && withChanges(instance, owner, loadedValues(changes))
  const written = (wire: Wire | undefined) => (wire === undefined ? wire : restorer.restore(wire))
  // A `toJSON()` gives keys of its own, among which the changes cannot be found.
  if (owner && !json.names) {
    const old = before ? written(writer.write(before)) : originOf(instance)?.json
    return old instanceof WireObject ? patchBetween(old, json, 'merge') : json
  }

  const patch = emptyLike(json)
  for (const [name, change] of Object.entries(changes)) {
    const key = owner ? wireName(owner, name, writer.options) : name
    if (!key) continue
    const value = json.get(key)
    const inner = readQuietly(instance, name)
    if (value === undefined) {
      if (change == null) patch.set(key, null)
    } else if (!(value instanceof WireObject)) patch.set(key, value)
    else if (isPartial(changes, name, owner, inner) && !json.transformed?.has(key) && isObject(inner)) {
      const part = changedPart(value, inner, change as Bean, writer, restorer)
      if (part.size) patch.set(key, withDiscriminator(part, value))
    } else {
      const old = before ? writer.writeProperty(before, name) : writer.write(loaded?.[name])
      const was = loaded ? written(old) : originOf(instance)?.json.get(key)
      const keepsKeys =
        plansOfChanges.has(change as Bean) && Object.keys(change as Bean).every((at) => value.has(at))
      patch.set(
        key,
        keepsKeys && was instanceof WireObject ? patchBetween(was, value, 'merge') : withRemovals(value, was),
      )
    }
  }
  // A transform may read another property, as an amount's does its currency.
  for (const key of before ? (json.transformed ?? []) : []) {
    const name = json.names!.get(key)!
    if (Object.hasOwn(changes, name) || factsOf(owner!).isComputed(name)) continue
    if (!sameWire(writer.writeProperty(before!, name), writer.writeProperty(instance, name)))
      patch.set(key, json.get(key) ?? null)
  }
  return patch
}

/** The changes that would undo a binder's. */
function loadedValues(changes: Bean): Bean {
  const plan = plansOfChanges.get(changes)!
  const undoing: Bean = {}
  for (const [name, change] of Object.entries(changes))
    undoing[name] = plansOfChanges.has(change as Bean) ? loadedValues(change as Bean) : plan.loaded[name]
  plansOfChanges.set(undoing, plan)
  return undoing
}
