import { toRaw } from 'vue'
import type { Class, WidgetOptions } from '../../../decorators/options.js'
import { ownKindIn } from '../../../decorators/value-kind.js'
import { accessorsOf, classOf, isObject, readQuietly, type Bean } from '../../classes.js'
import { kindFor, kinds, type Kind } from '../../fields/kind.js'
import type { FieldSettings } from '../../fields/settings.js'
import { converts } from '../../fields/value/entry.js'
import { detach, setOnCopy, shallowCopy, type Copies } from '../../objects/copy.js'
import { PLAIN_WIDGETS } from '../../scan/inference.js'
import { shapeOf, type PropertyShape } from '../../scan/model-shape.js'
import { scan } from '../../scan/scan.js'
import { copyContainer } from '../../values.js'

/** A property's value, as its kind holds what plain JSON gives it: `Date`s for ISO strings, also in a list. */
export function revived(value: unknown, shape: PropertyShape): unknown {
  if (converts(shape)) return value
  const isList = shape.widget === 'List'
  const options = (isList ? (shape.options.itemField ?? {}) : shape.options) as FieldSettings
  const widget = isList ? (options.widget ?? PLAIN_WIDGETS.get(shape.type)?.widget) : shape.widget
  // A copy needs no kind to be imported, unless it is the user's own.
  const { revive } = ownKindIn(options) ? kindFor(widget, options) : ((kinds.get(widget) ?? {}) as Kind)
  if (!revive || (isList && !Array.isArray(value))) return value
  return isList ? (value as unknown[]).map((item) => revive(item, options)) : revive(value, options)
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
    const held = revived(readQuietly(original, name), shape)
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
  if (ownKindIn(options) ?? ownKindIn((options.itemField ?? {}) as WidgetOptions)) return false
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
