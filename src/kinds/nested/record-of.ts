import { toRaw } from 'vue'
import type { Class } from '../../../decorators/options.js'
import { accessorsOf, classOf, defineOwn, isObject, readQuietly, type Bean } from '../../classes.js'
import type { FieldNode } from '../../fields/node.js'
import { isBacking } from '../../objects/copy.js'
import { shapeOf } from '../../scan/model-shape.js'
import { copyContainer } from '../../values.js'
import { revived } from './copy-model.js'

/**
 * What an object below `node` holds now, as plain data for `sameData`. It outlasts changes in place, sees
 * `#private` state through its accessors, and leaves out references back to the objects above.
 */
export function recordOf(value: unknown, type: Class | undefined, node: FieldNode): unknown {
  const trail = new Set<unknown>()
  for (let above = node.parent; above; above = above.owner?.parent) trail.add(toRaw(above.target))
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
    const held = shape ? revived(readQuietly(object, name), shape) : readQuietly(object, name)
    if (shape?.widget === 'CustomField' || shape?.widget === 'List')
      defineOwn(data, name, record(held, shape.type === Array ? undefined : shape.type, trail))
    else if (!trail.has(toRaw(held))) defineOwn(data, name, copyContainer(held))
  }
  trail.delete(object)
  // One that shows nothing of its state equals only itself.
  return Object.keys(data).length ? data : object
}
