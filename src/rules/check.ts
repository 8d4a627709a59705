import type { ReactiveEffect } from 'vue'
import { probe } from '../reactivity.js'
import { isPromise, sameValue } from '../values.js'
import { throughReader } from './live-reads.js'

/** Runs a user's rule. It asks for the signal only if the rule wants one, and passes the views through `watch`. */
export type Call = (signal: () => AbortSignal, watch: <T>(view: T) => T) => unknown

export type Answer = { readonly result: unknown } | { readonly thrown: unknown }

/**
 * One user-written rule on one field. It keeps the answer for as long as the value and all that the rule read stay
 * the same. An answer to an earlier question is dropped, however late it comes.
 */
export class Check {
  /** Undefined while the rule is waiting or running. */
  answer?: Answer
  /** The form's clock when the rule was asked. */
  askedAt = 0
  #value: unknown
  #call?: Call
  /** One for the call, and one for each read that the rule made after an `await`, where Vue sees none. */
  #reads?: ReactiveEffect[]
  #timer?: ReturnType<typeof setTimeout>
  #controller?: AbortController
  #waiting?: (() => void)[]

  constructor(
    /** Whether the rule is known to be async. Others give themselves away by returning a promise. */
    public slow: boolean,
    private readonly notify: () => void,
  ) {}

  get pending(): boolean {
    return !!this.#call && !this.answer
  }

  poll(
    value: unknown,
    call: Call,
    { debounce, clock }: { debounce: number; clock: number },
  ): Answer | undefined {
    if (this.#call && sameValue(value, this.#value) && !this.#reads?.some(({ dirty }) => dirty))
      return this.answer
    this.cancel()
    this.askedAt = clock
    this.#value = value
    this.#call = call
    if (this.slow) this.#timer = setTimeout(() => this.#startLate(), debounce)
    else this.#start()
    return this.answer
  }

  /** Skips the debounce. Resolves when there is an answer, or the question is withdrawn. */
  hurry(): Promise<void> {
    const settled = new Promise<void>((resolve) => (this.#waiting ??= []).push(resolve))
    if (this.#timer) this.#startLate()
    return settled
  }

  cancel(): void {
    clearTimeout(this.#timer)
    this.#reads?.forEach((effect) => effect.stop())
    if (!this.answer) this.#controller?.abort()
    this.answer = this.#call = this.#reads = this.#timer = this.#controller = undefined
    this.#wake()
  }

  #startLate(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
    this.#start()
    if (this.answer) this.#announce()
  }

  #start(): void {
    const call = this.#call!
    let controller: AbortController | undefined
    const signal = () => (controller ??= new AbortController()).signal
    const reads: ReactiveEffect[] = (this.#reads = [])
    let tracked = false
    const read = (get: () => unknown) => {
      if (tracked || this.#reads !== reads) return get()
      const effect = probe(get, this.notify)
      reads.push(effect)
      try {
        tracked = true
        return effect.run()
      } finally {
        tracked = false
      }
    }
    const settle = (answer: Answer) => {
      if (this.#reads !== reads) return
      this.answer = answer
      this.#announce()
    }
    try {
      const result = read(() => call(signal, throughReader(read)))
      if (!isPromise(result)) return void (this.answer = { result })
      this.slow = true
      this.#controller = controller ??= new AbortController()
      result.then(
        (result) => settle({ result }),
        (thrown: unknown) => settle({ thrown }),
      )
    } catch (thrown) {
      this.answer = { thrown }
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
