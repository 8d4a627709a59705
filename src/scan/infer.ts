import type { Converter } from '../../decorators/binding.js'
import type { Declaration } from '../../decorators/declarations.js'
import type { Class, WidgetOptions } from '../../decorators/options.js'
import { blankInstance, classOf, isClass, readQuietly } from '../classes.js'
import { impliedByAll } from './implied-widgets.js'
import { PLAIN_WIDGETS, type Implied } from './inference.js'
import { transformerType } from './property-type.js'
import { rulesOf } from './rules.js'
import { designType, scan } from './scan.js'

/** What a class says about the value of one property. */
interface Evidence {
  readonly ruled: Implied | null | undefined
  /** The class of the value or, in a collection, of its members. */
  readonly type: Class | undefined
  /** `Array`, `Set` or `Map`; false for a single value; undefined where only a value can tell. */
  readonly collection: unknown
  readonly each: boolean
  readonly nested: boolean
  readonly initial: unknown
}

/** Past this many choices, checkboxes give way to a list that can be searched. */
const MOST_CHECKBOXES = 12

const cache = new WeakMap<Class, { blank: object; all: Map<string, Evidence> }>()

const isCollection = (type: unknown) => type === Array || type === Set || type === Map

function evidenceOf(owner: Class, name: string): Evidence {
  let known = cache.get(owner)
  if (!known) cache.set(owner, (known = { blank: blankInstance(owner), all: new Map() }))
  let evidence = known.all.get(name)
  if (!evidence) known.all.set(name, (evidence = gather(owner, name, readQuietly(known.blank, name))))
  return evidence
}

function gather(owner: Class, name: string, initial: unknown): Evidence {
  const { checks = [], nested } = rulesOf(owner).get(name) ?? {}
  const ruled = impliedByAll(checks)
  const design = designType(owner, name)
  // The rules come first: they are the judge, and asking class-transformer runs the property's transforms.
  const types = [ruled ? undefined : transformerType(owner, name), design]
  const has = (pattern: RegExp) => checks.some((rule) => !rule.each && pattern.test(rule.name ?? ''))
  const each = !!nested?.each || checks.some((rule) => rule.each)
  const single = design || has(/^is(NotEmpty)?Object$/) || (ruled && !each)
  return {
    ruled,
    type: types.find((type) => type && !isCollection(type)),
    collection:
      types.find(isCollection) ?? (has(/^(isArray$|array[A-Z])/) ? Array : single ? false : undefined),
    each,
    nested: !!nested,
    initial,
  }
}

/** Whether a loaded value can tell more about a property than its class does. */
export function dependsOnValue(owner: Class, name: string): boolean {
  const { ruled, type, collection, initial } = evidenceOf(owner, name)
  const unknown = collection === undefined || !(ruled || type)
  return unknown && (initial == null || (Array.isArray(initial) && !(ruled || type)))
}

/** The widget for a property that has no widget decorator, if its type leaves no doubt. */
export function inferWidget(
  owner: Class,
  name: string,
  { binding }: Declaration,
  given?: Class,
  loaded?: unknown,
): Implied | undefined {
  const evidence = evidenceOf(owner, name)
  const { ruled, initial, each, nested } = evidence
  const sample = loaded ?? initial
  if (binding?.converter) return byConverter(binding.converter, sample)
  if (ruled === null && !given) return undefined
  const collection =
    evidence.collection ?? (sample == null ? each && Array : isCollection(classOf(sample)) && classOf(sample))
  const type = given ?? evidence.type ?? (collection ? memberClass(sample) : classOf(sample))
  const plain = (given && given !== ruled?.type ? undefined : ruled) ?? PLAIN_WIDGETS.get(type)
  if (collection === Map) return undefined
  const items = collection && plain?.options?.items
  if (items) {
    const count = Array.isArray(items) ? items.length : Object.keys(items).filter((key) => isNaN(+key)).length
    const widget = count > MOST_CHECKBOXES ? 'MultiSelectComboBox' : 'CheckboxGroup'
    return { widget, options: collection === Set ? { items, as: 'set' } : { items } }
  }
  if (collection === Set) return undefined
  if (plain && collection) {
    const options: WidgetOptions = { itemField: { widget: plain.widget, ...plain.options } }
    return { widget: 'List', type: plain.type, options }
  }
  if (plain)
    return plain.widget === 'TextField' && /password$/i.test(name)
      ? { ...plain, widget: 'PasswordField' }
      : plain
  // Any other class may be a value, such as a decimal or an id, whose insides are not for editing.
  const isModel = type && !isCollection(type) && (nested || given || rulesOf(type).size || scan(type).length)
  return isModel ? { widget: collection ? 'List' : 'CustomField', type } : undefined
}

function memberClass(sample: unknown): Class | undefined {
  const classes = new Set(Array.isArray(sample) ? sample.map(classOf) : [])
  return classes.size === 1 ? [...classes][0] : undefined
}

/** The input holds what the converter makes of the value, which may be of another type. */
function byConverter(given: object, sample: unknown): Implied | undefined {
  const converter = (isClass(given) ? blankInstance(given as Class) : given) as Converter
  try {
    const shown = (converter.toPresentation as (value: unknown) => unknown)(sample)
    const implied = PLAIN_WIDGETS.get(classOf(shown))
    return implied && { ...implied, type: classOf(sample) }
  } catch {
    return undefined
  }
}
