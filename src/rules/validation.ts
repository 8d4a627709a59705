import type { ComputedRef } from 'vue'
import { signal, steady, track, trigger, type Signal } from '../reactivity.js'
import { NONE } from '../values.js'
import { Check, type Answer, type Call } from './check.js'
import { Errors, type Asker, type Subject } from './errors.js'

export type Verdict = Readonly<Pick<Errors, 'errors' | 'warnings' | 'targeted' | 'pending'>>

export const FINE: Verdict = { errors: NONE, warnings: NONE, targeted: NONE, pending: false }

/** What a pass over all the rules tells each of them, and hears back. */
export interface Recheck {
  /** Whether async rules that threw get another chance. */
  readonly retry: boolean
  /** Gets a promise for each answer that is still to come. */
  readonly waits: Promise<void>[]
}

/** Keeps one subject's verdict current. Nothing is cached or subscribed until someone reads it. */
export class Validation implements Asker {
  /** Whether the rules are running, so that a read of the verdict now comes from one of them. */
  running = false
  #cached?: ComputedRef<Verdict>
  #changed?: Signal
  #checks?: Map<object, Check>
  #asked?: Set<object>

  constructor(private readonly subject: Subject & { validate(errors: Errors): void }) {}

  /** Its identity changes only with its content, so that readers re-run no more than they must. */
  get verdict(): Verdict {
    return (this.#cached ??= steady(() => (track((this.#changed ??= signal())), this.#run()))).value
  }

  /** Whether any of its rules is async. */
  get slow(): boolean {
    return [...(this.#checks?.values() ?? NONE)].some(({ slow }) => slow)
  }

  /**
   * Runs the sync rules afresh, since they may depend on what Vue cannot see, and the async ones that were asked
   * before the form's clock read `since`.
   */
  recheck({ waits, retry }: Recheck, since = 0): Verdict {
    this.#checks?.forEach((check) => {
      if (!check.slow || check.askedAt < since || (retry && check.answer && 'thrown' in check.answer))
        check.cancel()
    })
    this.#notify()
    const verdict = this.#cached?.value ?? this.#run()
    if (verdict.pending) this.#checks!.forEach((check) => check.pending && waits.push(check.hurry()))
    return verdict
  }

  /** Withdraws every question, and lets go of all that the rules read. */
  cancel(): void {
    if (!this.#checks?.size) return
    this.#checks.forEach((check) => check.cancel())
    this.#notify()
  }

  ask(key: object, slow: boolean, value: unknown, call: Call): Answer | undefined {
    let check = (this.#checks ??= new Map<object, Check>()).get(key)
    if (!check) this.#checks.set(key, (check = new Check(slow, () => this.#notify())))
    ;(this.#asked ??= new Set()).add(key)
    return check.poll(value, call, this.subject.form)
  }

  #notify(): void {
    if (this.#changed) trigger(this.#changed)
  }

  #run(): Verdict {
    this.#asked?.clear()
    const found = new Errors(this.subject, false, this)
    try {
      this.running = true
      this.subject.validate(found)
    } finally {
      this.running = false
    }
    this.#checks?.forEach((check, key) => this.#asked!.has(key) || check.cancel())
    const { errors, warnings, targeted, pending } = found
    return errors.length || warnings.length || targeted.length || pending
      ? { errors, warnings, targeted, pending }
      : FINE
  }
}
