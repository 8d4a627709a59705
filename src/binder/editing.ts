import { getCurrentScope, onScopeDispose, shallowRef } from 'vue'
import { CommitError, InvalidValueError, mistake } from '../errors.js'
import { releaseAll } from '../fields/buffer.js'
import {
  clearExternalErrors,
  setConflicts,
  setExternalErrors,
  standingConflicts,
} from '../fields/external-errors.js'
import type { GroupFace } from '../fields/face.js'
import { need } from '../fields/features.js'
import { forgetReset } from '../fields/resets.js'
import { forEachBuilt } from '../fields/tree.js'
import { validateThen, type ValidationPass } from '../fields/validation-pass.js'
import { providedOptions, type FormOptions } from '../messages/form-texts.js'
import { batch } from '../reactivity.js'
import { findServerErrors, readServerErrors, type ServerErrors } from '../rules/server-errors.js'
import { NONE } from '../values.js'
import { runCommit, type CommitHandler, type Root, type Save } from './commit.js'
import { Submission, type Placement } from './submission.js'

declare const process: { env: { NODE_ENV?: string } }

const editings = new WeakMap<object, Editing>()

export const editingFor = (binder: object): Editing => editings.get(binder)!

/** What the root of a field tree does beyond holding fields: validate, commit, and remember how it went. */
export class Editing {
  handlers: readonly CommitHandler<object>[] = NONE
  /** The fields that stopped the last commit, or undefined if none was stopped since the last load. */
  readonly rejected = shallowRef<readonly object[]>()
  /** Why the last commit failed, unless the fields say so themselves. */
  readonly failure = shallowRef<CommitError>()
  /** Messages from a server that belong to no field. */
  readonly serverErrors = shallowRef<readonly string[]>(NONE)
  /** Whether the last commit since the last load succeeded. */
  readonly saved = shallowRef(false)
  readonly running = shallowRef<{ item: object | null; sent?: boolean; readonly done: Promise<void> }>()
  #loads = 0
  /** What the running commit sent. After a failure it stands until the next edit, for a `setErrors` in a `catch`. */
  #sent?: { readonly submission: Submission; failedAt?: number }
  readonly #refreshes: (() => void)[] = []

  /** Whether a read-only item is expected, or has been pointed out. */
  #quiet: boolean

  constructor(
    readonly root: Root,
    options: FormOptions & { readOnly?: boolean },
  ) {
    editings.set(root.face, this)
    root.form.options = { ...providedOptions(), ...options }
    this.#quiet = root.readOnly = !!options.readOnly
    // Otherwise a long-lived reactive item would keep the form alive through the rules that read it.
    if (getCurrentScope()) onScopeDispose(() => this.release())
  }

  get binder(): object {
    return this.root.face
  }

  get committing(): boolean {
    const running = this.running.value
    return !!running && running.item === this.root.target
  }

  /** Waits for a commit that has passed validation, so that our own save is not taken for someone else's change. */
  refresh(newer?: object): void {
    const { form } = this.root
    const newMerge = need('refresh')
    const merge = () => {
      const rebase = newMerge(form)
      form.clock++
      rebase.run(() => this.root.load(newer ?? this.root.target, rebase))
      this.#warnIfLocked()
      this.#sent = undefined
      // Its steps lead back to values that others have replaced since.
      form.history.clear()
    }
    batch(() => {
      const running = this.committing ? this.running.value : undefined
      if (running?.sent) return void this.#refreshes.push(merge)
      merge()
      if (running) running.item = this.root.target
    })
  }

  release(): void {
    releaseAll(this.root)
    for (const node of [...this.root.form.resets.watched.keys()]) forgetReset(node)
  }

  /** Drops the draft, and forgets all about it. */
  load(item: object | null): void {
    batch(() => {
      const { form } = this.root
      this.#loads++
      this.#sent = undefined
      const { target } = this.root
      form.history.clear()
      form.attempted = this.saved.value = false
      form.focusTarget = this.rejected.value = this.failure.value = undefined
      this.serverErrors.value = NONE
      this.root.load(item)
      this.#warnIfLocked()
      if (this.root.target !== target) this.#refreshes.length = 0
    })
  }

