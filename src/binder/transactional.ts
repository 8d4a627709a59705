import { checkCodeArgument } from '../check-argument.js'
import { currentHistory, undoOrRedo } from '../fields/edit.js'
import { standingConflicts } from '../fields/external-errors.js'
import type { Conflict } from '../fields/field-parts.js'
import { containerOf } from '../fields/node-of.js'
import { wholeMessagesOf } from '../fields/validation.js'
import type { FormOptions } from '../messages/form-texts.js'
import { batch } from '../reactivity.js'
import type { CommitHandler, Save } from './commit.js'
import { editingFor } from './editing.js'
import type { ServerErrors } from '../rules/server-errors.js'

/** Options of a `Binder`. */
export interface BinderOptions extends FormOptions {
  /** False writes each valid edit at once, and follows the item. Defaults to true. */
  buffered?: boolean
  /** Sets the binder's `readOnly` from the start. */
  readOnly?: boolean
}

type WithBinder<Binder> = { readonly binder: Binder }

/** The members that a `Binder` and a `ListBinder` share. `makeTransactional` gives them to each, as their bases differ. */
export abstract class Transactional<Item, Changes> {
  /** Setting it rewrites messages and numbers at once, and keeps the draft. */
  get locale(): string {
    return containerOf(this).form.locale
  }

  set locale(locale: string) {
    const { form } = containerOf(this)
    batch(() => (form.options = { ...form.options, locale }))
  }

  /** Messages about the whole, after those from a server that belong to no field. */
  get errors(): readonly string[] {
    const { root, serverErrors } = editingFor(this)
    const own = wholeMessagesOf(root, 'errors')
    return serverErrors.value.length ? [...serverErrors.value, ...own] : own
  }

  /** What a commit would change: an object's properties, or the rows that a list would add, change and remove. */
  get changes(): Changes {
    return editingFor(this).root.plan().changes as Changes
  }

  /** What `refresh` could not merge. A commit fails until each is resolved. */
  get conflicts(): readonly Conflict[] {
    return [...containerOf(this).form.conflicted].flatMap(standingConflicts) as never
  }

  /** Whether a commit is under way. */
  get committing(): boolean {
    return editingFor(this).committing
  }

  /** Whether `undo()` would do anything. */
  get canUndo(): boolean {
    return currentHistory(containerOf(this).form).canUndo
  }

  /** Whether `redo()` would do anything. */
  get canRedo(): boolean {
    return currentHistory(containerOf(this).form).canRedo
  }

  /** Runs every rule, waits for the async ones, and shows the errors. A list binder leaves out unedited rows. */
  validate(): Promise<boolean> {
    return editingFor(this).validate()
  }

  /**
   * Validates, then writes what has changed in place. `save` runs just before the write.
   * Rejects with a `CommitError`, with the item as it was and every edit kept.
   * While one commit is under way, a second call joins it.
   */
  commit(save?: Save<Item, Changes>): Promise<void> {
    return editingFor(this).commit(save as never)
  }

  /** Takes back the last edit, with all that followed from it. A run of typing is one edit. */
  undo(): boolean {
    return !!undoOrRedo(containerOf(this).form, 'undo')
  }

  /** Makes the last undone edit again. */
  redo(): boolean {
    return !!undoOrRedo(containerOf(this).form, 'redo')
  }

  /** Shows a server's messages, in place of its earlier ones. Each lasts until its field is edited, or the next commit. */
  setErrors(errors: ServerErrors): void {
    editingFor(this).setErrors(errors)
  }

  /** Adds a handler to every later commit. They run in the order added. */
  addCommitHandler(handler: CommitHandler<Item, Changes, WithBinder<this>>): void {
    const fits = typeof (handler?.preCommit ?? handler?.postCommit) === 'function'
    checkCodeArgument(fits, 'addCommitHandler', 'an object with preCommit or postCommit', handler)
    editingFor(this).handlers = [...editingFor(this).handlers, handler as never]
  }

  /** Removes a handler that `addCommitHandler` added. */
  removeCommitHandler(handler: CommitHandler<Item, Changes, WithBinder<this>>): void {
    editingFor(this).handlers = editingFor(this).handlers.filter((other) => other !== (handler as unknown))
  }

  /** The commit handlers, in the order added. */
  getCommitHandlers(): CommitHandler<Item, Changes>[] {
    return [...editingFor(this).handlers] as never
  }
}

export function makeTransactional({ prototype }: { prototype: object }): void {
  const members = Object.getOwnPropertyDescriptors<object>(Transactional.prototype)
  Object.defineProperties(prototype, { ...members, constructor: { value: prototype.constructor } })
}
