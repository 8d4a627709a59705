import { CommitError, mistake } from '../errors.js'
import { readThrough } from '../fields/buffer.js'
import type { Container, FieldNode, Reread } from '../fields/node.js'
import { Rebase } from '../fields/rebase.js'
import { Transaction, type Plan } from '../fields/transaction.js'
import { validateThen, type ValidationPass } from '../fields/validation-pass.js'
import { batch, untracked } from '../reactivity.js'

/** What a commit handler gets. */
export interface CommitEvent<Item, Changes> {
  /** Still old in `preCommit`, and new in `postCommit`. */
  readonly item: Item
  /** The binder's `changes`, as this commit writes them. */
  readonly changes: Changes
  /** The binder that is committing. A handler that is written in the call of `addCommitHandler` gets its exact type. */
  readonly binder?: object
}

/** Takes part in a commit. If either method throws or rejects, the commit fails and the model is restored. */
export interface CommitHandler<Item, Changes = unknown, Extra = unknown> {
  /** Runs once the draft is valid, before `save` and the write. A promise is awaited. A field that it sets joins the commit. */
  preCommit?(event: CommitEvent<Item, Changes> & Extra): unknown
  /** Runs after the write. A promise is awaited. */
  postCommit?(event: CommitEvent<Item, Changes> & Extra): unknown
}

/** Stores the draft before the item is written. If it throws or rejects, the commit fails. */
export type Save<Item, Changes> = (snapshot: Item, changes: Changes) => unknown

/** The root of a tree of fields. */
export interface Root extends Container {
  load(item: object | null, reread?: Reread): void
  plan(skipped?: Set<FieldNode>): Plan
}

/** What a commit needs of a binder. */
export interface Committer {
  readonly root: Root
  readonly handlers: readonly CommitHandler<object>[]
  snapshot(): object
  /** Whether the draft that the commit was asked for has been dropped. */
  abandoned(): boolean
  /** Hears of the final validation, passed or not. */
  validated(pass: ValidationPass): void
  committed(rebase: Rebase): void
}

/** What others have written to the item with no `refresh` stays there, so the rules and the snapshot must see it. */
function catchUp(container: Container): void {
  for (const node of container.built()) {
    if (!node.modified && !node.computed && hasMoved(node)) readThrough(node)
    node.catchUp?.()
    if (node.inner) catchUp(node.inner)
  }
}

function hasMoved(node: FieldNode): boolean {
  try {
    return node.parent!.read(node) !== node.loaded
  } catch {
    // The getter throws, which the field reported when it was loaded.
    return false
  }
}

/** Await pending checks, validate all, `preCommit`, `save`, write, `postCommit`. Any failure restores the model. */
export async function runCommit(binder: Committer, save?: Save<object, never>): Promise<void> {
  const { root, handlers } = binder
  const { form } = root
  const validate = (pass: ValidationPass) =>
    binder.abandoned() ? pass : (batch(() => catchUp(root)), pass.form(root))

  /** Settles all that will be saved and written. What is typed from now on is the next edit. */
  function freeze(pass: ValidationPass) {
    if (binder.abandoned()) throw new Error('the draft was discarded while it was being checked')
    binder.validated(pass)
    pass.throwIfInvalid()
    const rebase = new Rebase(form)
    const plan = root.plan(rebase.skipped)
    form.checkPlan?.(plan)
    const event = { item: root.target!, changes: plan.changes, binder: root.face }
    return { rebase, plan, event, snapshot: save && binder.snapshot(), clock: form.clock }
  }

  async function write(pass: ValidationPass): Promise<void> {
    let frozen = freeze(pass)
    const transaction = new Transaction(frozen.event.item)
    try {
      for (const handler of handlers) {
        if (!handler.preCommit) continue
        transaction.watch()
        const before = form.clock
        const done = handler.preCommit(frozen.event)
        const editedAtOnce = form.clock > before
        await done
        // What comes from an input while the handler waits is the person's next edit, which no handler has seen.
        // So is everything once a handler has made the binder read-only, which would leave nothing to write.
        if ((editedAtOnce || form.setAt > frozen.clock) && !binder.abandoned() && !root.readOnly)
          frozen = await validateThen(validate, freeze)
      }
      if (save) {
        transaction.pause()
        await save(frozen.snapshot!, frozen.plan.changes as never)
      }
      frozen.plan.write(transaction)
      // The objects just written are shared with the draft, so record them too, in case a handler changes them and fails.
      if (handlers.some((handler) => handler.postCommit)) transaction.watchAnew()
      for (const handler of handlers) if (handler.postCommit) await handler.postCommit(frozen.event)
    } catch (error) {
      // Here, and not a tick later, when someone could see half of the write.
      transaction.rollback()
      throw error
    }
    transaction.finish()
    untracked(() => binder.committed(frozen.rebase))
  }

  try {
    if (!root.target) throw mistake('noItem')
    await validateThen(validate, write)
  } catch (cause) {
    throw new CommitError(cause)
  }
}
