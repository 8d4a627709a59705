import type { ServerErrors } from '../binder/server-errors.js'

/** Why a source failed. `'format'` is a reply that could not be read. */
export type FailureKind =
  | 'invalid'
  | 'unauthenticated'
  | 'forbidden'
  | 'notFound'
  | 'conflict'
  | 'server'
  | 'format'
  | 'timeout'
  | 'network'

/** A data source could not do what it was asked. */
export class DataSourceError extends Error {
  /** The name of its class, which minifying leaves alone. */
  override name = 'DataSourceError'
  /** The HTTP status, if there was one. */
  readonly status?: number
  /** With `'invalid'`: the messages, in any shape that `setErrors` takes. In a batch, paths start at `changed.0`. */
  readonly errors?: ServerErrors

  constructor(
    /** Why it failed. */
    readonly kind: FailureKind,
    message: string,
    { status, errors, ...options }: ErrorOptions & { status?: number; errors?: ServerErrors } = {},
  ) {
    super(message, options)
    this.status = status
    this.errors = errors
  }
}
