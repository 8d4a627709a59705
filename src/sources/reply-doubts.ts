import { isPlain } from '../values.js'
import { Contradiction } from './data-source-error.js'
import type { Reply } from './rest-call.js'

// Signs that a write did not happen, though its status says that it did.

/** Such as a sign-in page. */
export const isPage = ({ isEmpty, json, response }: Reply): boolean =>
  !isEmpty && json === undefined && !!response.headers.get('content-type')?.includes('html')

/** As `{ "success": false }` does, or a count of affected rows that is 0. */
export function saysNo({ json }: Reply): boolean {
  if (!isPlain(json)) return false
  const { success, ok, error, affected, affectedRows, deletedCount, count } = json
  return !!error || [success, ok].includes(false) || [affected, affectedRows, deletedCount, count].includes(0)
}

export function notDone(what: string, { response: { status, redirected, url } }: Reply): Contradiction {
  const moved = redirected
    ? ` The request was redirected to ${url.split('?')[0]}, which may be asking you to sign in.`
    : ''
  return new Contradiction(`The record was not ${what}, though the server answered ${status}.${moved}`, {
    status,
  })
}
