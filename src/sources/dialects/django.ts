import { isObject } from '../../classes.js'
import { stringifyJson } from '../../json/json-text.js'
import { isPlain } from '../../values.js'
import type { Filter, Query } from '../data-source.js'
import { holdsFile } from '../multipart.js'
import { sortToText } from '../sort-text.js'
import type { Dialect } from './dialect.js'
import { paged, parametersOf } from './parameters.js'

const pageOf = ({ offset, limit }: Query) => Math.floor(offset / (limit || 1)) + 1

function entryFor({ property, operator, value }: Filter): [string, unknown] {
  if (operator === 'eq') return value === null ? [`${property}__isnull`, true] : [property, value]
  if (operator === 'in')
    return [
      `${property}__in`,
      parametersOf([['', value]])
        .getAll('')
        .join(','),
    ]
  return [`${property}__${operator === 'contains' ? 'icontains' : operator}`, value]
}

/** The link to the next page shows which of our two ways to ask the server has read. */
function startOf(next: unknown, length: number, total: number, query: Query): number {
  if (typeof next !== 'string') return length ? total - length : query.offset
  const page = Number(new URLSearchParams(next.split('?')[1]).get('page'))
  return page > pageOf(query) ? (page - 2) * length : query.offset
}

/** Messages about a whole object belong to its own path. */
function flatten(errors: unknown, path: string[] = []): { path: string; message: string }[] {
  if (!isObject(errors)) return errors == null ? [] : [{ path: path.join('.'), message: String(errors) }]
  return Object.entries(errors).flatMap(([key, inner]) => {
    const isAboutWhole = key === 'non_field_errors' || (Array.isArray(errors) && !isObject(inner))
    return flatten(inner, isAboutWhole ? path : [...path, key])
  })
}

/** A part's text cannot say which kind of field it is for, so an object goes both as JSON and key by key. */
function addParts(form: FormData, name: string, value: unknown): void {
  if (value instanceof Blob) return form.append(name, value)
  if (!isObject(value)) return form.append(name, String(value ?? ''))
  if (Array.isArray(value) && !value.some(isPlain)) return value.forEach((item) => addParts(form, name, item))
  if (!holdsFile(value)) form.append(name, stringifyJson(value))
  const separator = name.endsWith(']') ? '' : '.'
  for (const [key, inner] of Object.entries(value))
    addParts(form, Array.isArray(value) ? `${name}[${key}]` : name + separator + key, inner)
}

/** Django REST Framework, with `SearchFilter`, `OrderingFilter` and django-filter. */
export const django: Dialect = {
  patch: 'replace',
  idempotencyKey: false,
  // `__in` splits its value at commas, which the text of an object may have.
  inBrowser: ({ operator, value }) =>
    operator === 'in' &&
    [value]
      .flat()
      .some((each) => (typeof each === 'object' ? !(each instanceof Date) : String(each).includes(','))),
  mapQuery(query, key) {
    const { search, sort, filters = [], offset, limit } = query
    return parametersOf([
      // For `LimitOffsetPagination` and for `PageNumberPagination`. Each ignores the other's.
      ...paged(query, { limit, offset, page: pageOf(query), page_size: limit }),
      ['search', search || undefined],
      ['ordering', sort && `${sortToText(sort)},${key}`],
      ...filters.map(entryFor),
    ])
  },
  mapForm(body) {
    const form = new FormData()
    for (const [name, value] of Object.entries(body)) addParts(form, name, value)
    return form
  },
  mapPage(body, _, query) {
    if (Array.isArray(body)) return { items: body }
    if (!isObject(body) || !Array.isArray(body.results)) throw new Error('It has no array "results".')
    const { results: items, count: total, next } = body
    if (typeof total !== 'number')
      throw new Error('It has no "count". Use PageNumberPagination or LimitOffsetPagination.')
    return { items, total, offset: startOf(next, items.length, total, query) }
  },
  mapError(body) {
    if (!isPlain(body)) return undefined
    if (typeof body.detail === 'string') return { message: body.detail }
    const errors = flatten(body)
    return { message: errors[0]?.message, errors }
  },
}
