import type { Class } from '../../decorators/options.js'
import { accessorsOf, blankInstance, type Bean } from '../scan/classes.js'
import { shapeOf, type PropertyShape } from '../scan/model-shape.js'
import { exposedName } from './transformer.js'

/** What reading and writing JSON need to know of a class. */
export interface ModelFacts {
  readonly shapes: ReadonlyMap<string, PropertyShape>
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
    facts = {
      shapes,
      blank,
      renamed: new Map(names.map((name) => [exposedName(type, name), name])),
      isComputed: (name) => accessors.has(name) && !accessors.get(name)!.set,
    }
    known.set(type, facts)
  }
  return facts
}
