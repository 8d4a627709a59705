import { mistakeTexts } from './messages/mistakes.js'

declare const process: { env: { NODE_ENV?: string } }

/** A mistake in how a class is decorated or a field is bound. The message names the fix. */
export class BindError extends Error {
  /** The name of its class, which minifying leaves alone. */
  override name = 'BindError'
}

type Mistakes = typeof mistakeTexts

/** The error for a misuse of the API. In a production build it has the key and the details, but not the advice. */
export const mistake = <K extends keyof Mistakes>(key: K, ...details: Parameters<Mistakes[K]>): BindError =>
  new BindError(
    process.env.NODE_ENV === 'production'
      ? `${key}(${details.map(String).join(', ')}). A development build explains this error.`
      : (mistakeTexts[key] as (...details: unknown[]) => string)(...details),
  )

/** For what `fieldwright/core` leaves to another entry point. */
export const missingImport = (what: string, entry: string): BindError =>
  new BindError(`${what}, which fieldwright/core leaves out. Add: import 'fieldwright/${entry}'`)

/** A commit failed. The item is as it was and every edit is kept. `cause` says why. */
export class CommitError extends Error {
  /** The name of its class, which minifying leaves alone. */
  override name = 'CommitError'

  constructor(cause: unknown) {
    super(`The commit failed: ${messageOf(cause)}`, { cause })
  }
}

/** Values were rejected by their rules. */
export class InvalidValueError extends Error {
  /** The name of its class, which minifying leaves alone. */
  override name = 'InvalidValueError'

  /** Each message with the path of its field. The path of the form itself is empty. */
  readonly errors: readonly { readonly path: string; readonly message: string }[]

  constructor(errors: InvalidValueError['errors']) {
    const first = errors.slice(0, 5).map(({ path, message }) => (path ? `${path}: ${message}` : message))
    super(first.join('; ') + (errors.length > 5 ? `; and ${errors.length - 5} more` : ''))
    this.errors = errors
  }
}

/** Reading or writing a field's source threw `cause`. */
export class SourceError extends Error {
  /** The name of its class, which minifying leaves alone. */
  override name = 'SourceError'

  constructor(cause: unknown) {
    super(messageOf(cause), { cause })
  }
}

/** The text of anything that can be thrown. */
export function messageOf(thrown: unknown): string {
  const message = (thrown as { message?: unknown } | null | undefined)?.message
  return typeof message === 'string' ? message : String(thrown)
}
