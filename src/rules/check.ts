import type { ReactiveEffect } from 'vue'
import { probe } from '../reactivity.js'
import { isPromise, sameValue } from '../values.js'

/** Runs a user's rule. It asks for the signal only if the rule wants one. */
export type Call = (signal: () => AbortSignal) => unknown

export type Outcome = { readonly result: unknown } | { readonly thrown: unknown }

/**
 * One user-written rule on one field. It keeps the answer for as long as the value and all that the rule read stay
 * the same. An answer to an earlier question is dropped, however late it comes.
 */
export class Check {
  /** Undefined while the rule is waiting or running. */
  outcome?: Outcome
  #value: unknown
  #call?: Call
  #reads?: ReactiveEffect
  #timer?: ReturnType<typeof setTimeout>
  #controller?: AbortController
  #waiting?: (() => void)[]

  constructor(
    /** Whether the rule is known to be async. Others give themselves away by returning a promise. */
    public slow: boolean,
    private readonly notify: () => void,
  ) {}

  get pending(): boolean {
    return !!this.#call && !this.outcome
  }

  poll(value: unknown, call: Call, debounce: number): Outcome | undefined {
    if (this.#call && sameValue(value, this.#value) && !this.#reads?.dirty) return this.outcome
    this.cancel()
    this.#value = value
    this.#call = call
    if (this.slow) this.#timer = setTimeout(() => this.#startLate(), debounce)
    else this.#start()
    return this.outcome
  }

  /** Skips the debounce. Resolves when there is an answer, or the question is withdrawn. */
  hurry(): Promise<void> {
    const settled = new Promise<void>((resolve) => (this.#waiting ??= []).push(resolve))
    if (this.#timer) this.#startLate()
    return settled
  }

  cancel(): void {
    clearTimeout(this.#timer)
    this.#reads?.stop()
    if (!this.outcome) this.#controller?.abort()
    this.outcome = this.#call = this.#reads = this.#timer = this.#controller = undefined
    this.#wake()
  }

  #startLate(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
    this.#start()
    if (this.outcome) this.#announce()
  }

  #start(): void {
    const call = this.#call!
    let controller: AbortController | undefined
    const signal = () => (controller ??= new AbortController()).signal
    const reads = (this.#reads = probe(() => call(signal), this.notify))
    const settle = (outcome: Outcome) => {
      if (this.#reads !== reads) return
      this.outcome = outcome
      this.#announce()
    }
    try {
      const result = reads.run()
      if (!isPromise(result)) return void (this.outcome = { result })
      this.slow = true
      this.#controller = controller ??= new AbortController()
      result.then(
        (result) => settle({ result }),
        (thrown: unknown) => settle({ thrown }),
      )
    } catch (thrown) {
      this.outcome = { thrown }
    }
  }

  #announce(): void {
    this.notify()
    this.#wake()
  }

  #wake(): void {
    this.#waiting?.splice(0).forEach((resolve) => resolve())
  }
}
