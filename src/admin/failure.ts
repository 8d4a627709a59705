import { DataSourceError, type FailureKind } from '../sources/data-source-error.js'
import { messageOf } from '../errors.js'
import type { FormContext } from '../fields/form-context.js'
import type { adminTexts } from './admin-texts.js'

// A refusal, and a conflict that is not about versions, come with the source's own words.
const TEXTS: Partial<Record<FailureKind, keyof typeof adminTexts>> = {
  unauthenticated: 'failedUnauthenticated',
  forbidden: 'failedForbidden',
  notFound: 'failedNotFound',
  server: 'failedServer',
  format: 'failedFormat',
  timeout: 'failedTimeout',
  network: 'failedNetwork',
}

export const kindOf = (error: unknown): FailureKind | undefined =>
  error instanceof DataSourceError ? error.kind : undefined

/** What went wrong and what to do about it, and then what the server said, for whoever is asked to help. */
export function describeFailure(error: unknown, context: FormContext): string {
  const key = error instanceof DataSourceError && TEXTS[error.kind]
  if (!key) return messageOf(error)
  const { status, message } = error
  if (!status || status < 400) return context.text(key)
  const said = message.split(`(${status}). `)[1]
  return `${context.text(key)} (${said ? `${status}: ${said}` : status})`
}

/** What a save should throw. Messages for fields stay as they are, so that they reach their fields. */
export const worded = (error: unknown, context: FormContext): unknown =>
  error instanceof DataSourceError && TEXTS[error.kind]
    ? new Error(describeFailure(error, context), { cause: error })
    : error
