import type { Issue, ValidationResult, Validator } from '../../decorators/validator.js'
import { messageOf } from '../errors.js'
import type { Params } from '../messages/catalogue.js'
import type { FormTexts } from '../messages/form-texts.js'
import { isPromise, NONE } from '../values.js'
import type { Answer, Call } from './check.js'

/** What is validated: a field, or a group of fields with rules of its own. */
export interface Subject {
  readonly form: FormTexts & { readonly clock: number }
  readonly label: string
}

/** Answers for a user's rule, identified by `key`. Undefined means that the answer is still to come. */
export interface Asker {
  ask(key: object, slow: boolean, value: unknown, call: Call): Answer | undefined
}

const promising = new WeakSet<object>()

/** For a question that cannot wait, such as whether a field is required: async rules give no answer. */
const atOnce: Asker = {
  ask(key, slow, _value, call) {
    if (slow || promising.has(key)) return
    try {
      const result = call(
        () => AbortSignal.abort(),
        (view) => view,
      )
      if (!isPromise(result)) return { result }
      promising.add(key)
      result.then(undefined, () => {})
    } catch (thrown) {
      return { thrown }
    }
  },
}

/** Collects what one run of a subject's rules finds. */
export class Errors {
  errors: readonly string[] = NONE
  warnings: readonly string[] = NONE
  /** Issues that name another field. */
  targeted: readonly Issue[] = NONE
  pending = false

  constructor(
    readonly subject: Subject,
    /** Whether only the number of errors matters, so that they need no words. */
    readonly countOnly = false,
    private readonly asker = atOnce,
  ) {}

  get count(): number {
    return this.errors.length
  }

  add(result: ValidationResult): void {
    if (!result) return
    if (Array.isArray(result)) return result.forEach((one: string | Issue) => this.add(one))
    const issue = typeof result === 'string' ? { message: result } : (result as Issue)
    if (typeof issue.message !== 'string') {
      return this.failed(`a validator must return a message or nothing, but returned ${typeof result}`)
    }
    const message = this.subject.form.translate(
      issue.message,
      issue.field ? {} : { label: this.subject.label },
    )
    if (issue.field) this.targeted = [...this.targeted, { ...issue, message }]
    else this.put(message, issue.warning)
  }

  /** Adds one of our own messages. */
  say(key: string, params?: Params): void {
    this.put(this.subject.form.text(key, { ...params, label: this.subject.label }))
  }

  failed(thrown: unknown): void {
    this.say(this.subject.label ? 'checkFailed' : 'formCheckFailed', { cause: messageOf(thrown) })
  }

  ask(key: object, slow: boolean, value: unknown, call: Call): Answer | undefined {
    const answer = this.asker.ask(key, slow, value, call)
    if (!answer) this.pending = true
    return answer
  }

  /** `excused` may say that a validator threw only because of errors that are reported elsewhere. */
  run(validator: Validator, value: unknown, draft: unknown, excused?: () => boolean): void {
    const slow = isAsyncFunction(validator)
    // No need to ask a server about a value that is wrong already.
    if (slow && this.count) return
    const answer = this.ask(validator, slow, value, (signal, watch) =>
      validator(watch(value), {
        draft: watch(draft),
        get signal() {
          return signal()
        },
      }),
    )
    if (!answer) return
    if ('result' in answer) this.add(answer.result as ValidationResult)
    else if (!excused?.()) this.failed(answer.thrown)
  }

  /** Adds a message that is in its final words. It may hold typed text, which must not be taken for a key. */
  put(message: string, warning?: boolean): void {
    const list = warning ? 'warnings' : 'errors'
    if (!this[list].includes(message)) this[list] = [...this[list], message]
  }
}

/** The errors that `validate` finds without waiting. */
export function errorsAtOnce(
  subject: Subject,
  validate: (errors: Errors) => void,
  countOnly?: boolean,
): readonly string[] {
  const found = new Errors(subject, countOnly)
  validate(found)
  return found.errors
}

export const isAsyncFunction = (fn: object): boolean =>
  (fn as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'AsyncFunction'
