import { BindError, CommitError } from '../errors.js'
import type { FieldContainer } from '../fields/group/field-container.js'
import { inspect, type Inspection } from '../fields/inspection.js'
import { untracked } from '../reactivity.js'
import { Rebase } from './rebase.js'
import { Transaction, type Plan } from './transaction.js'

/** What a commit handler gets. */
export interface CommitEvent<Item, Changes> {
  /** Still old in `preCommit`, and new in `postCommit`. */
  readonly item: Item
  /** The binder's `changes`, as this commit writes them. */
  readonly changes: Changes
}

/** Takes part in a commit. If either method throws or rejects, the commit fails and the model is restored. */
export interface CommitHandler<Item, Changes = unknown> {
  /** Runs once the draft is valid, before `save` and the write. A promise is awaited. */
  preCommit?(event: CommitEvent<Item, Changes>): unknown
  /** Runs after the write. A promise is awaited. */
  postCommit?(event: CommitEvent<Item, Changes>): unknown
}

/** Stores the draft before the item is written. If it throws or rejects, the commit fails. */
export type Save<Item, Changes> = (snapshot: Item, changes: Changes) => unknown

/** What a commit needs of a binder. */
export interface Committable<Item> {
  readonly form: FieldContainer
  readonly handlers: readonly CommitHandler<Item>[]
  /** Whether the draft that the commit was asked for has been dropped. */
  abandoned(): boolean
  /** Hears of the final inspection, valid or not. */
  inspected(inspection: Inspection): void
  plan(rebase: Rebase): Plan
  snapshot(): Item
  committed(rebase: Rebase): void
}

/** Await pending checks, validate all, `preCommit`, `save`, write, `postCommit`. Any failure restores the model. */
export async function runCommit<Item extends object>(
  binder: Committable<Item>,
  save?: Save<Item, never>,
): Promise<void> {
  const { form } = binder
  if (!form.target) throw new CommitError(new BindError('The binder has no item. Set binder.item first.'))

  async function write(inspection: Inspection): Promise<void> {
    if (binder.abandoned()) throw new Error('the draft was discarded while it was being checked')
    binder.inspected(inspection)
    inspection.throwIfInvalid()
    // All that will be saved and written is fixed here. What is typed from now on is the next edit.
    const item = form.target as Item
    const transaction = new Transaction(item)
    const rebase = new Rebase(form.context)
    const plan = binder.plan(rebase)
    plan.claim?.(new Map())
    const snapshot = save && binder.snapshot()
    const event = { item, changes: plan.changes }
    const { handlers } = binder

    try {
      for (const handler of handlers) {
        if (!handler.preCommit) continue
        transaction.watch()
        await handler.preCommit(event)
      }
      if (save) {
        transaction.pause()
        await save(snapshot!, plan.changes as never)
      }
      plan.write(transaction)
      // What was just written is still the draft, which a failing handler must not leave changed either.
      if (handlers.some((handler) => handler.postCommit)) transaction.watchAnew()
      for (const handler of handlers) if (handler.postCommit) await handler.postCommit(event)
    } catch (error) {
      // Here, and not a tick later, when someone could see half of the write.
      transaction.rollback()
      throw error
    }
    transaction.finish()
    untracked(() => binder.committed(rebase))
  }

  try {
    await inspect((inspection) => (binder.abandoned() ? inspection : inspection.form(form)), write)
  } catch (cause) {
    throw new CommitError(cause)
  }
}
