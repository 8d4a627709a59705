import type { AbstractField } from '../fields/abstract-field.js'
import type { FormContext } from '../fields/form-context.js'
import { batch } from '../reactivity.js'
import type { History } from './history.js'
import { writeThrough } from './write-through.js'

export type Direction = 'undo' | 'redo'

/** An open dialog has a history of its own, so undo never reaches behind it. */
export const currentHistory = ({ openDialogs, history }: FormContext): History =>
  openDialogs.at(-1)?.held?.history ?? history

/** Undoes or redoes one step. Returns the field whose edit began it. */
export function move(context: FormContext, direction: Direction): AbstractField | undefined {
  return batch(() => {
    const [edited] = currentHistory(context)[direction]()?.keys() ?? []
    if (edited) writeThrough(edited)
    return edited
  })
}

/** Moves focus as near to a field as it gets without opening a dialog, which would hide the rest of the history. */
export function pointAt(field: AbstractField): void {
  let target = field
  for (let at: AbstractField | undefined = field; at; at = at.parent?.owner) {
    if (!at.visible) return
    if ((at.dialog && !at.dialog.isOpen) || (at !== field && !at.holdsInner)) target = at
  }
  target.focusOutside()
}
