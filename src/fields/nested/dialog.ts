import { shallowRef } from 'vue'
import { History, revert, type Step } from '../../binder/history.js'
import type { Plan } from '../../binder/transaction.js'
import { batch } from '../../reactivity.js'
import type { AbstractField } from '../abstract-field.js'
import { edit } from '../edit.js'
import { inspect, Inspection } from '../inspection.js'
import { forEachBuilt, inRemovedRow } from '../walk.js'

/** The field as its parent sees it for as long as the dialog is open, and the edits made in the meantime. */
export interface Held {
  readonly value: unknown
  readonly empty: boolean
  readonly plan: Plan | undefined
  readonly errors: readonly string[]
  readonly history: History
}

/** The state of a `@DialogForm`. What is edited while it is open joins the parent's draft only on `submit`. */
export class Dialog {
  readonly #held = shallowRef<Held>()
  /** @internal Runs if this opening ends in Cancel. */
  onCancel?: () => void
  #touched = new Set<AbstractField>()

  /** @internal */
  constructor(
    private readonly field: AbstractField,
    /** Runs as part of the edit that OK makes. */
    private readonly onSubmit?: () => void,
  ) {}

  /** Whether it is showing. */
  get isOpen(): boolean {
    return !!this.#held.value
  }

  /** @internal Whether it holds edits, which no `modified` above it counts until OK. */
  get modified(): boolean {
    this.field.follow()
    return !!this.held?.history.canUndo && this.field.differs()
  }

  /** @internal Whether what it edits has left the draft. */
  get stranded(): boolean {
    const { field } = this
    return !this.held?.history.canUndo && (!field.holdsInner || !field.inDraft || inRemovedRow(field))
  }

  /** @internal */
  get held(): Held | undefined {
    return this.#held.value
  }

  /** Opens the dialog, and those around it. */
  open(): void {
    const { field } = this
    batch(() => {
      if (this.isOpen) return
      this.onCancel = undefined
      field.uncover()
      field.history.endRun()
      this.#touched = new Set()
      forEachBuilt(field, (inner) => inner.touched && this.#touched.add(inner))
      this.#hold(new History())
      field.context.openDialogs.push(this)
      if (field.nullable && field.enabled && !field.readOnly) field.present = true
      // Undoing that would leave an open dialog with nothing to edit.
      field.history.seal()
    })
  }

  /** OK. Resolves to false, with focus on the first invalid field, if the dialog must stay open. */
  async submit(): Promise<boolean> {
    const { errors, invalid } = await this.trySubmit()
    invalid[0]?.focus()
    return !errors.length
  }

  /** Cancel: undoes the edits made since the dialog opened, and no others. */
  cancel(): void {
    const { field } = this
    batch(() => {
      const { held } = this
      if (!held) return
      this.#cancelInner()
      revert(held.history.drain())
      this.close()
      field.recount()
      forEachBuilt(field, (inner) => this.#touched.has(inner) || inner.untouch())
      this.onCancel?.()
    })
  }

  /** @internal */
  trySubmit(): Promise<Inspection> {
    const { field } = this
    const history = this.held?.history
    // It may be cancelled, and even opened again, while a rule is awaited.
    const current = () => !!history && this.held?.history === history
    batch(() => {
      this.#cancelInner()
      forEachBuilt(field, (inner) => inner.setExternalErrors())
    })
    return inspect(
      (inspection) => (current() && field.checked ? inspection.draft(field) : inspection),
      (inspection) => {
        inspection.reveal()
        if (current() && !inspection.errors.length) batch(() => this.#accept(history!))
        return inspection
      },
    )
  }

  /** @internal Closes without a word on the edits, which the caller sees to. */
  close(): void {
    const open = this.field.context.openDialogs
    if (open.includes(this)) open.splice(open.indexOf(this), 1)
    this.#held.value = undefined
  }

  /** @internal Takes the dialog's edits out of the fields. `resume` puts them back. */
  suspend(): { edits: Step; resume(): void } {
    const { history } = this.held!
    const step = history.drain()
    // Stepping aside is no edit: a value that a commit wrote must give way to what the model made of it.
    const times = [...step.keys()]
      .filter((field) => !field.inner)
      .map((field) => [field, field.editedAt] as const)
    const forward = revert(step)
    for (const [field, editedAt] of times) field.editedAt = editedAt
    this.#held.value = undefined
    this.field.recount()
    const resume = () => {
      if (!this.field.context.openDialogs.includes(this)) return
      this.#hold(history)
      if (forward.size) history.record(revert(forward))
    }
    return { edits: forward, resume }
  }

  #hold(history: History): void {
    const { field } = this
    const { errors, waits } = new Inspection(false, true).field(field)
    this.#held.value = {
      value: field.detached(new Map()),
      empty: field.empty,
      plan: field.plan(),
      errors: [
        ...errors.map(({ message }) => message),
        ...(waits.length ? [field.context.text('checking')] : []),
      ],
      history,
    }
  }

  #accept(history: History): void {
    const { field } = this
    const step = history.drain()
    // First, since an open dialog makes even a null object look present.
    this.close()
    if (!step.size && (field.present || field.readOnly || !field.enabled)) return
    edit(field, () => {
      step.forEach((state, inner) => {
        field.context.step!.set(inner, state)
        // They reach the parent's draft only now, which matters to a commit that began in the meantime.
        inner.editedAt = ++field.context.clock
      })
      this.onSubmit?.()
    })
  }

  #cancelInner(): void {
    for (const dialog of this.field.context.openDialogs.toReversed()) {
      let above = dialog.field.parent?.owner
      while (above && above !== this.field) above = above.parent?.owner
      if (above) dialog.cancel()
    }
  }
}
