import type { Class } from '../../decorators/options.js'
import type { Bean } from '../scan/classes.js'
import { shapeOf } from '../scan/model-shape.js'
import type { Filter, Query } from './data-source.js'
import { DataSourceError } from './data-source-error.js'

type Compare = (a: unknown, b: unknown) => number

const contains = (value: unknown, text: unknown) =>
  value != null && String(value).toLowerCase().includes(String(text).toLowerCase())

const isDecimal = (type: Class, property: string) =>
  shapeOf(type).some(({ name, widget }) => name === property && widget === 'BigDecimalField')

/** As in SQL, null comes after every value. */
function comparing(numeric: boolean): Compare {
  const collator = new Intl.Collator()
  return (a, b) => {
    if (a == null || b == null) return Number(a == null) - Number(b == null)
    if (a instanceof Date || b instanceof Date) return +new Date(a as Date) - +new Date(b as Date)
    if (numeric) return Number(a) - Number(b)
    if (typeof a === 'string' && typeof b === 'string') return collator.compare(a, b)
    return (a as number) < (b as number) ? -1 : Number((a as number) > (b as number))
  }
}

function testFor(type: Class, { property, operator, value }: Filter): (held: unknown) => boolean {
  const numeric = isDecimal(type, property)
  const compare = comparing(numeric)
  const equal = (a: unknown, b: unknown) =>
    numeric || a == null || a instanceof Date ? compare(a, b) === 0 : a === b
  if (operator === 'eq') return (held) => equal(held, value)
  if (operator === 'contains') return (held) => contains(held, value)
  if (operator === 'gte') return (held) => held != null && compare(held, value) >= 0
  if (operator === 'lte') return (held) => held != null && compare(held, value) <= 0
  if (operator === 'in' && Array.isArray(value)) return (held) => value.some((each) => equal(held, each))
  const wanted = 'eq, contains, gte or lte, or in with an array'
  throw new DataSourceError('invalid', `The filter on ${property} needs the operator ${wanted}.`)
}

/** Every record that a query matches, in its order. Without `searched`, each text property is searched. */
export function runQuery(
  type: Class,
  records: Iterable<Bean>,
  { search, filters = [], sort, offset, limit }: Query,
  key: string,
  searched?: readonly string[],
): Bean[] {
  if (![offset, limit].every((count) => Number.isInteger(count) && count >= 0))
    throw new DataSourceError('invalid', 'The offset and the limit must be whole numbers from 0.')
  const textsOf = (record: Bean) =>
    searched?.map((name) => record[name]) ?? Object.values(record).filter((each) => typeof each === 'string')
  const tests = filters.map((filter) => [filter.property, testFor(type, filter)] as const)
  const byId = comparing(false)
  const byValue = comparing(!!sort && isDecimal(type, sort.property))
  const inOrder = (a: Bean, b: Bean) =>
    sort ? byValue(a[sort.property], b[sort.property]) * (sort.descending ? -1 : 1) : 0
  return [...records]
    .filter((record) => tests.every(([property, test]) => test(record[property])))
    .filter((record) => !search || textsOf(record).some((text) => contains(text, search)))
    .sort((a, b) => inOrder(a, b) || byId(a[key], b[key]))
}
