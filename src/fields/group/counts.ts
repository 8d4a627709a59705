import type { ReactiveEffect } from 'vue'
import { probe, signal, track, trigger } from '../../reactivity.js'

/** Knows which of a container's fields are invalid or pending. After the first count it asks only those that changed. */
export class Counts<Node> {
  readonly invalid = new Set<Node>()
  readonly pending = new Set<Node>()
  readonly #probes = new Map<Node, ReactiveEffect<void>>()
  readonly #stale: Set<Node>
  readonly #changed = signal()

  constructor(
    nodes: Iterable<Node>,
    private readonly ask: (node: Node) => readonly [valid: boolean, pending: boolean],
  ) {
    this.#stale = new Set(nodes)
  }

  /** Brings the two sets up to date, and subscribes the caller to them. */
  count(): this {
    track(this.#changed)
    for (const node of this.#stale) {
      const effect = this.#probes.get(node) ?? probe(this.#note.bind(this, node), () => this.add(node))
      this.#probes.set(node, effect)
      effect.run()
      this.#stale.delete(node)
    }
    return this
  }

  add(node: Node): void {
    this.#stale.add(node)
    trigger(this.#changed)
  }

  delete(node: Node): void {
    this.#probes.get(node)?.stop()
    for (const set of [this.#probes, this.#stale, this.invalid, this.pending]) set.delete(node)
    trigger(this.#changed)
  }

  /** Lets go of all that the fields' rules read, until the next count. */
  release(): void {
    this.#probes.forEach((effect, node) => (effect.stop(), this.#stale.add(node)))
    this.#probes.clear()
    trigger(this.#changed)
  }

  #note(node: Node): void {
    const [valid, pending] = this.ask(node)
    this.invalid[valid ? 'delete' : 'add'](node)
    this.pending[pending ? 'add' : 'delete'](node)
  }
}
