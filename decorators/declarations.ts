import { defineMetadata, ownMetadata } from './metadata.js'
import type { Class, WidgetOptions } from './options.js'

/** What a widget's definition adds to the options of one use of it. */
export interface WidgetPreset {
  /** The options that were not given, so that a `@FieldDefault` wins over them. */
  readonly defaulted: readonly string[]
  /** The options that its component gets as props. */
  readonly props?: readonly string[]
}

/**
 * What the decorators of one class say about one property. A subclass overrides entry by entry.
 * Each other decorator's file adds its own entry.
 */
export interface Declaration {
  widget?: {
    readonly name: string
    readonly options: Readonly<WidgetOptions>
    readonly preset?: WidgetPreset
  }
  /** The `@ProvidesField` method that makes the field. */
  provider?: { readonly method: string; readonly isStatic: boolean }
  /** Entries given twice in one class. The scan reports them, so that importing a model never throws. */
  repeated?: readonly string[]
}

const DECLARATIONS = Symbol.for('fieldwright.declarations')
const SUBCLASSES = Symbol.for('fieldwright.subclasses')

/** A class's own declarations, in the order written. */
export function ownDeclarations(prototype: object): Map<string, Declaration> | undefined {
  return ownMetadata<Map<string, Declaration>>(DECLARATIONS, prototype)
}

export const decoratedSubclasses = (base: Class): readonly Class[] =>
  ownMetadata<Class[]>(SUBCLASSES, base) ?? []

export function declare<K extends keyof Declaration>(
  prototype: object,
  property: string,
  entry: K,
  value: Declaration[K],
): void {
  let all = ownDeclarations(prototype)
  if (!all) {
    defineMetadata(DECLARATIONS, (all = new Map<string, Declaration>()), prototype)
    const type = prototype.constructor as Class
    for (
      let base = Object.getPrototypeOf(type) as Class;
      base.prototype;
      base = Object.getPrototypeOf(base) as Class
    ) {
      defineMetadata(SUBCLASSES, [...decoratedSubclasses(base), type], base)
    }
  }
  let declaration = all.get(property)
  if (!declaration) all.set(property, (declaration = {}))
  if (declaration[entry]) declaration.repeated = [...(declaration.repeated ?? []), entry]
  declaration[entry] = Object.freeze(value) as Declaration[K]
}

/** Standard decorators get a context object where legacy ones get the member's name. */
export function memberName(key: unknown): string {
  if (typeof key === 'string') return key
  throw new TypeError(
    typeof key === 'object'
      ? 'Fieldwright decorators need "experimentalDecorators": true in the tsconfig file that compiles your models.'
      : 'Fieldwright decorators go on a property that has a plain name.',
  )
}

/** A decorator that records one entry on an instance property. */
export function recorder<K extends keyof Declaration>(entry: K, value: Declaration[K]) {
  return (target: object, key: unknown): void => {
    const name = memberName(key)
    if (typeof target === 'function') {
      throw new TypeError(`${target.name}.${name} is static. Only instance properties can have a field.`)
    }
    declare(target, name, entry, value)
  }
}

/** For a decorator that works bare (`@X`) and called (`@X(options)`). */
export function bareOrCalled<O>(create: (options?: O) => (target: object, key: unknown) => void) {
  return (first?: unknown, key?: unknown) =>
    key === undefined ? create(first as O) : create()(first as object, key)
}
