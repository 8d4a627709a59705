import type { Declaration } from '../../decorators/declarations.js'
import type { Class, WidgetOptions } from '../../decorators/options.js'
import { missingImport, mistake } from '../errors.js'
import type { BindingInfo } from './binding-info.js'
import { checkArgument } from '../check-argument.js'
import { checkEnabledBy } from './check-declarations.js'
import { checkSections } from './check-sections.js'
import { inference } from './inference.js'
import { declarationsOf, scan, toInfo, typeOption } from './scan.js'
import type { FieldSelection, PropertyOptions } from './selection.js'

declare const process: { env: { NODE_ENV?: string } }

/** The fields of one class under one selection. */
export interface Properties {
  readonly infos: readonly BindingInfo[]
  /** The properties that have no field, because nothing tells their type. */
  readonly unknown: readonly string[]
  /** Those about which a loaded value may tell more. */
  readonly open: readonly string[]
}

type Peek = (name: string) => unknown

const decorated = new WeakMap<Class, Properties>()
const inferred = new WeakMap<Class, Properties>()

/** The decorated and inferred fields of a class, as declared. `peek` reads the loaded item, if there is one. */
export function propertiesOf(type: Class, selection: FieldSelection, peek?: Peek): Properties {
  const scanned = scan(type)
  const infer = selection.infer ?? !scanned.length
  if (peek || selection.include || selection.exclude || selection.properties)
    return select(type, infer, selection, peek)
  const cache = infer ? inferred : decorated
  let found = cache.get(type)
  if (!found) cache.set(type, (found = select(type, infer, selection)))
  return found
}

function select(type: Class, infer: boolean, selection: FieldSelection, peek?: Peek): Properties {
  const found = collect(type, infer, selection, peek)
  if (process.env.NODE_ENV !== 'production') {
    checkEnabledBy(found.infos)
    checkSections(found.infos)
  }
  return found
}

function collect(type: Class, infer: boolean, selection: FieldSelection, peek?: Peek): Properties {
  const { include, exclude = [], properties = {} } = selection
  for (const [option, names] of Object.entries({ include: include ?? [], exclude }))
    checkArgument(Array.isArray(names), `"${option}"`, 'an array of property names', names)
  const declarations = declarationsOf(type)
  const named = new Set(include ?? Object.keys(properties))
  const all = scan(type)
  // The usual class: a widget on each property, and nothing to select or infer.
  if (!infer && !include && !named.size && !exclude.length && declarations.size === all.length)
    return { infos: all, unknown: [], open: [] }
  const scanned = new Map(all.map((info) => [info.name, info]))
  const { propertyNames = () => [...declarations.keys()], dependsOnValue } = inference
  if (infer && !dependsOnValue && !include && !named.size)
    throw missingImport(`${type.name} needs inferred fields`, 'infer')
  const declaredOrder = () =>
    infer || named.size
      ? propertyNames(type).filter((name) => infer || named.has(name) || declarations.has(name))
      : declarations.keys()
  const infos: BindingInfo[] = []
  const unknown: string[] = []
  const open: string[] = []
  for (const name of include ? named : new Set([...declaredOrder(), ...named])) {
    if (exclude.includes(name)) continue
    const given = Object.hasOwn(properties, name) ? properties[name] : undefined
    const own = scanned.get(name)
    const wanted = own || infer || named.has(name)
    const info = own && !given ? own : wanted && describeProperty(type, name, given, peek?.(name))
    if (info) infos.push(info)
    else if (wanted && !dependsOnValue)
      throw missingImport(`${type.name}.${name} has no widget decorator`, 'infer')
    else if (declarations.has(name)) {
      throw mistake('noWidget', `${type.name}.${name}`, Object.keys(declarations.get(name)!)[0]!, !!wanted)
    } else if (named.has(name) && !propertyNames(type).includes(name)) {
      throw mistake('noProperty', type.name, name)
    } else unknown.push(name)
    if (!own && !given?.widget && dependsOnValue?.(type, name)) open.push(name)
  }
  return { infos, unknown, open }
}

/** One property's field: by the options given, then its decorators, then inference. */
export function describeProperty(
  owner: Class,
  name: string,
  given: PropertyOptions = {},
  loaded?: unknown,
): BindingInfo | undefined {
  const { widget: asked, order, colspan, section, ...options } = given
  const declared: Declaration = { ...declarationsOf(owner).get(name) }
  const layout = Object.entries({ label: options.label, order, colspan, section }).filter(
    ([, value]) => value !== undefined,
  )
  if (layout.length)
    declared.formLayout = Object.freeze({ ...declared.formLayout, ...Object.fromEntries(layout) })
  if (declared.provider && !asked) return toInfo(owner, name, declared)

  const own = declared.widget
  const type = typeOption(owner, name, options)
  const implied = own ? undefined : inference.inferWidget?.(owner, name, declared, type, loaded)
  const widget = asked ?? own?.name ?? choiceWidget(options, implied?.widget) ?? implied?.widget
  if (!widget) return undefined
  const preset = own?.name === widget ? own.preset : undefined
  declared.provider = undefined
  declared.widget = Object.freeze({
    name: widget,
    options: Object.freeze({ ...(own ?? implied)?.options, ...options }),
    preset: preset && { ...preset, defaulted: preset.defaulted.filter((option) => !(option in options)) },
  })
  return toInfo(owner, name, declared, implied && { type: type ?? (implied.type as Class | undefined) })
}

/** Choices given for a property that has no choice widget yet ask for one. */
function choiceWidget({ items, search }: WidgetOptions, implied = ''): string | undefined {
  if (!items && !search) return undefined
  const many = /^(List|CheckboxGroup|MultiSelectComboBox)$/.test(implied)
  if (search) return many ? 'MultiSelectComboBox' : 'ComboBox'
  return implied === 'List' ? 'CheckboxGroup' : many ? implied : 'Select'
}

/** What a property's decorators say, or else its rules and its type. */
export const describeAny = (owner: Class, name: string, loaded: unknown): BindingInfo | undefined =>
  scan(owner).find((info) => info.name === name) ?? describeProperty(owner, name, {}, loaded)
