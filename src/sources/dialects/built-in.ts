import { isObject } from '../../classes.js'
import { django } from './django.js'
import { feathers } from './feathers.js'
import { jsonServer } from './json-server.js'
import { plain, totalInHeader } from './plain.js'

/**
 * The dialects that `createRestSource` knows by name, to build your own on.
 *
 * @example
 * const dialect = { ...dialects.django, capabilities: { search: false } }
 */
export const dialects = { 'json-server': jsonServer, django, feathers, plain } as const

/** What to do about a list's reply that could not be read. */
export function adviceFor(body: unknown, response: Response): string {
  const fits = (name: keyof typeof dialects) => `It looks like that of dialect: '${name}'.`
  if (Array.isArray(body)) {
    if (totalInHeader(response) !== undefined) return fits('json-server')
    return "A whole array needs dialect: 'plain' or, if json-server sent it, dialect: 'json-server'."
  }
  const { results, count, data, total, items, className } = isObject(body)
    ? body
    : ({} as Record<string, never>)
  if (Array.isArray(results) && count !== undefined) return fits('django')
  if ((Array.isArray(data) && total !== undefined) || typeof className === 'string') return fits('feathers')
  if (Array.isArray(items) && total !== undefined) return 'It looks like the default: leave "dialect" out.'
  return 'No built-in dialect fits it, so say where its records are in "mapPage".'
}
