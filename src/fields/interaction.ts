// What the person at the form has done with a field, and so which of its messages they see.
import { effectScope } from 'vue'
import type { ValidationStatus } from '../../decorators/binding.js'
import { batch, observe, tell, track, trigger } from '../reactivity.js'
import { sameValue } from '../values.js'
import { features } from './features.js'
import type { FieldNode } from './node.js'
import { historyOf } from './tree.js'

/** Whether the person has got far enough with the field to be told about it. */
export const isRevealed = (node: FieldNode): boolean => (track(node.display), !!node.interaction?.revealed)

function note(node: FieldNode, changes: FieldNode['interaction']): void {
  Object.assign((node.interaction ??= {}), changes)
  trigger(node.display)
  watchStatus(node)
}

export const reveal = (node: FieldNode): void => note(node, { touched: true, revealed: true })

export function blur(node: FieldNode): void {
  const { face, form } = node
  historyOf(node).endRun()
  if (form.options.showErrors === 'commit') return note(node, { touched: true })
  // Passing through an empty, optional field is no reason for an error the moment that it becomes required.
  note(node, { touched: true, revealed: !face.empty || face.errors.length + face.warnings.length > 0 })
}

export function revealAfterEdit(node: FieldNode): void {
  const { interaction, form } = node
  const { showErrors } = form.options
  watchStatus(node)
  if (
    !interaction?.revealed &&
    (form.attempted || showErrors === 'input' || (interaction?.touched && showErrors !== 'commit'))
  )
    note(node, { revealed: true })
}

export function untouch({ interaction, display }: FieldNode): void {
  if (!interaction?.touched && !interaction?.revealed) return
  interaction.touched = interaction.revealed = false
  trigger(display)
}

/** Opens the dialogs and sections that hide the field. */
export function uncover(node: FieldNode): void {
  if (node.owner) uncover(node.owner)
  node.owner?.dialog?.open()
  features.sections?.(node.face)
  node.onUncover?.()
}

/** Asks for focus. A field with a dialog of its own leaves that shut. */
export function focusOutside(node: FieldNode): void {
  batch(() => {
    uncover(node)
    node.form.focusTarget = node.face
    trigger(node.display)
  })
}

/** From the first edit, blur or failed commit, a `validationStatusHandler` hears of each change in the messages. */
function watchStatus(node: FieldNode): void {
  const { binding } = node
  if (!binding?.validationStatusHandler || node.interaction?.stopStatus) return
  const read = (): ValidationStatus => {
    const { path, errors, warnings } = node.face
    return { path, valid: !errors.length, errors, warnings }
  }
  const report = (status: ValidationStatus) => binding.validationStatusHandler!(status)
  ;(node.interaction ??= {}).stopStatus = effectScope(true).run(() => observe(read, sameValue, report))
  tell(() => report(read()))
}
