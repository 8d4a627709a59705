import type { Dialect } from './dialect.js'

function arrayIn(body: unknown): unknown[] {
  if (!Array.isArray(body)) throw new Error('It is not an array.')
  return body
}

export function totalInHeader({ headers }: Response): number | undefined {
  const total = headers.get('x-total-count')
  return total ? Number(total) : undefined
}

/** An API that returns the whole array, as a NestJS scaffold does. */
export const plain: Dialect = {
  patch: 'replace',
  inBrowser: () => true,
  mapQuery: () => ({}),
  mapPage: (body, response) => ({ items: arrayIn(body), total: totalInHeader(response) }),
}
