import type { Class, WidgetOptions } from '../../decorators/options.js'
import { ownKindIn } from '../../decorators/value-kind.js'
import { kindFor } from '../access/model.js'
import { accessorsOf, blankInstance, type Bean } from '../classes.js'
import { shapeOf, type PropertyShape } from '../scan/model-shape.js'
import { rulesOf } from '../scan/rules.js'
import { scan } from '../scan/scan.js'
import type { ValueKind } from '../../decorators/value-kind.js'
import { exposedName } from './transformer.js'

/** What reading and writing JSON need to know of a class. */
export interface ModelFacts {
  readonly shapes: ReadonlyMap<string, PropertyShape>
  /** The properties that a form can edit. */
  readonly editable: readonly string[]
  /** An instance with the class's defaults. */
  readonly blank: Bean
  /** The property for each key that `@Expose` has renamed. */
  readonly renamed: ReadonlyMap<string, string>
  /** Whether a property has a getter and no setter. */
  isComputed(name: string): boolean
}

const known = new WeakMap<Class, ModelFacts>()

export function factsOf(type: Class): ModelFacts {
  let facts = known.get(type)
  if (!facts) {
    const shapes = new Map(shapeOf(type).map((shape) => [shape.name, shape]))
    const blank = blankInstance(type) as Bean
    const accessors = accessorsOf(type.prototype as object)
    const names = [...shapes.keys(), ...Object.keys(blank), ...accessors.keys()]
    const isComputed = (name: string) => accessors.has(name) && !accessors.get(name)!.set
    // A decimal or a day has no form, though one could be inferred from its insides.
    const isValue = 'toJSON' in blank && !scan(type).length && !rulesOf(type).size
    facts = {
      shapes,
      editable: [...shapes.keys()].filter(
        (name) => !isValue && !isComputed(name) && !shapes.get(name)!.options.readOnly,
      ),
      blank,
      renamed: new Map(names.map((name) => [exposedName(type, name), name])),
      isComputed,
    }
    known.set(type, facts)
  }
  return facts
}

/** The kind of a property's value. */
export function kindAt(type: Class, name: string): ReturnType<typeof kindFor> {
  const shape = factsOf(type).shapes.get(name)
  return shape ? kindFor(shape.widget, shape.options) : {}
}

/** What `defineWidget` was told about the values of a property, or about the items of a list. */
export function ownKindAt(type: Class, name: string): ValueKind | undefined {
  const { options = {}, binding } = factsOf(type).shapes.get(name) ?? {}
  if (binding?.converter ?? binding?.postValidationConverter) return undefined
  return ownKindIn(options) ?? ownKindIn((options.itemField ?? {}) as WidgetOptions)
}
