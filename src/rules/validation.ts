import { computed, type ComputedRef } from 'vue'
import type { Issue } from '../../decorators/validator.js'
import { signal, track, trigger, type Signal } from '../reactivity.js'
import { sameValue } from '../values.js'
import { atOnce } from './at-once.js'
import { Check, type Call, type Outcome } from './check.js'
import { Findings, type Checker, type Subject } from './errors.js'

export interface Verdict {
  readonly errors: readonly string[]
  readonly warnings: readonly string[]
  readonly targeted: readonly Issue[]
  readonly pending: boolean
}

export const NONE: readonly never[] = Object.freeze([])
export const FINE: Verdict = { errors: NONE, warnings: NONE, targeted: NONE, pending: false }

/** Keeps one subject's verdict current. Nothing is cached or subscribed until someone reads it. */
export class Judge implements Checker {
  #cached?: ComputedRef<Verdict>
  #changed?: Signal
  #checks?: Map<object, Check>
  #asked?: Set<object>

  constructor(private readonly subject: Subject) {}

  /** Its identity changes only with its content, so that readers re-run no more than they must. */
  get verdict(): Verdict {
    return (this.#cached ??= computed((previous) => {
      track((this.#changed ??= signal()))
      const next = this.#examine()
      // Most changes of verdict show in the first message, which spares the deep comparison.
      return previous && previous.errors[0] === next.errors[0] && sameValue(previous, next) ? previous : next
    })).value
  }

  /**
   * Runs the rules afresh, since they may depend on what Vue cannot see. With `retry`, async rules that threw
   * run again too. Adds a promise to `waits` for each answer that is still to come.
   */
  recheck(waits: Promise<void>[], retry: boolean): Verdict {
    this.#checks?.forEach((check) => {
      if (!check.slow || (retry && check.outcome && 'thrown' in check.outcome)) check.cancel()
    })
    this.#notify()
    const verdict = this.#cached?.value ?? this.#examine()
    if (verdict.pending) this.#checks!.forEach((check) => check.pending && waits.push(check.hurry()))
    return verdict
  }

  /** Withdraws every question, and lets go of all that the rules read. */
  cancel(): void {
    if (!this.#checks?.size) return
    this.#checks.forEach((check) => check.cancel())
    this.#notify()
  }

  ask(key: object, slow: boolean, value: unknown, call: Call): Outcome | undefined {
    let check = (this.#checks ??= new Map<object, Check>()).get(key)
    if (!check) this.#checks.set(key, (check = new Check(slow, () => this.#notify())))
    ;(this.#asked ??= new Set()).add(key)
    return check.poll(value, call, this.subject.context.debounce)
  }

  #notify(): void {
    if (this.#changed) trigger(this.#changed)
  }

  #examine(): Verdict {
    this.#asked?.clear()
    const findings = new Findings(this.subject, this)
    this.subject.examine(findings)
    this.#checks?.forEach((check, key) => this.#asked!.has(key) || check.cancel())
    const { errors, warnings, targeted, pending } = findings
    return errors.length || warnings.length || targeted.length || pending
      ? { errors, warnings, targeted, pending }
      : FINE
  }
}

/** The errors that `examine` finds without waiting. With `countOnly`, they are not put into words. */
export function errorsAtOnce(
  subject: Subject,
  examine: (findings: Findings) => void,
  countOnly = false,
): readonly string[] {
  const findings = new Findings(subject, atOnce, countOnly)
  examine(findings)
  return findings.errors
}
