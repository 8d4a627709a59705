import { SourceError } from '../errors.js'
import type { AbstractField } from '../fields/abstract-field.js'
import { clearedOnHide, isVisibleWhen } from '../fields/conditions.js'
import { Inspection } from '../fields/inspection.js'
import { batch, observe } from '../reactivity.js'
import { Rebase } from './rebase.js'
import { Transaction, type Plan } from './transaction.js'

/** Writes one valid field to its source, or to its binder's item, whole or not at all. */
export function writeField(field: AbstractField): void {
  const rebase = new Rebase(field.context)
  const plan = field.plan(rebase.skipped)
  const hidden = planClearing(field)
  const cleared: AbstractField[] = []
  const transaction = new Transaction(field.holder)
  try {
    if (plan) field.writeSource(transaction, plan.write(transaction))
    // Only those that the item itself now hides, each of which may hide the next.
    const isDue = ([other]: [AbstractField, Plan]) =>
      !cleared.includes(other) && !isVisibleWhen(other.info!, other.holder)
    for (let due = hidden.find(isDue); due; due = hidden.find(isDue)) {
      due[0].writeSource(transaction, due[1].write(transaction))
      cleared.push(due[0])
    }
    transaction.finish()
  } catch (thrown) {
    transaction.rollback()
    throw thrown instanceof SourceError ? thrown : field.failSource(thrown)
  }
  rebase.run(() => [field, ...cleared].forEach((written) => written.rebase(rebase)))
}

/** Planned before the write, after which a field that edits hid would pass for one that was loaded hidden. */
function planClearing(field: AbstractField): [AbstractField, Plan][] {
  return (field.parent ? clearedOnHide(field.parent) : []).flatMap((other) => {
    const plan = other !== field && other.writeThrough && !other.visible && other.plan()
    return plan ? [[other, plan]] : []
  })
}

/**
 * After an edit, writes the modified write-through fields that are valid. It tries the edited field's siblings
 * too, since the edit may have satisfied a rule of theirs.
 */
export function writeThrough(edited: AbstractField): void {
  if (!edited.context.writesThrough) return
  const { top } = edited
  for (const field of top.parent ? [...top.parent.modifiedFields] : [top]) tryWriting(field)
}

const waiting = new WeakSet<AbstractField>()

function tryWriting(field: AbstractField): void {
  if (!field.writeThrough || !field.modified || field.parent?.hasItem === false) return
  // A hidden field keeps its draft, for when it shows again.
  if (!field.plan()) return
  if (field.pending || field.parent?.verdict.pending) return whenSettled(field)
  if (new Inspection().alone(field).errors.length) return
  try {
    writeField(field)
  } catch {
    // The field shows the SourceError and keeps the edit.
  }
}

function whenSettled(field: AbstractField): void {
  if (waiting.has(field)) return
  waiting.add(field)
  const stop = observe(
    () => field.pending || field.parent?.verdict.pending,
    (a, b) => !a === !b,
    () => {
      stop()
      waiting.delete(field)
      batch(() => tryWriting(field))
    },
  )
}
