import { isObject } from '../../classes.js'
import { sortToText } from '../sort-text.js'
import type { Dialect } from './dialect.js'

export const bigintAsText = (_: string, value: unknown) => (typeof value === 'bigint' ? String(value) : value)

/** Fieldwright's own wire format, which also fills in what another dialect leaves out. */
export const own = {
  mapQuery: ({ search, filters, sort, offset, limit }) => ({
    ...(Number.isFinite(limit) && { offset, limit }),
    search: search || undefined,
    sort: sortToText(sort),
    filters: filters?.length ? JSON.stringify(filters, bigintAsText) : undefined,
  }),
  mapPage(body) {
    if (!isObject(body) || !Array.isArray(body.items)) throw new Error('It has no array "items".')
    // PostgreSQL's drivers give a count as text.
    return { items: body.items, total: Number(body.total ?? NaN) }
  },
} satisfies Dialect
