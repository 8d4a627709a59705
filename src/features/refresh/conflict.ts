import { markRaw } from 'vue'
import { mistake } from '../../errors.js'
import { follow } from '../../fields/buffer.js'
import { isClearedByHiding } from '../../fields/conditions.js'
import { setConflicts } from '../../fields/external-errors.js'
import type { FieldNode, Sides } from '../../fields/node.js'
import { outOfDraft } from '../../fields/tree.js'
import { batch } from '../../reactivity.js'

/** Gives a field a conflict, in place of an earlier one about the same thing. Users see it as a `Conflict`. */
export function raiseConflict(node: FieldNode, sides: Sides = {}): void {
  const field = node.face
  const conflict = {
    field,
    sides,
    get path() {
      return field.path
    },
    get mine() {
      return sides.mine?.() ?? field.displayText
    },
    get theirs() {
      return sides.theirs?.() ?? node.loadedText
    },
    /** An edit that a commit leaves out overwrites nothing, until it is back. */
    get dormant() {
      return !(field.visible || isClearedByHiding(node)) || outOfDraft(node)
    },
    get stands() {
      return !conflict.dormant && (sides.stands?.() ?? (follow(node), node.differs()))
    },
    resolve(choice: unknown) {
      if (choice !== 'mine' && choice !== 'theirs') throw mistake('badChoice', choice)
      batch(() => {
        if (!node.conflicts.includes(conflict) || !conflict.stands) return
        setConflicts(
          node,
          node.conflicts.filter((other) => other !== conflict),
        )
        if (choice === 'mine') return node.form.writeThrough?.(node)
        if (sides.yield) return sides.yield()
        node.dialog?.cancel()
        field.discard()
      })
    },
  }
  setConflicts(node, [
    ...node.conflicts.filter((other) => other.sides.about !== sides.about),
    markRaw(conflict),
  ])
}
