import { toRaw } from 'vue'
import { findDescriptor, type Bean } from '../classes.js'
import { Journal, refillArray } from '../objects/journal.js'
import { copyContainer, sameValue } from '../values.js'

/** What one field would write. It is fixed when made, so later edits do not reach it. */
export interface Plan {
  /** For `binder.changes`. */
  readonly changes: unknown
  /** Writes what goes in place, and returns the value that the property must hold. */
  write(transaction: Transaction): unknown
  /** Names each place that it writes to, with the path of the field and its draft. */
  claim?(claim: Claim): void
}

export type Claim = (target: object, name: string, path: string, value: unknown) => void

/** Gives a property a new value. */
export const valuePlan = (value: unknown): Plan => ({ changes: copyContainer(value), write: () => value })

// Only while a handler is awaited: another form's commit in that time must survive our rollback.
const openJournals = new Set<Journal>()

/** Writes to the model, and can take all of it back. */
export class Transaction {
  readonly #undo: (() => void)[] = []
  readonly #written: object[] = []
  #journals: Journal[] = []

  constructor(private readonly root?: object) {}

  set(target: object, key: string, value: unknown): void {
    const bean = target as Bean
    const descriptor = findDescriptor(toRaw(target), key)
    if (descriptor?.set) this.watch()
    const old = bean[key]
    this.#written.push(target)
    this.onRollback(() => {
      if (!descriptor) delete bean[key]
      else if (!descriptor.set || !sameValue(bean[key], old)) bean[key] = old
    })
    bean[key] = value
  }

  /** Gives an array new contents, and keeps its identity. */
  refill(array: unknown[], items: readonly unknown[]): void {
    const old = array.slice()
    this.#written.push(array)
    this.onRollback(() => refillArray(array, old))
    refillArray(array, items)
  }

  onRollback(undo: () => void): void {
    this.#undo.push(undo)
  }

  /** Call before the user's code runs: from here on, any change to the object graph is taken back too. */
  watch(): void {
    if (!this.#journals.length) this.watchAnew()
  }

  /** Like `watch`, and also covers the objects that have joined the graph since then. */
  watchAnew(): void {
    if (!this.root) return
    const journal = new Journal(this.root)
    this.#journals.push(journal)
    openJournals.add(journal)
    // Twice, since a setter that puts one thing back may disturb another.
    const restore = () => this.#journals.includes(journal) && attempt(journal.differences())
    this.#undo.push(restore, restore)
  }

  /** Stops watching, so that what others do during a long wait is not blamed on this commit. */
  pause(): void {
    for (const journal of this.#journals) {
      const repairs = journal.differences()
      this.onRollback(() => attempt([...repairs, ...repairs]))
    }
    this.#close()
  }

  finish(): void {
    this.#close()
    for (const journal of openJournals) for (const object of this.#written) journal.accept(object)
  }

  rollback(): void {
    attempt(this.#undo.reverse())
    this.#close()
  }

  #close(): void {
    for (const journal of this.#journals) openJournals.delete(journal)
    this.#journals = []
  }
}

function attempt(actions: readonly (() => void)[]): void {
  for (const action of actions) {
    try {
      action()
    } catch {
      // A setter may refuse its old value. The journal then restores what stands behind it.
    }
  }
}
