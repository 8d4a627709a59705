import { toRaw } from 'vue'
import type { Class } from '../../../decorators/options.js'
import { accessorsOf, classOf, readQuietly, type Bean } from '../../classes.js'
import { shapeOf, type PropertyShape } from '../../scan/model-shape.js'
import { scan } from '../../scan/scan.js'
import { copyContainer, isObject } from '../../values.js'
import type { FieldGroup } from '../group/field-group.js'
import { withDates } from './json-dates.js'
import { detach, setOnCopy, shallowCopy, type Copies } from './snapshot.js'

/** A detached instance of `type` that holds what a commit of the group's fields would leave in its item. */
export function copyDraft(group: FieldGroup, type: Class, copies: Copies): Bean {
  const item = toRaw(group.item ?? {}) as Bean
  const copy = shallowCopy(item, type)
  copies.set(item, copy)
  const drafts: [string, unknown][] = []
  for (const field of group.members()) {
    if (field.computed) continue
    const draft = field.detached(copies)
    // The rows of a list have no fields to read their dates until they are shown.
    const value = Array.isArray(draft) && field.info ? withDates(draft, field.info) : draft
    if (!Object.is(value, group.peek(field.name))) drafts.push([field.name, value])
  }
  for (const key of Object.keys(copy)) {
    if (isObject(copy[key]) && !group.member(key)) Reflect.set(copy, key, detach(copy[key], copies))
  }
  for (const [name, value] of drafts) setOnCopy(copy, item, name, value)
  return copy
}

/** A detached copy of a model object that has no fields built, made from what the scan knows of its class. */
export function copyModel(value: unknown, declared: Class | undefined, copies: Copies, depth = 0): unknown {
  const original = toRaw(value)
  if (!isObject(original) || depth > 100) return original
  if (copies.has(original)) return copies.get(original)
  if (Array.isArray(original)) return original.map((item) => copyModel(item, declared, copies, depth + 1))
  const type = classOf(original) ?? declared
  if (!type || original instanceof Date || isSealedValue(original)) return detach(original, copies)
  const copy = shallowCopy(original, type)
  copies.set(original, copy)
  const scanned = new Set<string>()
  for (const shape of shapeOf(type)) {
    const { name, type: inner } = shape
    scanned.add(name)
    const held = withDates(readQuietly(original, name), shape)
    if (!isObject(held)) continue
    const nested = holdsModels(shape, held)
    setOnCopy(
      copy,
      original,
      name,
      nested ? copyModel(held, inner === Array ? undefined : inner, copies, depth + 1) : copyContainer(held),
    )
  }
  for (const key of Object.keys(copy)) {
    if (!scanned.has(key) && isObject(copy[key])) Reflect.set(copy, key, detach(copy[key], copies))
  }
  return copy
}

/** Not if one input edits each value whole and it has a `toJSON`, as a decimal does: a copy could lose its state. */
export function holdsModels({ widget, options }: PropertyShape, held: unknown): boolean {
  const isValue = (options.implementation ?? options.itemField) && ([held].flat()[0] as Bean | null)?.toJSON
  return (widget === 'CustomField' || widget === 'List') && !isValue
}

/** An instance with only `#private` state and no field that writes to it. A copy would lose that state. */
export function isSealedValue(value: unknown): boolean {
  const type = classOf(value)
  if (!type || Object.keys(value as object).length) return false
  const accessors = accessorsOf(type.prototype as object)
  return (
    ![...accessors.values()].some(({ set }) => set) && scan(type).every(({ name }) => accessors.has(name))
  )
}
