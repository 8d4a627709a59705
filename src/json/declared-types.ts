import type { ListOptions } from '../../decorators/list.js'
import type { Class, WidgetOptions } from '../../decorators/options.js'
import { kindFor } from '../access/model.js'
import { classOf, readQuietly, type Bean } from '../classes.js'
import { decimalDigits } from '../convert/decimal-digits.js'
import { reviveDate } from '../convert/stored-date.js'
import { transformerType } from '../scan/property-type.js'
import { subtypesOf } from '../scan/subtypes.js'
import { isPlain } from '../values.js'
import { ExactNumber } from './json-text.js'
import { factsOf, ownKindAt } from './model-facts.js'
import { perProperty } from './per-property.js'
import { toPlain, WireObject, type Wire } from './wire.js'

type Instantiate = (type: Class, json: unknown, wire?: Wire) => object

const BUILT_IN = new Set<unknown>([Object, Array, Set, Map, String, Number, Boolean, BigInt, Date, Blob])

const isModelClass = (type: Class | undefined): type is Class =>
  !!type && !BUILT_IN.has(type) && !(type.prototype instanceof Blob)

/** The class of the objects that a property holds, alone or in a collection. */
export const classAt = perProperty((owner, name): Class | undefined =>
  [factsOf(owner).shapes.get(name)?.type ?? transformerType(owner, name)].find(isModelClass),
)

const subtypesAt = perProperty((owner, name) => {
  const base = classAt(owner, name)
  return base ? subtypesOf(owner, name, base) : []
})

/** The class for one of those objects, by its discriminator if it has one. */
export const classFor = (owner: Class, name: string, json: Bean): Class | undefined =>
  subtypesAt(owner, name).find((subtype) => json[subtype.property] === subtype.name)?.type ??
  classAt(owner, name)

/** A value that class-transformer has read, in the type that our decorators or the property's default give it. */
export function asDeclared(
  owner: Class,
  name: string,
  value: unknown,
  wire: Wire,
  instantiate: Instantiate,
): unknown {
  const { shapes, blank } = factsOf(owner)
  const shape = shapes.get(name)
  const initial = classOf(readQuietly(blank, name)) as unknown
  const declared = shape?.type as unknown
  // With a converter, the widget edits another type than the property holds.
  const converts = shape?.binding?.converter ?? shape?.binding?.postValidationConverter
  const own = converts ? undefined : shape
  const options = (own?.widget === 'List' ? own.options.itemField : own?.options) as WidgetOptions | undefined
  const widget = own?.widget === 'List' ? options?.widget : own?.widget
  const kind = kindFor(widget as string | undefined, options ?? {})
  const defined = ownKindAt(owner, name)
  if (defined?.fromJson) {
    const json = toPlain(wire)
    const read = (item: unknown) => (item == null ? item : defined.fromJson!(item as never))
    return own?.widget === 'List' && Array.isArray(json) ? json.map(read) : read(json)
  }
  const subclasses = Object.values((own?.options as ListOptions<Bean> | undefined)?.types?.() ?? {})

  function one(item: unknown, source?: Wire): unknown {
    const type = shape?.type
    if (isPlain(item) && (isModelClass(type) || subclasses.length))
      return instantiate(likeliest(subclasses, item) ?? type ?? Object, item, source)
    if (typeof item !== 'string' && typeof item !== 'number') return item
    const text = source instanceof ExactNumber && source.value === item ? source.text : String(item)
    if (kind.revive && options?.as !== 'string') return kind.revive(item, options ?? {})
    if (declared === Date && !widget) return reviveDate(item)
    if (options?.as === 'bigint' || declared === BigInt || initial === BigInt)
      return /^-?\d+$/.test(text) ? BigInt(text) : item
    if (kind.numeric === 'exact' && typeof item === 'number') return decimalDigits(text) ?? item
    if (kind.numeric === 'float' && source instanceof ExactNumber && source.value === item) return +item
    return (isModelClass(type) && valueOfClass(type, item)) || item
  }

  const isCollection = (type: unknown) => declared === type || initial === type
  // PHP writes an empty object so.
  if (Array.isArray(value) && !value.length && kind.field && own?.widget === widget) return one({})
  if (Array.isArray(value)) {
    const items = value.map((item, i) => one(item, Array.isArray(wire) ? wire[i] : undefined))
    if (own?.options.as === 'set' || isCollection(Set)) return new Set(items)
    return items.every((item, i) => item === value[i]) ? value : items
  }
  if (!isCollection(Map) || value instanceof Map || !(wire instanceof WireObject)) return one(value, wire)
  // Without the compiler's metadata, class-transformer takes a Map's `@Type` for the class of the whole.
  const member = classAt(owner, name)
  const entries = Object.entries((isPlain(value) ? value : toPlain(wire)) as Bean)
  return new Map(
    entries.map(([key, item]) => [
      key,
      member && isPlain(item) ? instantiate(member, item, wire.get(key)) : item,
    ]),
  )
}

/** With no discriminator, the class that has most of the JSON's keys, and its constants. Undefined for a tie. */
function likeliest(classes: readonly Class[], json: Bean): Class | undefined {
  const scores = classes.map((type) => {
    const { renamed, shapes, blank } = factsOf(type)
    const isConstant = (name: string, value: unknown) =>
      !shapes.has(name) && readQuietly(blank, name) === value
    const points = ([key, value]: [string, unknown]) =>
      !renamed.has(key) ? 0 : isConstant(renamed.get(key)!, value) ? 2 : 1
    // Of a base class and a subclass that fit equally, the base has fewer properties to spare.
    return Object.entries(json).reduce((sum, entry) => sum + points(entry), 0) - renamed.size / 1000
  })
  const best = Math.max(...scores)
  return best > 0 && scores.indexOf(best) === scores.lastIndexOf(best)
    ? classes[scores.indexOf(best)]
    : undefined
}

/** The decimal, day or the like that a text stands for. It counts only if its `toJSON()` says the same again. */
function valueOfClass(type: Class, json: string | number): object | undefined {
  if (typeof (type.prototype as Bean).toJSON !== 'function') return undefined
  const statics = type as unknown as Record<string, (json: unknown) => unknown>
  const makers = ['fromJSON', 'fromISO', 'from'].map((name) => () => statics[name]!(json))
  for (const make of [...makers, () => Reflect.construct(type, [json])]) {
    try {
      const value = make() as { toJSON(): unknown }
      if (value instanceof type && meansTheSame(value.toJSON(), json)) return value
    } catch {
      // The class has no such way to make one.
    }
  }
}

/** Whether two texts or numbers spell one number, or one instant. */
export function meansTheSame(a: unknown, b: unknown): boolean {
  const [x, y] = [String(a), String(b)]
  if (x === y) return true
  if (decimalDigits(x) && decimalDigits(y)) return Number(x) === Number(y)
  return /^\d{4}-/.test(x) && /^\d{4}-/.test(y) && Date.parse(x) === Date.parse(y)
}
