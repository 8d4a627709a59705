// Fills a field's buffer from the value beneath it: a property of its binder's item, or a source of its own.
import { batch, track, trigger } from '../reactivity.js'
import { NONE } from '../values.js'
import { clearExternalErrors, failSource, setConflicts } from './external-errors.js'
import { need } from './features.js'
import { untouch } from './interaction.js'
import type { Container, FieldNode, Reread } from './node.js'
import { forgetReset } from './resets.js'
import type { FieldSettings } from './settings.js'
import { forEachBuilt } from './tree.js'

/** A source that throws reads as `fallback`. */
export function readSource(node: FieldNode, fallback?: unknown): unknown {
  const source = node.alone?.source
  try {
    const value = node.parent ? node.parent.read(node) : source ? source.get() : fallback
    if (node.external?.onRead) clearExternalErrors(node)
    return node.read ? node.read(value) : value
  } catch (thrown) {
    if (!node.external?.error) failSource(node, thrown, true)
    return fallback
  }
}

/** Drops the draft and reads the source. */
export function load(node: FieldNode): void {
  node.dialog?.close()
  node.editedAt = 0
  node.rejectedAt &&= undefined
  if (node.conditions) node.conditions.keepsValue = false
  // Loading clears nothing, even as part of an edit that sets the object above.
  forgetReset(node)
  untouch(node)
  clearExternalErrors(node)
  setConflicts(node, NONE)
  node.validation?.cancel()
  const access = node.parent?.accessTo(node) ?? 'write'
  if (access !== node.access) {
    node.access = access
    node.reconfigured()
  }
  node.take(node.computed ? undefined : readSource(node, node.parent ? undefined : node.loaded))
  node.changed()
}

/** Reads the source again, beneath the draft if `reread` keeps that. With no `reread`, this is `load`. */
export function reload(node: FieldNode, reread?: Reread): void {
  if (!reread) return load(node)
  if (!node.computed) node.rebase(readSource(node, node.loaded), reread.keeps(node), reread)
  // These may read a property that has no field, and so no signal.
  if (node.computed || node.info?.visibleWhen || node.info?.enabledBy) trigger(node.state)
}

/** Makes an unmodified field hold what its source does now. */
export function readThrough(node: FieldNode): void {
  if (node.modified || node.computed || node.dialog?.held) return
  const value = readSource(node, node.loaded)
  // A getter that makes a new object each time would have us catch up for ever.
  if (node.same(value, node.loaded) || !node.same(value, readSource(node, node.loaded))) return
  node.take(value)
  node.changed()
}

/** Every read of a draft starts here. It subscribes the reader, and in read-through catches up with the source. */
export function follow(node: FieldNode): void {
  track(node.state)
  if (node.face.readThrough) readThrough(node)
  node.beforeRead?.()
}

/** Joins a container, and loads from it. */
export function attach(node: FieldNode, parent: Container, key: string): void {
  // A new field is in no form yet, and asking for its form would create one.
  if (node.parent || node.inner) leaveForm(node)
  node.alone &&= undefined
  node.parent = parent
  node.key = key
  joinForm(node)
  load(node)
}

export function configure(node: FieldNode, options: FieldSettings): void {
  if (options.writeThrough) node.form.writeThrough = need('write-through').afterEdit
  node.settings = { ...node.settings, ...options }
  batch(() => node.reconfigured())
}

export function joinForm(node: FieldNode): void {
  forgetReset(node)
  if (node.settings.writeThrough) node.form.writeThrough = need('write-through').afterEdit
  for (const member of node.inner?.built() ?? NONE) joinForm(member)
  if (node.modified) node.parent?.noteModified(node, true)
}

export function leaveForm(whole: FieldNode): void {
  release(whole)
  forEachBuilt(whole, (node) => {
    node.dialog?.cancel()
    forgetReset(node, false)
    setConflicts(node, NONE)
  })
}

/** Drops every subscription. Whatever is read afterwards subscribes again. */
export function release(node: FieldNode): void {
  node.validation?.cancel()
  node.interaction?.stopStatus?.()
  if (node.interaction) node.interaction.stopStatus = undefined
  node.onRelease?.()
  if (node.inner) releaseAll(node.inner)
}

export function releaseAll(container: Container): void {
  container.validation?.cancel()
  container.counts?.release()
  for (const node of container.built()) release(node)
}
