import type { Class } from '../../decorators/options.js'
import { BindError } from '../errors.js'
import type { AbstractField } from '../fields/abstract-field.js'
import { fieldClasses } from '../fields/nested/field-builder-custom-field.js'
import { FieldGroup } from '../fields/group/field-group.js'
import type { FormOptions } from '../messages/form-texts.js'
import type { PropertyOf } from '../fields/path.js'
import { forEachBuilt } from '../fields/walk.js'
import { batch } from '../reactivity.js'
import { isObject } from '../values.js'
import type { CommitHandler, Save } from './commit.js'
import type { Conflict } from './conflict.js'
import type { ItemOf } from './create-binder.js'
import { Editing } from './editing.js'
import { providedOptions } from './provided-options.js'
import type { ServerErrors } from './server-errors.js'

/** Options of a `Binder`. */
export interface BinderOptions extends FormOptions {
  /** False writes each valid edit at once, and follows the item. Defaults to true. */
  buffered?: boolean
}

type Whole = Date | Blob | readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>

/** The changed properties of a `T`. An object that was edited in place lists only its own changed properties. */
export type Changes<T> = T extends Whole ? T : T extends object ? { [K in PropertyOf<T>]?: Changes<T[K]> } : T

/**
 * Edits one object as a transaction: it does not change until `commit()`, and then changes whole or not at all.
 *
 * @example
 * const binder = new Binder(Contract)
 * binder.item = contract
 * new FieldBuilder(Contract).bindFields(binder)
 */
export class Binder<T extends object = object> extends FieldGroup<T> {
  /** @internal */
  readonly editing: Editing<T> = new Editing<T>(this, {
    plan: (rebase) => this.plan(rebase.skipped),
    snapshot: () => this.snapshot(),
    committed: (rebase) => rebase.run(() => this.load(this.item, rebase)),
  })

  constructor(type: Class<T>, options: BinderOptions = {}) {
    if (typeof type !== 'function')
      throw new BindError(`A Binder needs a model class, but got ${String(type)}.`)
    super(type, fieldClasses)
    this.context.options = { ...providedOptions(), ...options }
    if (options.buffered === false) this.buffered = false
  }

  /** The object that a commit writes to. Setting it drops the draft. It may be plain JSON, or `reactive()`. */
  override get item(): T | null {
    return super.item
  }

  override set item(item: T | null | undefined) {
    if (item != null && (!isObject(item) || Array.isArray(item))) {
      throw new BindError(`The item of a ${this.type.name} binder must be one object, or null.`)
    }
    this.editing.load(() => this.load(item ?? null))
  }

  /** Setting it rewrites messages and numbers at once, and keeps the draft. */
  get locale(): string {
    return this.context.locale
  }

  set locale(locale: string) {
    this.editing.setLocale(locale)
  }

  /** Messages about the whole object, and those from a server that belong to no field. */
  override get errors(): readonly string[] {
    return this.editing.errors
  }

  /** What a commit would change, as a plain object. */
  get changes(): Changes<T> {
    return this.plan().changes as Changes<T>
  }

  /** What `refresh` could not merge. A commit fails until each is resolved. */
  get conflicts(): readonly Conflict[] {
    return this.context.conflicts
  }

  /** Whether a commit is under way. */
  get committing(): boolean {
    return this.editing.committing
  }

  /** Whether `undo()` would do anything. */
  get canUndo(): boolean {
    return this.editing.history.canUndo
  }

  /** Whether `redo()` would do anything. */
  get canRedo(): boolean {
    return this.editing.history.canRedo
  }

  /** A detached instance of the class that holds what a commit would write. */
  snapshot(): T {
    return this.snapshotOf(new Map()) as T
  }

  /** Runs every rule, waits for the async ones, and shows the errors. */
  validate(): Promise<boolean> {
    return this.editing.validate()
  }

  /**
   * Validates, then writes the changed properties in place. `save` runs just before the write.
   * Rejects with a `CommitError`, with the item as it was and every edit kept.
   * While one commit is under way, a second call joins it.
   */
  commit(save?: Save<T, Changes<T>>): Promise<void> {
    return this.editing.commit(save)
  }

  /** Drops the whole draft, and reads the item again. Throws a `SourceError` if one of its getters does. */
  discard(): void {
    this.editing.load(() => this.load(this.item))
    batch(() => {
      for (const top of this.built()) {
        forEachBuilt(top, ({ sourceError }) => {
          if (sourceError) throw sourceError
        })
      }
    })
  }

  /**
   * Merges a newer copy beneath the draft, and makes it the `item`. With none, it reads the item again.
   * Untouched fields take the newer value, edited ones keep the draft, and what both changed goes into `conflicts`.
   */
  refresh(newer?: ItemOf<T>): void {
    if (newer !== undefined && (!isObject(newer) || Array.isArray(newer))) {
      throw new BindError(`refresh needs a newer ${this.type.name}, or nothing.`)
    }
    this.editing.refresh((merge) => this.load((newer as T | undefined) ?? this.item, merge))
  }

  /** Takes back the last edit, with all that followed from it. A run of typing is one edit. */
  undo(): boolean {
    return this.editing.move('undo')
  }

  /** Makes the last undone edit again. */
  redo(): boolean {
    return this.editing.move('redo')
  }

  /** Shows a server's messages, in place of its earlier ones. Each lasts until its field is edited, or the next commit. */
  setErrors(errors: ServerErrors): void {
    this.editing.setErrors(errors)
  }

  /** Adds a handler to every later commit. They run in the order added. */
  addCommitHandler(handler: CommitHandler<T, Changes<T>>): void {
    this.editing.addHandler(handler)
  }

  /** Removes a handler that `addCommitHandler` added. */
  removeCommitHandler(handler: CommitHandler<T, Changes<T>>): void {
    this.editing.removeHandler(handler)
  }

  /** The commit handlers, in the order added. */
  getCommitHandlers(): CommitHandler<T, Changes<T>>[] {
    return [...this.editing.handlers]
  }

  /** Hook: runs once for each field, just after it is bound here by hand or by a builder. */
  protected configureField(_field: AbstractField): void {}

  /** @internal */
  override bindAll(...args: Parameters<FieldGroup['bindAll']>): void {
    batch(() => {
      super.bindAll(...args)
      for (const field of args[0]) this.configureField(field)
    })
  }
}
