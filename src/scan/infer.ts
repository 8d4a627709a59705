import type { Class } from '../../decorators/options.js'
import type { BindingInfo } from './binding-info.js'
import { classOf } from './classes.js'
import { designType, transformerType } from './property-type.js'
import { scan } from './scan.js'

const WIDGETS = new Map<unknown, string>([
  [String, 'TextField'],
  [Number, 'NumberField'],
  [BigInt, 'IntegerField'],
  [Boolean, 'CheckBox'],
  [Date, 'DatePicker'],
])

/** The field for a property that has no widget decorator, if its type leaves no doubt. */
export function inferInfo(owner: Class, name: string, sample: unknown): BindingInfo | undefined {
  const type = transformerType(owner, name) ?? designType(owner, name) ?? classOf(sample)
  const widget = WIDGETS.get(type) ?? (type && scan(type).length ? 'CustomField' : undefined)
  return widget ? Object.freeze({ owner, name, widget, type, options: {} }) : undefined
}
