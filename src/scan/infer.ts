import type { Class } from '../../decorators/options.js'
import type { BindingInfo } from './binding-info.js'
import { classOf } from './classes.js'
import { designType, transformerType } from './property-type.js'
import { rulesOf } from './rules.js'
import { scan } from './scan.js'

const WIDGETS = new Map<unknown, string>([
  [String, 'TextField'],
  [Number, 'NumberField'],
  [BigInt, 'IntegerField'],
  [Boolean, 'CheckBox'],
  [Date, 'DatePicker'],
])

const RULES = new Map<unknown, readonly [widget: string, type: unknown]>([
  ['isEmail', ['EmailField', String]],
  ['isInt', ['IntegerField', Number]],
  ['isString', ['TextField', String]],
  ['isNumber', ['NumberField', Number]],
  ['isBoolean', ['CheckBox', Boolean]],
  ['isDate', ['DatePicker', Date]],
])

/** The widget and the class that a property's rules imply. The narrowest rule wins. */
function byRules(owner: Class, name: string) {
  const checks = rulesOf(owner).get(name)?.checks ?? []
  for (const [rule, implied] of RULES) {
    if (checks.some((check) => check.name === rule && !check.each)) return implied
  }
}

/** The field for a property that has no widget decorator, if its type leaves no doubt. */
export function inferInfo(owner: Class, name: string, sample: unknown): BindingInfo | undefined {
  const [ruled, ruledType] = byRules(owner, name) ?? []
  const type =
    transformerType(owner, name) ??
    (ruledType as Class | undefined) ??
    designType(owner, name) ??
    classOf(sample)
  const widget =
    (type === ruledType ? ruled : undefined) ??
    WIDGETS.get(type) ??
    (type && scan(type).length ? 'CustomField' : undefined)
  return widget ? Object.freeze({ owner, name, widget, type, options: {} }) : undefined
}
