// What tables and imports do with a form's history.
import type { AbstractField } from '../fields/abstract-field.js'
import { change, edit, revert } from '../fields/edit.js'
import { nodeOf } from '../fields/node-of.js'
import { historyOf, isWithin } from '../fields/tree.js'
import { batch } from '../reactivity.js'
import { NONE } from '../values.js'

/** Makes all the edits in `action` one step to undo. It leaves no step if `action` returns false. */
export function asOneStep(field: AbstractField, action: () => unknown): void {
  const history = historyOf(nodeOf(field))
  let edited: unknown
  batch(() => {
    change(nodeOf(field), () => (edited = action()))
    if (edited === false) history.retract(history.last, revert)
  })
}

/** Returns a function that takes back what is done in a field from now on, with all that follows from it. */
export function checkpoint(field: AbstractField): () => void {
  const node = nodeOf(field)
  const history = historyOf(node)
  const [mark, state] = [history.last, node.capture()]
  const isOwn = () => [...(history.last?.keys() ?? NONE)].some((edited) => isWithin(edited, node))
  history.endRun()
  return () =>
    batch(() => {
      while (history.last !== mark && isOwn()) history.retract(history.last, revert)
      // Some other edit came in between, and must stay.
      if (history.last && history.last !== mark) edit(node, () => node.restore(state))
      node.form.writeThrough?.(node)
    })
}
