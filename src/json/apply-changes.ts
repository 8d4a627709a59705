import type { Class } from '../../decorators/options.js'
import { copyModel, holdsModels, plansOfChanges } from '../access/model.js'
import { classOf, defineOwn, isObject, isReserved, readQuietly, type Bean } from '../classes.js'
import { detach, setOnCopy, shallowCopy, type Copies } from '../objects/copy.js'
import { isPlain } from '../values.js'
import { factsOf } from './model-facts.js'

/** For each object that changes were applied to, what its changed properties held before. */
export type Edits = Map<object, Map<string, unknown>>

/**
 * Whether the change to a property lists only part of the object there. A binder's changes say so themselves. In
 * others a plain object does, unless the property has a field that edits plain data whole.
 */
export function isPartial(changes: Bean, name: string, owner: Class | undefined, held: unknown): boolean {
  const change = changes[name]
  if (!isPlain(change)) return false
  if (plansOfChanges.has(change)) return true
  if (plansOfChanges.has(changes) || !isObject(held) || Array.isArray(held) || held instanceof Map)
    return false
  const shape = owner && factsOf(owner).shapes.get(name)
  return !shape || !!classOf(held)
}

/** A copy of `item` that holds `changes`. */
export function withChanges(item: object, type: Class, changes: Bean, edits: Edits = new Map()): Bean {
  const copies: Copies = new Map()
  const made = new Set<unknown>()

  function apply(target: Bean, changes: Bean): Bean {
    const owner = classOf(target)
    const facts = owner && factsOf(owner)
    const before = new Map<string, unknown>()
    for (const [name, change] of Object.entries(changes)) {
      if (isReserved(name) || facts?.isComputed(name)) continue
      const held = readQuietly(target, name)
      const shape = facts?.shapes.get(name)
      const inner = (shape?.type as unknown) === Array ? undefined : shape?.type
      const value = isPartial(changes, name, owner, held)
        ? apply(ownCopyOf(held, inner), change as Bean)
        : shape && holdsModels(shape, change)
          ? copyModel(change, inner, copies)
          : detach(change, copies)
      if (owner) setOnCopy(target, { [name]: held }, name, value)
      else defineOwn(target, name, value)
      before.set(name, held)
    }
    edits.set(target, before)
    return target
  }

  /** An instance that no decorator describes is still the item's own. */
  function ownCopyOf(held: unknown, declared?: Class): Bean {
    if (made.has(held) && !Object.isFrozen(held)) return held as Bean
    const type = classOf(held) ?? declared
    return type ? shallowCopy(held ?? {}, type) : { ...(held as Bean) }
  }

  const copy = copyModel(item, type, copies)
  for (const each of copies.values()) made.add(each)
  return apply(ownCopyOf(copy, type), changes)
}
