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
  /** The edits of the open dialogs, outermost first, while they are out of the fields. */
  aside: readonly Step[] = []
  readonly #since: number

  constructor(protected readonly context: FormContext) {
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
      const dialogs = this.context.openDialogs
        .toReversed()
        .map((dialog) => dialog.suspend())
        .reverse()
      this.aside = dialogs.map(({ edits }) => edits)
      try {
        action()
      } finally {
        for (const { resume } of dialogs) resume()
      }
      this.resumed()
    })
  }

  /** Whether an open dialog has edited a field, or one below it. */
  holds(field: AbstractField): boolean {
    const isWithin = (at?: AbstractField): boolean => !!at && (at === field || isWithin(at.parent?.owner))
    return this.aside.some((edits) => [...edits.keys()].some(isWithin))
  }

  /** The value beneath a field is another one now. Only a merge minds, as with the next two. */
  moved(_field: AbstractField): void {}

  conflict(_field: AbstractField, _sides?: Sides): void {}

  protected resumed(): void {}
}
