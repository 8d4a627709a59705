import type { Class } from '../../decorators/options.js'
import type { BindingInfo } from './binding-info.js'
import { inferWidget } from './infer.js'
import { propertyNames } from './property-names.js'
import { rulesOf } from './rules.js'
import { declarationsOf, scan } from './scan.js'

/** What a copy needs to know about a property. */
export type PropertyShape = Pick<BindingInfo, 'name' | 'widget' | 'type' | 'options' | 'binding'>

const cache = new WeakMap<Class, readonly PropertyShape[]>()

/** The properties of a class whose type is known, whether or not a given form has fields for them. */
export function shapeOf(owner: Class): readonly PropertyShape[] {
  let shape = cache.get(owner)
  if (!shape) {
    const scanned = scan(owner)
    const declarations = declarationsOf(owner)
    const names = scanned.length
      ? new Set([...rulesOf(owner).keys(), ...declarations.keys()])
      : propertyNames(owner)
    const inferred = [...names].flatMap((name) => {
      const declared = declarations.get(name) ?? {}
      const implied = !declared.widget && !declared.provider && inferWidget(owner, name, declared)
      if (!implied) return []
      const { widget, type, options = {} } = implied
      return { name, widget, options, type: type as Class | undefined, binding: declared.binding }
    })
    cache.set(owner, (shape = [...scanned, ...inferred]))
  }
  return shape
}
