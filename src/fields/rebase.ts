import { batch } from '../reactivity.js'
import type { Step } from './history.js'
import type { FieldNode, Reread, Sides } from './node.js'
import { isAtOrAbove, isWithin } from './tree.js'

/** Reads the model again after a write, and decides which drafts outlive that. */
export class Rebase implements Reread {
  /** Fields with an edit that the write left out, because they are disabled or read-only. */
  readonly skipped = new Set<FieldNode>()
  readonly merging: boolean = false
  dialogEdits: readonly Step<FieldNode>[] = []
  readonly #since: number

  constructor(protected readonly form: FieldNode['form']) {
    this.#since = form.clock
  }

  keeps(node: FieldNode): boolean {
    return node.editedAt > this.#since || (node.modified && isAtOrAbove(node, (at) => this.skipped.has(at)))
  }

  /** Open dialogs step aside meanwhile, so that what their Cancel returns to is rebased too. */
  run(action: () => void): void {
    batch(() => {
      const dialogs = this.form.openDialogs
        .toReversed()
        .map((dialog) => dialog.suspend())
        .reverse()
      this.dialogEdits = dialogs.map(({ edits }) => edits)
      try {
        action()
      } finally {
        for (const { resume } of dialogs) resume()
      }
    })
  }

  editedInDialog(whole: FieldNode): boolean {
    return this.dialogEdits.some((edits) => [...edits.keys()].some((node) => isWithin(node, whole)))
  }

  // Only a merge minds these two.
  moved(_node: FieldNode): void {}

  conflict(_node: FieldNode, _sides?: Sides): void {}
}
