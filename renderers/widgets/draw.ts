import type { VNode } from 'vue'
import { InvalidValueError } from '../../src/errors.js'
import type { Field } from '../../src/fields/field.js'

/** Draws a field inside the field's own component. Unlike a component it costs no second instance, and can hold no state. */
export type Draw = (field: Field, id: string, inLayout: boolean) => VNode

/** Hands an input's value to its field. If the field refuses it, as with `invalidAllowed` off, `undo` runs. */
export function offer(field: Field, give: () => void, undo: () => void): void {
  if (field.readOnly) return undo()
  try {
    give()
  } catch (error) {
    if (!(error instanceof InvalidValueError)) throw error
    undo()
  }
}