  validate(): Promise<boolean> {
    const loads = this.#loads
    return validateThen(
      (pass) => pass.form(this.root),
      (pass) => {
        if (loads === this.#loads) this.#show(pass)
        return !pass.errors.length
      },
    )
  }

  commit(given?: Save<object, never>): Promise<void> {
    // As a listener, `commit` gets the event.
    const save = typeof given === 'function' ? given : undefined
    return batch(() => {
      const item = this.root.target
      if (this.running.value?.item === item) return this.running.value.done
      // Registered before any handler runs, since one of them may ask for a commit too.
      let start!: (outcome: Promise<void>) => void
      const running = { item, done: new Promise<void>((resolve) => (start = resolve)) }
      this.running.value = running
      const finish = () => {
        if (this.running.value !== running) return
        this.running.value = undefined
        for (const merge of this.#refreshes.splice(0)) merge()
      }
      start(this.#run(save).finally(() => batch(finish)))
      return running.done
    })
  }

  setErrors(errors: ServerErrors): void {
    batch(() => {
      const { clock } = this.root.form
      const sent = (this.#sent?.failedAt ?? clock) === clock ? this.#sent : undefined
      const submission = sent?.submission ?? new Submission(this.root)
      const messages = readServerErrors(errors, submission.isField)
      if (!messages) throw mistake('badErrors', errors === null ? 'null' : typeof errors)
      this.#showServerErrors(submission.place(messages))
    })
  }

  async #run(save?: Save<object, never>): Promise<void> {
    const { root, handlers } = this
    const { form } = root
    const loads = this.#loads
    const running = this.running.value!
    // The server judges again. Its last answer may concern a value that the user changed elsewhere.
    this.#clearServerErrors()
    this.failure.value = this.#sent = undefined
    this.saved.value = false
    try {
      await runCommit(
        {
          root,
          handlers,
          snapshot: () => (root.face as GroupFace & { snapshot(): object }).snapshot(),
          abandoned: () => loads !== this.#loads,
          validated: (pass) => {
            this.#show(pass)
            running.sent = !pass.errors.length
            this.#sent = running.sent ? { submission: new Submission(root) } : undefined
          },
          committed: (rebase) => {
            if (root.target !== running.item) return
            this.#sent = undefined
            rebase.run(() => root.load(root.target, rebase))
            form.history.clear()
            for (const node of [...form.conflicted]) setConflicts(node, standingConflicts(node))
            form.attempted = false
            this.saved.value = true
          },
        },
        save,
      )
    } catch (error) {
      if (loads === this.#loads) batch(() => this.#showFailure(error as CommitError))
      throw error
    }
  }

  #warnIfLocked(): void {
    if (process.env.NODE_ENV === 'production' || !this.root.locked || this.root.readOnly || this.#quiet)
      return
    this.#quiet = true
    console.warn(
      '[fieldwright] The item is read-only, so the form cannot write to it and has no Save. Give it a copy, such as structuredClone(toRaw(item)), or make the form readOnly.',
    )
  }

  #showFailure(error: CommitError): void {
    const sent = this.#sent
    if (sent) sent.failedAt = this.root.form.clock
    const messages = sent && findServerErrors(error.cause, sent.submission.isField)
    if (!messages) {
      if (!(error.cause instanceof InvalidValueError && this.rejected.value)) this.failure.value = error
      return
    }
    const placement = sent.submission.place(messages)
    this.#showServerErrors(placement)
    // With nothing left to correct, the person must still learn that nothing was saved.
    if (!this.rejected.value) this.failure.value = new CommitError(new Error(placement.outdated.join('; ')))
  }

  #showServerErrors({ fields, general }: Placement): void {
    this.#clearServerErrors()
    fields.forEach((messages, field) => setExternalErrors(field, { messages }))
    this.serverErrors.value = general
    this.rejected.value =
      fields.size || general.length ? [...fields.keys()].map(({ face }) => face) : undefined
  }

  #show(pass: ValidationPass): void {
    this.root.form.attempted = true
    pass.reveal()
    this.rejected.value = pass.errors.length ? pass.invalid.map(({ face }) => face) : undefined
  }

  #clearServerErrors(): void {
    this.serverErrors.value = NONE
    if (!this.root.form.hadExternalErrors) return
    for (const top of this.root.built()) forEachBuilt(top, clearExternalErrors)
  }
}
