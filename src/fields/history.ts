import { signal, track, trigger } from '../reactivity.js'

/** The state that each field had before one edit. */
export type Step<Node> = Map<Node, unknown>

/** Puts the fields back, and returns the step that would put them forward again. */
type Revert<Node> = (step: Step<Node>) => Step<Node>

/** Adds a later step to an earlier one. */
function mergeSteps<Node>(earlier: Step<Node>, later: Step<Node>): Step<Node> {
  later.forEach((state, field) => earlier.has(field) || earlier.set(field, state))
  return earlier
}

/** The edits of a form, or of an open dialog. */
export class History<Node> {
  readonly #past: Step<Node>[] = []
  readonly #future: Step<Node>[] = []
  readonly #changed = signal()
  #typingIn?: Node
  #sealed?: Step<Node>

  constructor(private readonly limit = Infinity) {}

  get canUndo(): boolean {
    track(this.#changed)
    return this.#past.length > 0
  }

  get canRedo(): boolean {
    track(this.#changed)
    return this.#future.length > 0
  }

  /** A run of typing in one field is one step. */
  record(step: Step<Node>, typingIn?: Node): void {
    if (typingIn && typingIn === this.#typingIn) return void mergeSteps(this.#past.at(-1)!, step)
    if (this.#past.push(step) > this.limit) this.#past.shift()
    this.#future.length = 0
    this.#typingIn = typingIn
    trigger(this.#changed)
  }

  endRun(): void {
    this.#typingIn = undefined
  }

  move(direction: 'undo' | 'redo', revert: Revert<Node>): Step<Node> | undefined {
    return direction === 'undo'
      ? this.#move(this.#past, this.#future, revert)
      : this.#move(this.#future, this.#past, revert)
  }

  get last(): Step<Node> | undefined {
    return this.#past.at(-1)
  }

  /** Undoes a step for good, if nothing has come after it. */
  retract(step: Step<Node> | undefined, revert: Revert<Node>): boolean {
    return !!step && step === this.last && !!this.#move(this.#past, [], revert)
  }

  /** Puts the steps so far out of undo's reach. `drain` still returns them. */
  seal(): void {
    this.#sealed = this.drain()
  }

  /** Empties the history, and returns all that it held as one step. */
  drain(): Step<Node> {
    const all = this.#past.reduce(mergeSteps, this.#sealed ?? new Map())
    this.clear()
    return all
  }

  clear(): void {
    this.#past.length = this.#future.length = 0
    this.#sealed = undefined
    this.endRun()
    trigger(this.#changed)
  }

  #move(from: Step<Node>[], to: Step<Node>[], revert: Revert<Node>): Step<Node> | undefined {
    const step = from.pop()
    if (!step) return
    to.push(revert(step))
    this.endRun()
    trigger(this.#changed)
    return step
  }
}
