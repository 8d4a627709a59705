// `commit()`, `discard()` and the buffering modes of one field.
import { batch } from '../reactivity.js'
import { follow, load } from './buffer.js'
import { edit, remember } from './edit.js'
import { clearExternalErrors, failSource } from './external-errors.js'
import { untouch } from './interaction.js'
import type { FieldNode } from './node.js'
import type { FieldSettings } from './settings.js'
import { forEachBuilt } from './tree.js'
import { validateThen, ValidationPass } from './validation-pass.js'
import { writeField, writeThrough } from './write-through.js'

export function configure(node: FieldNode, options: FieldSettings): void {
  if (options.writeThrough) node.form.writesThrough = true
  node.settings = { ...node.settings, ...options }
  batch(() => node.reconfigured())
}

export async function commitField(node: FieldNode): Promise<void> {
  const { dialog } = node
  if (dialog?.held) (await dialog.trySubmit()).throwIfInvalid()
  if (dialog && node.parent) return
  batch(() => forEachBuilt(node, clearExternalErrors))
  await validateThen(
    (pass) => pass.alone(node),
    (pass) => {
      pass.reveal().throwIfInvalid()
      if (!node.owner) writeField(node)
    },
  )
}

export function discardField(node: FieldNode): void {
  let error: unknown
  const readAgain = () => {
    forEachBuilt(node, remember)
    load(node)
    error = node.external?.error
  }
  batch(() => {
    if (node.dialog?.held) return node.dialog.cancel()
    if (node.modified) edit(node, readAgain, 'revert')
    else readAgain()
    forEachBuilt(node, untouch)
    if (error) throw failSource(node, error, true)
  })
}

export function setReadThrough(node: FieldNode, readThrough: boolean): void {
  batch(() => {
    follow(node)
    configure(node, { readThrough })
    follow(node)
    if (readThrough && !node.modified && node.external?.error) throw node.external.error
  })
}

export function setWriteThrough(node: FieldNode, on: boolean): void {
  batch(() => {
    configure(node, { writeThrough: on })
    if (!on || !node.modified || node.owner) return
    // As a commit does, so that a write which failed before is tried again.
    forEachBuilt(node, clearExternalErrors)
    const pass = new ValidationPass().alone(node)
    pass.reveal().throwIfInvalid()
    if (pass.waits.length) writeThrough(node)
    else writeField(node)
  })
}
