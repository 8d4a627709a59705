import type { AbstractField } from '../fields/abstract-field.js'
import type { FormContext } from '../fields/form-context.js'
import { batch } from '../reactivity.js'
import type { Sides } from './conflict.js'
import type { Step } from './history.js'

/** Reads the model again after a write, and decides which drafts outlive that. */
export class Rebase {
  /** Fields with an edit that the write left out, because they are disabled or read-only. */
  readonly skipped = new Set<AbstractField>()
  /** Whether the model holds someone else's changes, and not our own write. */
  readonly merging: boolean = false
  readonly #since: number

  constructor(private readonly context: FormContext) {
    this.#since = context.clock
  }

  keeps(field: AbstractField): boolean {
    if (field.editedAt > this.#since) return true
    for (let at: AbstractField | undefined = field; at && this.skipped.size; at = at.parent?.owner) {
      if (this.skipped.has(at)) return field.modified
    }
    return false
  }

  /** Open dialogs step aside meanwhile, so that what their Cancel returns to is rebased too. */
  run(action: () => void): void {
    batch(() => {
      const resumes = this.context.openDialogs.toReversed().map((dialog) => dialog.suspend())
      action()
      for (const resume of resumes.reverse()) this.resumed(resume())
    })
  }

  /** The value beneath a field is another one now. Only a merge minds, as with the next two. */
  moved(_field: AbstractField): void {}

  conflict(_field: AbstractField, _sides?: Sides): void {}

  protected resumed(_edits: Step | undefined): void {}
}
