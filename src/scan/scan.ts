import { ownDeclarations, type Declaration } from '../../decorators/declarations.js'
import { kindNames } from '../../decorators/define-widget.js'
import { ownKindIn } from '../../decorators/value-kind.js'
import type { Class, WidgetOptions } from '../../decorators/options.js'
import { mistake } from '../errors.js'
import type { BindingInfo } from './binding-info.js'
import { checkDeclaration } from './check-declarations.js'
import { chainOf, isClass } from '../classes.js'
import { inference } from './inference.js'

const NO_OPTIONS = Object.freeze({})
const cache = new WeakMap<Class, readonly BindingInfo[]>()
const declarations = new WeakMap<Class, ReadonlyMap<string, Declaration>>()

/** The properties that a decorator gives a field, as declared, base class first. Scanned once per class. */
export function scan(type: Class): readonly BindingInfo[] {
  if (typeof type !== 'function') throw mistake('notAClass', type)
  let infos = cache.get(type)
  if (!infos) {
    const found: BindingInfo[] = []
    declarationsOf(type).forEach((declared, name) => {
      if (declared.widget || declared.provider) found.push(toInfo(type, name, declared))
    })
    cache.set(type, (infos = Object.freeze(found)))
  }
  return infos
}

/** What a class's decorators say about each property, inherited ones included. */
export function declarationsOf(type: Class): ReadonlyMap<string, Declaration> {
  const known = declarations.get(type)
  if (known) return known
  const merged = new Map<string, Declaration>()
  for (const prototype of chainOf(type.prototype as object).reverse()) {
    ownDeclarations(prototype)?.forEach((own, name) => {
      const inherited = merged.get(name)
      if (!inherited) return merged.set(name, own)
      // A widget and a providing method answer the same question, so either overrides both.
      const field = own.widget || own.provider ? { widget: undefined, provider: undefined } : undefined
      merged.set(name, { ...inherited, ...field, ...own })
    })
  }
  declarations.set(type, merged)
  return merged
}

/** Checks a declaration and freezes it. `inferred` holds the value's class, where inference has looked for it. */
export function toInfo(
  owner: Class,
  name: string,
  declared: Declaration,
  inferred?: Pick<BindingInfo, 'type'>,
): BindingInfo {
  checkDeclaration(owner, name, declared)
  const widget = declared.widget?.name
  const options = declared.widget?.options ?? NO_OPTIONS
  const info = {
    owner,
    name,
    widget,
    options,
    type: inferred ? inferred.type : valueType(owner, name, declared),
  }
  const preset = declared.widget?.preset
  if (preset) return Object.freeze({ ...declared, ...info, preset })
  // Most properties have a widget and nothing else, and a spread costs more than all the rest of their scan.
  return Object.freeze(widget && Object.keys(declared).length === 1 ? info : { ...declared, ...info })
}

function valueType(owner: Class, name: string, { widget, binding }: Declaration): Class | undefined {
  const named = widget && typeOption(owner, name, widget.options)
  if (named) return named
  const kind = widget && !binding && !ownKindIn(widget.options) && kindNames.get(widget.name)
  if (kind === 'text' && !widget!.options.implementation) return String
  // Asking class-transformer is slow, and only these may hold a class of the user's.
  const mayBeOwn = !kind || /^(object|list|choice|text)$/.test(kind)
  return (mayBeOwn ? inference.transformerType?.(owner, name) : undefined) ?? designType(owner, name)
}

/** The class that the `type` option names, if it is given. */
export function typeOption(owner: Class, name: string, { type: option }: WidgetOptions): Class | undefined {
  if (!option) return undefined
  const type: unknown = typeof option === 'function' && !isClass(option) && option()
  if (typeof type === 'function') return type as Class
  throw mistake('badType', `${owner.name}.${name}`)
}

/** The class that `emitDecoratorMetadata` recorded. It is `Object` for unions, and the enum itself for enums. */
export function designType(owner: Class, name: string): Class | undefined {
  const type: unknown = (Reflect as Partial<typeof Reflect>).getMetadata?.(
    'design:type',
    owner.prototype as object,
    name,
  )
  return typeof type === 'function' && type !== Object ? (type as Class) : undefined
}
