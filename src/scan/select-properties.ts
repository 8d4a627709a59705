import type { Class } from '../../decorators/options.js'
import { checkCodeArgument } from '../check-argument.js'
import { mistake } from '../errors.js'
import type { BindingInfo } from './binding-info.js'
import { describeProperty } from './describe-property.js'
import { dependsOnValue } from './infer.js'
import { propertyNames } from './property-names.js'
import { declarationsOf, scan } from './scan.js'
import type { FieldSelection, Peek, Properties } from './selection.js'

/** The fields of a class where some are inferred, or chosen by options. */
export function selectProperties(
  type: Class,
  infer: boolean,
  selection: FieldSelection,
  peek?: Peek,
): Properties {
  const { include, exclude = [], properties = {} } = selection
  for (const [option, names] of Object.entries({ include: include ?? [], exclude }))
    checkCodeArgument(Array.isArray(names), `"${option}"`, 'an array of property names', names)
  const declarations = declarationsOf(type)
  const named = new Set(include ?? Object.keys(properties))
  const scanned = new Map(scan(type).map((info) => [info.name, info]))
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
    else if (declarations.has(name)) {
      throw mistake('noWidget', `${type.name}.${name}`, Object.keys(declarations.get(name)!)[0]!, !!wanted)
    } else if (named.has(name) && !propertyNames(type).includes(name)) {
      throw mistake('noProperty', type.name, name)
    } else unknown.push(name)
    if (!own && !given?.widget && dependsOnValue(type, name)) open.push(name)
  }
  return { infos, unknown, open }
}
