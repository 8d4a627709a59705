/** A validator's message, with more to say about it. */
export interface Issue {
  /** The text to show. */
  message: string
  /** From a rule on a whole object: the path of the field that shows the message. */
  field?: string
  /** Shown, but does not block a commit. */
  warning?: boolean
}

/** A message, or nothing when the value is fine. */
export type ValidationResult = string | Issue | readonly (string | Issue)[] | null | undefined | void

/** What a validator gets beside the value. */
export interface ValidatorContext<T = unknown> {
  /** A live view of the object that holds the value. The validator runs again when what it read changes. */
  readonly draft: T
  /** Aborted once the answer is no longer wanted. */
  readonly signal: AbortSignal
}

/** Returns a message, or nothing when the value is fine. It may be async. */
export type Validator<V = unknown, T = unknown> = {
  // Method syntax compares parameters both ways, so that fields of different types fit one list.
  check(value: V, context: ValidatorContext<T>): ValidationResult | PromiseLike<ValidationResult>
}['check']
