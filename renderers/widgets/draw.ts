import type { VNode } from 'vue'
import { rulesOfField, stateOf } from '../../src/access/field.js'
import { InvalidValueError } from '../../src/errors.js'
import type { Field } from '../../src/fields/field.js'
import { isBlank } from '../../src/values.js'

/** Draws a field inside the field's own component. Unlike a component it costs no second instance, and can hold no state. */
export type Draw = (field: Field, id: string, inLayout: boolean) => VNode

/** Hands an input's value to its field. If the field refuses it, as with `invalidAllowed` off, `undo` runs. */
export function offer(field: Field, give: () => void, undo = () => {}): void {
  if (field.readOnly) return undo()
  try {
    give()
  } catch (error) {
    if (!(error instanceof InvalidValueError)) throw error
    undo()
  }
}

/** Whether to offer a way back to no value in a control that has none of its own. Only where null is expected. */
export const mayClear = (field: Field): boolean =>
  field.inputEnabled &&
  !field.readOnly &&
  !field.required &&
  !stateOf(field).nullable &&
  (!!rulesOfField(field)?.optional || isBlank(stateOf(field).loaded))

export const clear = (field: Field): void => offer(field, () => field.setText(''))

export const isDeleteKey = ({ key }: KeyboardEvent): boolean => key === 'Delete' || key === 'Backspace'
