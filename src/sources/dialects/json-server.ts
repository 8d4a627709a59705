import type { Filter } from '../data-source.js'
import type { Dialect } from './dialect.js'
import { LONGEST_QS_ARRAY, paged, parametersOf } from './parameters.js'
import { plain } from './plain.js'

function entryFor({ property, operator, value }: Filter): [string, unknown] {
  // `_like` takes a regular expression.
  if (operator === 'contains')
    return [`${property}_like`, String(value).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')]
  return [operator === 'gte' || operator === 'lte' ? `${property}_${operator}` : property, value]
}

/** json-server 0.17. */
export const jsonServer: Dialect = {
  patch: 'replace',
  idempotencyKey: false,
  mostValues: LONGEST_QS_ARRAY,
  // It compares decimals and dates as text, and no filter matches null.
  inBrowser: ({ kind, value }) => !!kind || [value].flat().includes(null),
  mapQuery(query, key) {
    const { search, sort, filters = [], offset, limit } = query
    return parametersOf([
      ...paged(query, { _start: offset, _end: offset + limit }),
      ['q', search || undefined],
      ['_sort', sort && `${sort.property},${key}`],
      ['_order', sort && `${sort.descending ? 'desc' : 'asc'},asc`],
      ...filters.map(entryFor),
    ])
  },
  mapPage: plain.mapPage,
}
