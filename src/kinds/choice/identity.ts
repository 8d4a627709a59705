import { toRaw } from 'vue'
import type { WidgetOptions } from '../../../decorators/options.js'
import { callQuietly, isObject } from '../../classes.js'
import { textOf } from '../../convert/text-of.js'
import type { InputNode } from '../../fields/kind.js'
import { converts } from '../../fields/value/entry.js'
import { isBlank, isPlain, sameValue } from '../../values.js'

/** What tells one of the property's values from another. */
const keyOf = ({ itemKey, itemValue }: WidgetOptions, value: unknown): unknown =>
  itemKey && !itemValue && isObject(value) ? (itemKey(value) ?? value) : value

/** The chosen values that an input stands for. */
export function valuesIn(input: unknown, many: boolean): readonly unknown[] {
  if (isBlank(input)) return []
  return many && (Array.isArray(input) || input instanceof Set) ? [...(input as Iterable<unknown>)] : [input]
}

/** Equal for equal keys, and seldom for others. */
function fingerprint(key: unknown): unknown {
  if (!isObject(key)) return key
  if (key instanceof Date) return +key
  if (typeof key.toJSON === 'function' && typeof key.equals !== 'function')
    return textOf([callQuietly(key, 'toJSON')].flat())
  const compares = typeof key.equals === 'function' || key instanceof Set
  const print = compares ? key.constructor : toRaw(key)
  if (isPlain(key) || Array.isArray(key))
    return Object.values(key)
      .map((part) => (isObject(part) ? '' : String(part)))
      .sort()
      .join()
  return print
}

/** A map from chosen values, in which an equal copy finds the same entry without a scan of all the others. */
export class ChoiceMap<T> {
  readonly #buckets = new Map<unknown, [key: unknown, entry: T][]>()

  constructor(private readonly options: WidgetOptions) {}

  get(value: unknown): T | undefined {
    const key = keyOf(this.options, value)
    return this.#buckets.get(fingerprint(key))?.find(([other]) => sameValue(key, other))?.[1]
  }

  set(value: unknown, entry: T): void {
    const key = keyOf(this.options, value)
    const print = fingerprint(key)
    const others = this.#buckets.get(print)?.filter(([other]) => !sameValue(key, other)) ?? []
    this.#buckets.set(print, [...others, [key, entry]])
  }
}

/** A quick test for being one of `values`. */
export function among(options: WidgetOptions, values: readonly unknown[]): (value: unknown) => boolean {
  const map = new ChoiceMap<true>(options)
  for (const value of values) map.set(value, true)
  return (value) => !!map.get(value)
}

/** Whether two of a field's values hold the same choices. */
export function sameChoices(a: unknown, b: unknown, node: InputNode): boolean {
  const { options, kind } = node
  // Behind a converter, the model holds something other than items.
  if (!isObject(a) || !isObject(b) || converts(node)) return sameValue(a, b)
  const left = valuesIn(a, kind.picks === 'many')
  const right = valuesIn(b, kind.picks === 'many')
  if (left.length !== right.length) return false
  if (a instanceof Set || b instanceof Set)
    return left.every(among(options, right)) && right.every(among(options, left))
  return left.every((value, i) => sameValue(keyOf(options, value), keyOf(options, right[i])))
}

/** The input that holds `values`. Loaded ones keep their place and instance, so that off and on again is no edit. */
export function inputFor(node: InputNode, values: readonly unknown[]): unknown {
  const { options, kind } = node
  const loaded = valuesIn(node.loadedInput, kind.picks === 'many')
  const all = loaded.filter(among(options, values))
  const taken = new ChoiceMap<true>(options)
  for (const value of all) taken.set(value, true)
  for (const value of values) {
    if (!taken.get(value)) all.push(value)
    taken.set(value, true)
  }
  if (kind.picks !== 'many') return all[0] ?? null
  return kind.blank!(node) instanceof Set ? new Set(all) : all
}
