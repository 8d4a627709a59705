import type { ReactiveEffect } from 'vue'
import { probe, signal, track, trigger } from '../../reactivity.js'
import type { AbstractField } from '../abstract-field.js'

/** Knows which of a container's fields are invalid or pending. After the first count it asks only those that changed. */
export class Tally {
  readonly invalid = new Set<AbstractField>()
  readonly pending = new Set<AbstractField>()
  readonly #probes = new Map<AbstractField, ReactiveEffect<void>>()
  readonly #stale: Set<AbstractField>
  readonly #changed = signal()

  constructor(fields: Iterable<AbstractField>) {
    this.#stale = new Set(fields)
  }

  /** Brings the two sets up to date, and subscribes the caller to them. */
  count(): this {
    track(this.#changed)
    for (const field of this.#stale) {
      let effect = this.#probes.get(field)
      if (!effect) {
        effect = probe(
          () => this.#ask(field),
          () => this.add(field),
        )
        this.#probes.set(field, effect)
      }
      effect.run()
      this.#stale.delete(field)
    }
    return this
  }

  add(field: AbstractField): void {
    this.#stale.add(field)
    trigger(this.#changed)
  }

  delete(field: AbstractField): void {
    this.#probes.get(field)?.stop()
    for (const set of [this.#probes, this.#stale, this.invalid, this.pending]) set.delete(field)
    trigger(this.#changed)
  }

  /** Lets go of all that the fields' rules read, until the next count. */
  release(): void {
    this.#probes.forEach((effect, field) => {
      effect.stop()
      this.#stale.add(field)
    })
    this.#probes.clear()
    trigger(this.#changed)
  }

  #ask(field: AbstractField): void {
    const held = field.dialog?.held
    const valid = held ? !held.errors.length : field.valid
    this.invalid[valid ? 'delete' : 'add'](field)
    this.pending[!held && field.pending ? 'add' : 'delete'](field)
  }
}
