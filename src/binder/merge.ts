import type { AbstractField } from '../fields/abstract-field.js'
import { isEmpty } from '../values.js'
import { Conflict, type Sides } from './conflict.js'
import { Rebase } from './rebase.js'

/** Reads a newer model beneath the draft. Untouched fields take its values, and edited ones keep theirs. */
export class Merge extends Rebase {
  override readonly merging = true
  readonly #moved = new Set<AbstractField>()

  override keeps(field: AbstractField): boolean {
    return field.modified
  }

  override moved(field: AbstractField): void {
    this.#moved.add(field)
  }

  override conflict(field: AbstractField, sides?: Sides): void {
    new Conflict(field, sides).raise()
  }

  /** An open dialog's edits were set aside during the merge, so they meet the newer values only now. */
  protected override resumed(): void {
    for (const field of this.aside.flatMap((edits) => [...edits.keys()]))
      if (this.#moved.has(field) && field.differs()) this.conflict(field)
    // Hiding a field is an edit to it too, where that empties it.
    for (const field of this.#moved) {
      if (!field.clearing || isEmpty(field.loaded)) continue
      const spare = () => {
        field.discard()
        field.spared = true
      }
      this.conflict(field, { mine: () => '', stands: () => field.clearing || field.differs(), yield: spare })
    }
    // One that had no edits, over something that they deleted.
    for (const dialog of this.context.openDialogs.toReversed()) if (dialog.stranded) dialog.cancel()
  }
}
