// The entry point `fieldwright/write-through`: `field.commit()`, and the modes that are not buffered.
import { configure, follow } from '../fields/buffer.js'
import { clearExternalErrors } from '../fields/external-errors.js'
import { features } from '../fields/features.js'
import type { Container, FieldNode } from '../fields/node.js'
import { forEachBuilt } from '../fields/tree.js'
import { validateThen, ValidationPass } from '../fields/validation-pass.js'
import { batch, trigger } from '../reactivity.js'
import { writeField, writeThrough } from './write-through/write-field.js'

async function commit(node: FieldNode): Promise<void> {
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

function setReadThrough(node: FieldNode, readThrough: boolean): void {
  batch(() => {
    follow(node)
    configure(node, { readThrough })
    follow(node)
    if (readThrough && !node.modified && node.external?.error) throw node.external.error
  })
}

function setWriteThrough(node: FieldNode, on: boolean): void {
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

function setBuffered(container: Container, buffered: boolean): void {
  batch(() => {
    for (const node of container.built()) {
      follow(node)
      // It gives up its own modes for its binder's.
      if ((node.settings.readThrough ?? node.settings.writeThrough) !== undefined)
        configure(node, { readThrough: undefined, writeThrough: undefined })
    }
    if (!buffered) container.form.writeThrough = writeThrough
    container.buffered = buffered
    trigger(container.changed)
    const [first] = container.modifiedFields
    if (first) container.form.writeThrough?.(first)
  })
}

features['write-through'] = { afterEdit: writeThrough, commit, setReadThrough, setWriteThrough, setBuffered }
