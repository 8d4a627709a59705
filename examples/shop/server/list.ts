import { isISO8601 } from 'class-validator'
import {
  and,
  asc,
  desc,
  eq,
  gte,
  inArray,
  isNull,
  lte,
  or,
  sql,
  type SQL,
  type SQLWrapper,
} from 'drizzle-orm'
import type { PgColumn } from 'drizzle-orm/pg-core'
import type { Database } from './database.js'
import { checkStorable, isObject, Refusal } from './refusal.js'
import type { Resource } from './resources.js'
import { isInteger } from './schema.js'

const PARAMETERS = ['search', 'filters', 'sort', 'offset', 'limit']
const MAX_PAGE = 1000

/** Which values each type of column can be compared with. */
const FITS: Record<string, (value: unknown) => boolean> = {
  PgText: (value) => typeof value === 'string',
  PgBoolean: (value) => typeof value === 'boolean',
  PgInteger: (value) => isInteger(typeof value === 'string' && /^-?\d+$/.test(value) ? +value : value),
  PgNumeric: (value) => typeof value !== 'object' && /^-?\d{1,30}(\.\d{1,30})?$/.test(String(value)),
  PgDateString: (value) => isISO8601(value, { strict: true }) && /^(?!0000)\d{4}-\d\d-\d\d$/.test(`${value}`),
}

const bad = (message: string) => new Refusal(400, message)

function containing(text: string): (column: SQLWrapper) => SQL {
  const pattern = `%${text.replace(/[\\%_]/g, '\\$&')}%`
  return (column) => sql`${column}::text collate "und-x-icu" ilike ${pattern}`
}

function columnOf({ listed, selection, name }: Resource, property: unknown): PgColumn {
  if (listed.includes(property as string)) return selection[property as string] as PgColumn
  throw bad(`Cannot sort or filter ${name} by ${JSON.stringify(property)}. Use one of: ${listed.join(', ')}.`)
}

function conditionOf(resource: Resource, filter: unknown): SQL | undefined {
  const { property, operator, value } = isObject(filter) ? filter : ({} as Record<string, unknown>)
  const column = columnOf(resource, property)
  const checked = (given: unknown) => {
    if (FITS[column.columnType]!(given)) return given
    throw bad(`The filter on ${property} cannot take the value ${JSON.stringify(given)}.`)
  }
  if (operator === 'eq') return value === null ? isNull(column) : eq(column, checked(value))
  if (operator === 'gte') return gte(column, checked(value))
  if (operator === 'lte') return lte(column, checked(value))
  if (operator === 'contains' && typeof value === 'string') return containing(value)(column)
  if (operator === 'in' && Array.isArray(value)) {
    const values = value.filter((each) => each !== null).map(checked)
    return or(inArray(column, values), value.includes(null) ? isNull(column) : undefined)
  }
  throw bad(
    `The filter on ${property} needs the operator eq, gte or lte, contains with text, or in with an array.`,
  )
}

function readFilters(text: string): unknown[] {
  let filters: unknown
  try {
    filters = JSON.parse(text)
  } catch {
    // Refused below.
  }
  if (!Array.isArray(filters)) throw bad('filters must be a JSON array.')
  checkStorable(filters, 'filters')
  return filters
}

function readCount(name: string, text: string, max: number): number {
  if (/^\d+$/.test(text) && +text <= max) return +text
  throw bad(`${name} must be a whole number from 0 to ${max}.`)
}

/** One page of a collection, for the parameters of a URL. */
export async function list(db: Database, resource: Resource, parameters: Record<string, unknown>) {
  for (const [name, value] of Object.entries(parameters)) {
    if (!PARAMETERS.includes(name) || typeof value !== 'string')
      throw bad(
        `The parameter ${name} is unknown or repeated. Use each of these once: ${PARAMETERS.join(', ')}.`,
      )
    checkStorable(value, name)
  }
  const {
    search,
    filters = '[]',
    sort = 'id',
    offset = '0',
    limit = '50',
  } = parameters as Record<string, string>
  const { table, selection } = resource
  const where = and(
    search ? or(...resource.search(containing(search))) : undefined,
    ...readFilters(filters).map((filter) => conditionOf(resource, filter)),
  )
  const order = [
    (sort.startsWith('-') ? desc : asc)(columnOf(resource, sort.replace(/^-/, ''))),
    asc(table.id),
  ]
  const size = readCount('limit', limit, MAX_PAGE)
  const skipped = readCount('offset', offset, 2 ** 31 - 1)
  // The ids come first, so that no order's lines are gathered only to be skipped.
  const ids = db
    .select({ id: table.id })
    .from(table)
    .where(where)
    .orderBy(...order)
    .limit(size)
    .offset(skipped)
  const items = await db
    .select(selection)
    .from(table)
    .where(inArray(table.id, ids))
    .orderBy(...order)
  // A page that is not full tells the total, which saves a search its second pass.
  const isLast = items.length < size && (items.length > 0 || !skipped)
  return { items, total: isLast ? skipped + items.length : await db.$count(table, where) }
}
