// Clears the fields that an edit disables. It compares just before and just after the edit, so a load or an undo
// that disables a field clears nothing, and it looks only at fields whose condition the edit reached.
import { probe } from '../reactivity.js'
import { conditionEnables } from './conditions.js'
import { untouch } from './interaction.js'
import type { FieldNode } from './node.js'
import { forEachBuilt } from './tree.js'

/** Forgets what a field's condition said. With `again`, watching starts afresh at the next edit. */
export function forgetReset(node: FieldNode, again = true): void {
  if (!node.info?.enabledBy?.resetOnDisable) return
  const { watched, stale } = node.form.resets
  watched.get(node)?.effect.stop()
  watched.delete(node)
  stale[again ? 'add' : 'delete'](node)
}

/** With `clear`, also follows the chain: a cleared field may disable the next. */
export function settleResets({ resets: { watched, stale } }: FieldNode['form'], clear: boolean): void {
  for (const node of stale) {
    stale.delete(node)
    const watch = () =>
      probe(
        () => conditionEnables(node),
        () => stale.add(node),
      )
    const entry = watched.get(node) ?? { effect: watch(), enabled: false }
    watched.set(node, entry)
    const was = entry.enabled
    entry.enabled = entry.effect.run()
    // The fields of a hidden object read as loaded, which is no edit of theirs.
    if (!clear || !was || entry.enabled || node.face.readOnly || node.owner?.face.visible === false) continue
    node.face.clear()
    // Nobody emptied it by hand, so it shows no error the moment that it is enabled again.
    forEachBuilt(node, untouch)
  }
}
