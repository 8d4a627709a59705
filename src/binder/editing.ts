import { getCurrentScope, onScopeDispose, shallowRef } from 'vue'
import { CommitError, InvalidValueError } from '../errors.js'
import type { AbstractField } from '../fields/abstract-field.js'
import type { FieldContainer } from '../fields/group/field-container.js'
import { inspect, type Inspection } from '../fields/inspection.js'
import { forEachBuilt } from '../fields/walk.js'
import { batch } from '../reactivity.js'
import { checkArgument } from '../check-argument.js'
import { NONE } from '../rules/validation.js'
import { runCommit, type CommitHandler, type Committable, type Save } from './commit.js'
import type { History } from './history.js'
import { Merge } from './merge.js'
import { findServerErrors, readServerErrors, type ServerErrors } from './server-errors.js'
import { Submission, type Placement } from './submission.js'
import { currentHistory, move, type Direction } from './undo.js'

type Model<Item> = Pick<Committable<Item>, 'plan' | 'snapshot' | 'committed'>

/** What the root of a field tree does beyond holding fields: validate, commit, undo, and remember how it went. */
export class Editing<Item extends object> {
  handlers: readonly CommitHandler<Item>[] = NONE
  /** The fields that stopped the last commit, or undefined if none was stopped since the last load. */
  readonly rejected = shallowRef<readonly AbstractField[]>()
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

  constructor(
    readonly form: FieldContainer,
    private readonly model: Model<Item>,
  ) {
    // Otherwise a long-lived reactive item would keep the form alive through the rules that read it.
    if (getCurrentScope()) onScopeDispose(() => this.release())
  }

  get committing(): boolean {
    const running = this.running.value
    return !!running && running.item === this.form.target
  }

  /** Messages about the whole, after those from a server that belong to no field. */
  get errors(): readonly string[] {
    const { ownErrors } = this.form
    return this.serverErrors.value.length ? [...this.serverErrors.value, ...ownErrors] : ownErrors
  }

  addHandler(handler: CommitHandler<Item>): void {
    const fits = typeof (handler?.preCommit ?? handler?.postCommit) === 'function'
    checkArgument(fits, 'addCommitHandler', 'an object with preCommit or postCommit', handler)
    this.handlers = [...this.handlers, handler]
  }

  removeHandler(handler: CommitHandler<Item>): void {
    this.handlers = this.handlers.filter((other) => other !== handler)
  }

  setLocale(locale: string): void {
    const { context } = this.form
    batch(() => (context.options = { ...context.options, locale }))
  }

  /** Once a commit is past its checks it waits for the end of it, so that our own save does not come back as someone else's change. */
  refresh(load: (merge: Merge) => void): void {
    const { context } = this.form
    const merge = () => {
      const rebase = new Merge(context)
      rebase.run(() => load(rebase))
      this.#sent = undefined
      // Its steps lead back to values that others have replaced since.
      context.history.clear()
    }
    batch(() => {
      const running = this.committing ? this.running.value : undefined
      if (running?.sent) return void this.#refreshes.push(merge)
      merge()
      if (running) running.item = this.form.target
    })
  }

  release(): void {
    this.form.release()
    this.form.context.resets.release()
  }

  /** Forgets all about the draft that `action` drops. */
  load(action: () => void): void {
    batch(() => {
      const { context } = this.form
      this.#loads++
      this.#sent = undefined
      const { target } = this.form
      context.history.clear()
      context.attempted = this.saved.value = false
      context.focusTarget = this.rejected.value = this.failure.value = undefined
      this.serverErrors.value = NONE
      action()
      if (this.form.target !== target) this.#refreshes.length = 0
    })
  }

  validate(): Promise<boolean> {
    const loads = this.#loads
    return inspect(
      (inspection) => inspection.form(this.form),
      (inspection) => {
        if (loads === this.#loads) this.#show(inspection)
        return !inspection.errors.length
      },
    )
  }

  commit(given?: Save<Item, never>): Promise<void> {
    // As a listener, `commit` gets the event.
    const save = typeof given === 'function' ? given : undefined
    return batch(() => {
      const item = this.form.target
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
      const { clock } = this.form.context
      const sent = (this.#sent?.failedAt ?? clock) === clock ? this.#sent : undefined
      const submission = sent?.submission ?? new Submission(this.form)
      const messages = readServerErrors(errors, submission.isField)
      checkArgument(
        messages,
        'setErrors',
        'messages by path, ValidationErrors or a NestJS error body',
        errors,
      )
      this.#showServerErrors(submission.place(messages!))
    })
  }

  get history(): History {
    return currentHistory(this.form.context)
  }

  move(direction: Direction): boolean {
    return !!move(this.form.context, direction)
  }

  async #run(save?: Save<Item, never>): Promise<void> {
    const { form, model, handlers } = this
    const loads = this.#loads
    const running = this.running.value!
    // The server judges again. Its last answer may concern a value that the user changed elsewhere.
    this.#clearServerErrors()
    this.failure.value = this.#sent = undefined
    this.saved.value = false
    try {
      await runCommit<Item>(
        {
          ...model,
          form,
          handlers,
          abandoned: () => loads !== this.#loads,
          inspected: (inspection) => {
            this.#show(inspection)
            running.sent = !inspection.errors.length
            if (running.sent) this.#sent = { submission: new Submission(form) }
          },
          committed: (rebase) => {
            if (form.target !== running.item) return
            this.#sent = undefined
            model.committed(rebase)
            form.context.history.clear()
            for (const field of [...form.context.conflicted]) field.setConflicts(field.conflicts)
            form.context.attempted = false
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

  #showFailure(error: CommitError): void {
    const sent = this.#sent
    if (sent) sent.failedAt = this.form.context.clock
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
    fields.forEach((messages, field) => field.setExternalErrors(messages))
    this.serverErrors.value = general
    this.rejected.value = fields.size || general.length ? [...fields.keys()] : undefined
  }

  #show(inspection: Inspection): void {
    this.form.context.attempted = true
    inspection.reveal()
    this.rejected.value = inspection.errors.length ? inspection.invalid : undefined
  }

  #clearServerErrors(): void {
    this.serverErrors.value = NONE
    if (!this.form.context.hadExternalErrors) return
    for (const top of this.form.built()) forEachBuilt(top, (field) => field.setExternalErrors())
  }
}
