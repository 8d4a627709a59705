import { toRaw } from 'vue'
import type { Class } from '../../../decorators/options.js'
import { accessorsOf, classOf, type Bean } from '../../classes.js'
import { shapeOf } from '../../scan/model-shape.js'
import { copyContainer, isObject } from '../../values.js'
import type { AbstractField } from '../abstract-field.js'
import { withDates } from './json-dates.js'
import { defineOwn, isBacking } from './snapshot.js'

/**
 * What an object below `field` holds now, as plain data for `sameData`. It outlasts changes in place, sees
 * `#private` state through its accessors, and leaves out references back to the objects above.
 */
export function recordOf(value: unknown, type: Class | undefined, field: AbstractField): unknown {
  const trail = new Set<unknown>()
  for (let above = field.parent; above; above = above.owner?.parent) trail.add(toRaw(above.target))
  return record(value, type, trail)
}

function record(value: unknown, declared: Class | undefined, trail: Set<unknown>): unknown {
  const object = toRaw(value)
  if (Array.isArray(object)) return object.map((item) => record(item, declared, trail))
  if (trail.has(object)) return undefined
  const type = classOf(object) ?? declared
  if (!isObject(object) || !type || object instanceof Date || trail.size > 200) return copyContainer(object)
  const accessors = accessorsOf(type.prototype as object)
  const shapes = new Map(shapeOf(type).map((shape) => [shape.name, shape]))
  const own = Object.keys(object).filter((name) => !accessors.size || !isBacking(name))
  const data: Bean = {}
  trail.add(object)
  for (const name of new Set([...own, ...shapes.keys(), ...accessors.keys()])) {
    if (accessors.has(name) && !accessors.get(name)!.set) continue
    const shape = shapes.get(name)
    const held = shape ? withDates(read(object, name), shape) : read(object, name)
    if (shape?.widget === 'CustomField' || shape?.widget === 'List')
      defineOwn(data, name, record(held, shape.type === Array ? undefined : shape.type, trail))
    else if (!trail.has(toRaw(held))) defineOwn(data, name, copyContainer(held))
  }
  trail.delete(object)
  // One that shows nothing of its state equals only itself.
  return Object.keys(data).length ? data : object
}

function read(object: Bean, name: string): unknown {
  try {
    return object[name]
  } catch {
    // Its field reports a getter that throws.
    return undefined
  }
}
