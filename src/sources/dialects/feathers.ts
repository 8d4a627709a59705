import type { ServerErrors } from '../../rules/server-errors.js'
import { isObject, type Bean } from '../../classes.js'
import { isPlain } from '../../values.js'
import type { Filter } from '../data-source.js'
import { pathOfPointer } from '../read-failure.js'
import type { Dialect } from './dialect.js'
import { LONGEST_QS_ARRAY, paged, parametersOf } from './parameters.js'

const entryFor = ({ property, operator, value }: Filter): [string, unknown] => [
  operator === 'eq' ? property : `${property}[$${operator}]${operator === 'in' ? '[]' : ''}`,
  value,
]

/** Ajv reports a missing or an unknown property at the object around it. */
function fromAjv({ instancePath = '', params, message }: Bean) {
  const { missingProperty, additionalProperty } = (params ?? {}) as Record<string, string | undefined>
  const path = [pathOfPointer(String(instancePath)), missingProperty ?? additionalProperty]
  const text = String(message)
  return { path: path.filter(Boolean).join('.'), message: text.charAt(0).toUpperCase() + text.slice(1) }
}

/** Feathers 5. */
export const feathers: Dialect = {
  patch: 'replace',
  idempotencyKey: false,
  mostValues: LONGEST_QS_ARRAY,
  // Each database adapter has its own operators for text, some compare decimals as text, and a URL cannot say null.
  inBrowser: ({ operator, kind, value }) =>
    operator === 'search' || operator === 'contains' || kind === 'decimal' || [value].flat().includes(null),
  mapQuery(query, key) {
    const { sort, filters = [], offset, limit } = query
    return parametersOf([
      ...paged(query, { $skip: offset, $limit: limit }),
      [`$sort[${sort?.property}]`, sort && (sort.descending ? -1 : 1)],
      [`$sort[${key}]`, sort && sort.property !== key ? 1 : undefined],
      ...filters.map(entryFor),
    ])
  },
  mapPage(body) {
    if (Array.isArray(body)) return { items: body }
    if (!isObject(body) || !Array.isArray(body.data)) throw new Error('It has no array "data".')
    return { items: body.data, total: (body.total ?? NaN) as number, offset: body.skip as number | undefined }
  },
  mapError(body) {
    if (!isPlain(body)) return undefined
    const { message, data, errors } = body
    const isAjv = Array.isArray(data) && data.every((entry) => isPlain(entry) && 'instancePath' in entry)
    const found = isAjv ? data.map(fromAjv) : [errors, data].find((each) => Object.keys(each ?? {}).length)
    return { message: message as string, errors: found as ServerErrors | undefined }
  },
}
