import type { ServerErrors } from '../rules/server-errors.js'

/** Why a source failed. `'format'` is a reply that could not be read, or that contradicts its request. */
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
  /** With `'invalid'` or `'conflict'`: the messages, in any shape that `setErrors` takes. In a batch, paths start at `changed.0`. */
  readonly errors?: ServerErrors
  /** How many seconds to wait before trying again, if the server has said. */
  readonly retryAfter?: number

  constructor(
    /** Why it failed. */
    readonly kind: FailureKind,
    message: string,
    {
      status,
      errors,
      retryAfter,
      ...options
    }: ErrorOptions & { status?: number; errors?: ServerErrors; retryAfter?: number } = {},
  ) {
    super(message, options)
    this.status = status
    this.errors = errors
    this.retryAfter = retryAfter
  }
}

/** The server answered, but the evidence is that it did not do what was asked. */
export class Contradiction extends DataSourceError {
  constructor(message: string, options?: ErrorOptions & { status?: number }) {
    super('format', message, options)
  }
}

export const kindOf = (error: unknown): FailureKind | undefined =>
  error instanceof DataSourceError ? error.kind : undefined
