import type { FormState } from '../access/form.js'
import { readServerErrors } from '../rules/server-errors.js'
import { messageOf } from '../errors.js'
import type { adminTexts } from '../messages/en/admin.js'
import { Contradiction, DataSourceError, type FailureKind } from '../sources/data-source-error.js'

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

function inAWhile(seconds: number, locale: string): string {
  const [size, unit] =
    seconds > 5400
      ? ([3600, 'hour'] as const)
      : seconds > 90
        ? ([60, 'minute'] as const)
        : ([1, 'second'] as const)
  return new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(Math.ceil(seconds / size), unit)
}

function summaryOf(error: DataSourceError, context: FormState): string {
  const { kind, status, retryAfter } = error
  if (kind === 'server' && retryAfter !== undefined)
    return context.text('failedBusyUntil', { when: inAWhile(retryAfter, context.locale) })
  if (status === 429 || status === 503) return context.text('failedBusy')
  // Trying again does not help where a route or a method is missing.
  const isLasting = error instanceof Contradiction || (kind === 'server' && [404, 405, 501].includes(status!))
  return context.text(isLasting ? 'failedContradiction' : TEXTS[kind]!)
}

/** What went wrong and what to do about it, and then what the server said, for whoever is asked to help. */
export function failureParts(error: unknown, context: FormState): [summary: string, detail?: string] {
  if (!(error instanceof DataSourceError && TEXTS[error.kind])) return [messageOf(error)]
  const { kind, status, message } = error
  const summary = summaryOf(error, context)
  if (kind === 'format') return [summary, message.replace("The server's reply could not be read. ", '')]
  if (!status || status < 400) return [summary]
  const said = message.split(`(${status}). `)[1]
  return [summary, said ? `${status}: ${said}` : String(status)]
}

export function describeFailure(error: unknown, context: FormState): string {
  const [summary, detail] = failureParts(error, context)
  return detail ? `${summary} (${detail})` : summary
}

/** What a save should throw. Messages for fields stay as they are, so that they reach their fields. */
export function worded(error: unknown, context: FormState): unknown {
  if (!(error instanceof DataSourceError)) return error
  if (TEXTS[error.kind]) return new Error(describeFailure(error, context), { cause: error })
  const { kind, message, status } = error
  const errors = kind === 'conflict' && readServerErrors(error.errors, () => true)
  if (!errors || errors.some((entry) => entry.message === message)) return error
  // Only a conflict's own message says what the fields conflict with.
  const all = [
    message,
    ...errors.map(({ path, message }) => (path === undefined ? message : { path, message })),
  ]
  return new DataSourceError(kind, message, { status, errors: all, cause: error })
}
