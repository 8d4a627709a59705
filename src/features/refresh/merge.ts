import { isClearedByHiding } from '../../fields/conditions.js'
import { raiseConflict } from './conflict.js'
import type { FieldNode, Sides } from '../../fields/node.js'
import { outcomeOf } from '../../fields/outcome.js'
import { Rebase } from '../../fields/rebase.js'

/** Reads a newer model beneath the draft. Untouched fields take its values, and edited ones keep theirs. */
export class Merge extends Rebase {
  override readonly merging = true
  readonly #moved = new Set<FieldNode>()

  override keeps(node: FieldNode): boolean {
    return node.modified
  }

  override moved(node: FieldNode): void {
    this.#moved.add(node)
  }

  override conflict(node: FieldNode, sides?: Sides): void {
    raiseConflict(node, sides)
  }

  override run(action: () => void): void {
    super.run(action)
    // An open dialog's edits were set aside during the merge, so they meet the newer values only now.
    for (const node of this.dialogEdits.flatMap((edits) => [...edits.keys()]))
      if (this.#moved.has(node) && node.differs()) raiseConflict(node)
    // Hiding a field is an edit to it too, where that empties it.
    for (const node of this.#moved) {
      if (outcomeOf(node) !== 'emptied') continue
      const keepTheirs = () => {
        node.face.discard()
        node.conditions!.keepsValue = true
      }
      raiseConflict(node, {
        mine: () => '',
        stands: () => isClearedByHiding(node) || node.differs(),
        yield: keepTheirs,
      })
    }
    // One that had no edits, over something that they deleted.
    for (const dialog of this.form.openDialogs.toReversed()) if (dialog.stranded) dialog.cancel()
  }
}
