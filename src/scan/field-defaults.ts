import { ownFieldDefaults } from '../../decorators/field-default.js'
import type { Class, WidgetOptions } from '../../decorators/options.js'
import { mistake } from '../errors.js'
import type { BindingInfo } from './binding-info.js'
import { chainOf, type Bean } from '../classes.js'
import { frozenMap } from './frozen-map.js'

declare const process: { env: { NODE_ENV?: string } }

/** One `@FieldBuilder.FieldDefault` method. */
export interface DefaultInfo {
  /** The class that declares the method. */
  readonly owner: Class
  readonly method: string
  /** Calls the method. A builder passes it the field's `FieldBuilderContext`. */
  value(context?: object): unknown
}

const cache = new WeakMap<Class, ReadonlyMap<string, DefaultInfo>>()

/** The defaults for fields that edit `type`, by option. The narrowest class wins. */
export function fieldDefaultsOf(type: Class): ReadonlyMap<string, DefaultInfo> {
  let defaults = cache.get(type)
  if (!defaults) cache.set(type, (defaults = frozenMap(chainOf(type).reverse().flatMap(declaredBy))))
  return defaults

  function declaredBy(at: object): [string, DefaultInfo][] {
    const owner = at as Class
    const methods = type as unknown as Record<string, (context?: object) => unknown>
    return ownFieldDefaults(owner).map(({ option, method, isStatic }, index, all) => {
      if (process.env.NODE_ENV !== 'production') {
        const at = `${owner.name}.${method}`
        if (!isStatic || typeof methods[method] !== 'function') throw mistake('defaultNotStatic', at, option)
        if (all.findIndex((other) => other.option === option) < index)
          throw mistake('defaultTwice', at, option)
      }
      return [
        option,
        Object.freeze({ owner, method, value: (context?: object) => methods[method]!(context) }),
      ]
    })
  }
}

/** A field's options: those given, else the defaults of the value's class, else those of the widget. */
export function withDefaults(
  binding: BindingInfo,
  defaults: ReadonlyMap<string, DefaultInfo> | undefined,
  context: () => object,
): Readonly<WidgetOptions> {
  // Not in the signature, which is published without the internal `preset`.
  const { options, preset } = binding
  if (!defaults?.size && !preset?.props?.length) return options
  const all: Bean = { ...options }
  defaults?.forEach((info, option) => {
    if (options[option] === undefined || preset?.defaulted.includes(option))
      all[option] = info.value(context())
  })
  const props = preset?.props?.filter((option) => all[option] !== undefined) ?? []
  if (props.length)
    all.attrs = {
      ...Object.fromEntries(props.map((option) => [option, all[option]])),
      ...(all.attrs as Bean),
    }
  return all
}
