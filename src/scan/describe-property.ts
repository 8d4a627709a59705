import type { Declaration } from '../../decorators/declarations.js'
import type { Class, WidgetOptions } from '../../decorators/options.js'
import type { BindingInfo } from './binding-info.js'
import { inference } from './inference.js'
import { declarationsOf, scan, toInfo, typeOption } from './scan.js'
import type { PropertyOptions } from './selection.js'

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
