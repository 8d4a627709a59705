import type { AbstractField } from '../fields/abstract-field.js'
import { signal, track, trigger } from '../reactivity.js'

/** The state that each field had before one edit. */
export type Step = Map<AbstractField, unknown>

/** Adds a later step to an earlier one. */
function mergeSteps(earlier: Step, later: Step): Step {
  later.forEach((state, field) => earlier.has(field) || earlier.set(field, state))
  return earlier
}

/** Puts the fields back, and returns the step that would put them forward again. */
export function revert(step: Step): Step {
  // Parents first, since giving a parent another object reloads its children.
  const fields = [...step.keys()].sort((a, b) => a.depth - b.depth)
  const opposite: Step = new Map(fields.map((field) => [field, field.capture()]))
  for (const field of fields) {
    field.restore(step.get(field))
    field.noteEdit()
  }
  return opposite
}

/** The edits of a form, or of an open dialog. */
export class History {
  readonly #past: Step[] = []
  readonly #future: Step[] = []
  readonly #changed = signal()
  #typingIn?: AbstractField
  #sealed?: Step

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
  record(step: Step, typingIn?: AbstractField): void {
    if (typingIn && typingIn === this.#typingIn) return void mergeSteps(this.#past.at(-1)!, step)
    if (this.#past.push(step) > this.limit) this.#past.shift()
    this.#future.length = 0
    this.#typingIn = typingIn
    trigger(this.#changed)
  }

  endRun(): void {
    this.#typingIn = undefined
  }

  undo(): Step | undefined {
    return this.#move(this.#past, this.#future)
  }

  redo(): Step | undefined {
    return this.#move(this.#future, this.#past)
  }

  get last(): Step | undefined {
    return this.#past.at(-1)
  }

  /** Undoes a step for good, if nothing has come after it. */
  retract(step: Step | undefined): boolean {
    return !!step && step === this.last && !!this.#move(this.#past, [])
  }

  /** Puts the steps so far out of undo's reach. `drain` still returns them. */
  seal(): void {
    this.#sealed = this.drain()
  }

  /** Empties the history, and returns all that it held as one step. */
  drain(): Step {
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

  #move(from: Step[], to: Step[]): Step | undefined {
    const step = from.pop()
    if (!step) return
    to.push(revert(step))
    this.endRun()
    trigger(this.#changed)
    return step
  }
}
