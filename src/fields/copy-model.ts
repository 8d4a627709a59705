import { toRaw } from 'vue'
import type { Class } from '../../decorators/options.js'
import { classOf } from '../scan/classes.js'
import { scan } from '../scan/scan.js'
import { copyContainer, isObject } from '../values.js'
import { detach, setOnCopy, shallowCopy, type Copies } from './snapshot.js'

/** A detached copy of a model object that has no fields built, made from what the scan knows of its class. */
export function copyModel(value: unknown, declared: Class | undefined, copies: Copies, depth = 0): unknown {
  const original = toRaw(value)
  if (!isObject(original) || depth > 100) return original
  if (copies.has(original)) return copies.get(original)
  if (Array.isArray(original)) return original.map((item) => copyModel(item, declared, copies, depth + 1))
  const type = classOf(original) ?? declared
  if (!type || original instanceof Date) return detach(original, copies)
  const copy = shallowCopy(original, type)
  copies.set(original, copy)
  const scanned = new Set<string>()
  for (const { name, widget, type: inner } of scan(type)) {
    scanned.add(name)
    const held = original[name]
    if (!isObject(held)) continue
    const nested = widget === 'CustomField' || widget === 'List'
    setOnCopy(copy, original, name, nested ? copyModel(held, inner, copies, depth + 1) : copyContainer(held))
  }
  for (const key of Object.keys(copy)) {
    if (!scanned.has(key) && isObject(copy[key])) Reflect.set(copy, key, detach(copy[key], copies))
  }
  return copy
}
