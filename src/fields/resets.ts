import type { ReactiveEffect } from 'vue'
import { probe } from '../reactivity.js'
import type { AbstractField } from './abstract-field.js'
import { forEachBuilt } from './walk.js'

/**
 * Clears the fields that an edit disables. It compares just before and just after the edit, so a load or an undo
 * that disables a field clears nothing, and it looks only at fields whose condition the edit reached.
 */
export class Resets {
  readonly #watched = new Map<AbstractField, { effect: ReactiveEffect<boolean>; enabled: boolean }>()
  readonly #stale = new Set<AbstractField>()

  /** Starts watching a field at the next edit. */
  add(field: AbstractField): void {
    this.delete(field)
    this.#stale.add(field)
  }

  delete(field: AbstractField): void {
    this.#watched.get(field)?.effect.stop()
    this.#watched.delete(field)
    this.#stale.delete(field)
  }

  /** Lets go of all that the conditions read, until the next edit. */
  release(): void {
    for (const field of [...this.#watched.keys()]) this.add(field)
  }

  /** With `clear`, also follows the chain: a cleared field may disable the next. */
  settle(clear: boolean): void {
    for (const field of this.#stale) {
      this.#stale.delete(field)
      let entry = this.#watched.get(field)
      if (!entry) {
        const effect = probe(
          () => field.conditionHolds,
          () => this.#stale.add(field),
        )
        this.#watched.set(field, (entry = { effect, enabled: false }))
      }
      const was = entry.enabled
      entry.enabled = entry.effect.run()
      if (!clear || !was || entry.enabled || field.readOnly) continue
      // The fields of a hidden object read as loaded, which is no edit of theirs.
      if (field.parent?.owner?.visible === false) continue
      field.clear()
      // Nobody emptied it by hand, so it shows no error the moment that it is enabled again.
      forEachBuilt(field, (cleared) => cleared.untouch())
    }
  }
}
