// Writes one field on its own: `field.commit()`, and each edit in write-through.
import { computed, type ComputedRef } from 'vue'
import { mistake, SourceError } from '../../errors.js'
import { batch, observe } from '../../reactivity.js'
import { sameValue } from '../../values.js'
import { reload } from '../../fields/buffer.js'
import { isVisibleWhen } from '../../fields/conditions.js'
import { failSource } from '../../fields/external-errors.js'
import type { Container, FieldNode } from '../../fields/node.js'
import { outcomePlan, verdictOf } from '../../fields/outcome.js'
import { Rebase } from '../../fields/rebase.js'
import { memorySource } from '../../fields/source.js'
import { Transaction, type Plan } from '../../fields/transaction.js'
import { ValidationPass } from '../../fields/validation-pass.js'
import { countedWholeVerdict } from '../../fields/validation.js'

function writeSource(node: FieldNode, transaction: Transaction, plan: Plan): void {
  const { parent } = node
  if (parent && !parent.target) throw mistake('noItem')
  const value = plan.write(transaction)
  if (parent) return parent.write!(transaction, node, value)
  const source = ((node.alone ??= {}).source ??= memorySource(node.loaded))
  if (source.object && source.property) return transaction.set(source.object, source.property, value)
  // Not what was loaded, which someone else may have replaced since.
  const old = source.get()
  transaction.onRollback(() => sameValue(source.get(), old) || source.set!(old))
  source.set!(value)
}

/** Writes one valid field to its source, or to its binder's item, whole or not at all. */
export function writeField(node: FieldNode): void {
  const rebase = new Rebase(node.form)
  const plan = outcomePlan(node, rebase.skipped)
  const holder = node.parent?.target ?? node.alone?.source?.object
  // Planned before the write, after which a field that edits hid would pass for one that was loaded hidden.
  const hidden = (node.parent ? clearedOnHide(node.parent) : []).flatMap((other) => {
    const plan = other !== node && other.face.writeThrough && !other.face.visible && outcomePlan(other)
    return plan ? { other, plan } : []
  })
  const written = [node]
  const transaction = new Transaction(holder)
  try {
    if (plan) writeSource(node, transaction, plan)
    // Only those that the item itself now hides, each of which may hide the next.
    for (
      let due;
      (due = hidden.find(({ other }) => !written.includes(other) && !isVisibleWhen(other.info!, holder)));
    ) {
      writeSource(due.other, transaction, due.plan)
      written.push(due.other)
    }
    transaction.finish()
  } catch (thrown) {
    transaction.rollback()
    throw thrown instanceof SourceError ? thrown : failSource(node, thrown)
  }
  rebase.run(() => written.forEach((each) => reload(each, rebase)))
}

const clearable = new WeakMap<Container, ComputedRef<FieldNode[]>>()

/** The fields of a group that have `clearOnHide`, found once, so that a keystroke searches no others. */
function clearedOnHide(group: Container): readonly FieldNode[] {
  const find = () => [...group.members()].filter(({ info }) => info?.visibleWhen?.clearOnHide)
  if (!clearable.has(group)) clearable.set(group, computed(find))
  return clearable.get(group)!.value
}

/**
 * After an edit, writes the modified write-through fields that are valid. It tries the edited field's siblings
 * too, since the edit may have satisfied a rule of theirs.
 */
export function writeThrough(edited: FieldNode): void {
  if (edited.owner) writeThrough(edited.owner)
  else [...(edited.parent?.modifiedFields ?? [edited])].forEach(tryWriting)
}

const waiting = new WeakSet<FieldNode>()

/** Also for the rules that decide on a disabled draft, which `pending` leaves out. */
const awaitsRules = (node: FieldNode): boolean =>
  node.face.pending ||
  (!node.face.enabled && verdictOf(node).pending) ||
  (!!node.inner &&
    (!!node.inner.validation?.verdict.pending || [...node.inner.modifiedFields].some(awaitsRules)))

function tryWriting(node: FieldNode): void {
  const { face, parent } = node
  // A hidden field keeps its draft, for when it shows again.
  if (!face.writeThrough || !face.modified || (parent && !parent.target) || !outcomePlan(node)) return
  const isPending = () => awaitsRules(node) || (!!parent && countedWholeVerdict(parent).pending)
  if (isPending()) {
    if (waiting.has(node)) return
    waiting.add(node)
    const stop = observe(isPending, Object.is, () => {
      stop()
      waiting.delete(node)
      batch(() => tryWriting(node))
    })
  } else if (!new ValidationPass().alone(node).errors.length) {
    try {
      writeField(node)
    } catch {
      // The field shows the SourceError and keeps the edit.
    }
  }
}
