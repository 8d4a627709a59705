import type { Issue, ValidationResult, Validator } from '../../decorators/validator.js'
import { messageOf } from '../errors.js'
import type { FormContext } from '../fields/form-context.js'
import type { Call, Outcome } from './check.js'
import type { Params } from '../messages/catalogue.js'

/** A field, or a group of fields with rules of its own. */
export interface Subject {
  readonly context: FormContext
  readonly label: string
  examine(findings: Findings): void
}

/** Answers for a user's rule, identified by `key`. Undefined means that the answer is still to come. */
export interface Checker {
  ask(key: object, slow: boolean, value: unknown, call: Call): Outcome | undefined
}

/** Collects what one run of a subject's rules finds. */
export class Findings {
  readonly errors: string[] = []
  readonly warnings: string[] = []
  /** Issues that name another field. */
  readonly targeted: Issue[] = []
  pending = false

  constructor(
    readonly subject: Subject,
    private readonly checker: Checker,
    /** Whether only the number of errors matters. */
    readonly countOnly = false,
  ) {}

  add(result: ValidationResult): void {
    if (!result) return
    if (Array.isArray(result)) return result.forEach((one: string | Issue) => this.add(one))
    const issue = typeof result === 'string' ? { message: result } : (result as Issue)
    if (typeof issue.message !== 'string') {
      return this.failed(`a validator must return a message or nothing, but returned ${typeof result}`)
    }
    const message = this.subject.context.translate(
      issue.message,
      issue.field ? {} : { label: this.subject.label },
    )
    if (issue.field) this.targeted.push({ ...issue, message })
    else this.put(message, issue.warning)
  }

  /** Adds one of our own messages. */
  say(key: string, params?: Params): void {
    this.put(this.subject.context.text(key, { ...params, label: this.subject.label }))
  }

  failed(thrown: unknown): void {
    this.say(this.subject.label ? 'checkFailed' : 'formCheckFailed', { cause: messageOf(thrown) })
  }

  ask(key: object, slow: boolean, value: unknown, call: Call): Outcome | undefined {
    const outcome = this.checker.ask(key, slow, value, call)
    if (!outcome) this.pending = true
    return outcome
  }

  /** `excused` may say that a validator threw only because of errors that are reported elsewhere. */
  run(validator: Validator, value: unknown, draft: unknown, excused?: () => boolean): void {
    const slow = isAsyncFunction(validator)
    // No need to ask a server about a value that is wrong already.
    if (slow && this.errors.length) return
    const outcome = this.ask(validator, slow, value, (signal) =>
      validator(value, {
        draft,
        get signal() {
          return signal()
        },
      }),
    )
    if (!outcome) return
    if ('result' in outcome) this.add(outcome.result as ValidationResult)
    else if (!excused?.()) this.failed(outcome.thrown)
  }

  /** Adds a message that is in its final words. It may hold typed text, which must not be taken for a key. */
  put(message: string, warning?: boolean): void {
    const list = warning ? this.warnings : this.errors
    if (!list.includes(message)) list.push(message)
  }
}

export const isAsyncFunction = (fn: object): boolean =>
  (fn as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'AsyncFunction'
