import type { Class } from '../../decorators/options.js'
import { callQuietly, isObject, readQuietly, type Bean } from '../classes.js'
import { decimalDigits } from '../convert/decimal-digits.js'
import { folded } from '../convert/folded.js'
import { ownWords } from '../convert/own-text.js'
import { storedDate } from '../convert/stored-date.js'
import { factsOf, kindAt, ownKindAt } from '../json/model-facts.js'
import { sameValue } from '../values.js'
import { DataSourceError } from './data-source-error.js'
import type { Filter, Query } from './data-source.js'

type Compare = (a: unknown, b: unknown) => number

/** The values that JSON holds as text, but that do not compare as text. */
export type ValueKind = 'decimal' | 'date'

export function valueKindOf(type: Class, property: string): ValueKind | undefined {
  const { options, type: held } = factsOf(type).shapes.get(property) ?? {}
  const { numeric, moment } = kindAt(type, property)
  if (numeric === 'exact' || options?.as === 'bigint' || (held as unknown) === BigInt) return 'decimal'
  return moment && 'date'
}

type OwnKind = ReturnType<typeof ownKindAt>

/** The kind of a list's items knows nothing of the whole list. */
const ownKindOf = (type: Class, property: string): OwnKind =>
  kindAt(type, property).field ? undefined : ownKindAt(type, property)

const contains = (value: unknown, text: unknown, own?: OwnKind) =>
  value != null && folded(isObject(value) ? ownWords(own, value) : value).includes(folded(text))

/** An object that does not stand for a number, as a decimal or a date of some library does. */
const sortsByWords = (value: unknown): value is object =>
  isObject(value) && isObject(callQuietly(value, 'valueOf') ?? value)

const ordinary: Compare = (a, b) =>
  (a as number) < (b as number) ? -1 : Number((a as number) > (b as number))

/** Through their digits, since a float would make two long decimals equal. */
function compareDecimals(a: unknown, b: unknown): number {
  const digits = [a, b].map((value) => decimalDigits(String(value))?.split('.'))
  if (digits.includes(undefined)) return Number(a) - Number(b)
  const places = Math.max(...digits.map((parts) => parts![1]?.length ?? 0))
  const [x, y] = digits.map((parts) => BigInt(parts![0]! + (parts![1] ?? '').padEnd(places, '0')))
  return ordinary(x, y)
}

const momentOf = (value: unknown) => storedDate(value) ?? storedDate(`1970-01-01T${String(value)}`)

/** As in SQL, null comes after every value. */
export function comparing(kind?: ValueKind, own?: OwnKind): Compare {
  const { compare } = new Intl.Collator()
  const asInTables = new Intl.Collator(undefined, { numeric: true })
  const byWords = (a: object, b: object) => asInTables.compare(ownWords(own, a), ownWords(own, b))
  return (a, b) => {
    if (a == null || b == null) return Number(a == null) - Number(b == null)
    if (own?.compare) return own.compare(a, b)
    if (own && isObject(a) && isObject(b)) return byWords(a, b)
    if (a instanceof Date || b instanceof Date) return +new Date(a as Date) - +new Date(b as Date)
    if (kind === 'decimal') return compareDecimals(a, b)
    const [x, y] = kind === 'date' ? [a, b].map(momentOf) : []
    if (x && y) return x.time - y.time
    if (sortsByWords(a) && sortsByWords(b)) return byWords(a, b)
    return typeof a === 'string' && typeof b === 'string' ? compare(a, b) : ordinary(a, b)
  }
}

export function testFor(type: Class, { property, operator, value }: Filter): (held: unknown) => boolean {
  const kind = valueKindOf(type, property)
  const own = ownKindOf(type, property)
  const compare = comparing(kind, own)
  // An id that comes from a URL is text.
  const equal = (a: unknown, b: unknown) =>
    b != null && (own ? isObject(a) : !kind && sortsByWords(a))
      ? (own?.equals ?? sameValue)(a, b)
      : kind || a == null || b == null || a instanceof Date
        ? compare(a, b) === 0
        : a === b || (typeof a !== 'object' && String(a) === String(b))
  if (operator === 'eq') return (held) => equal(held, value)
  if (operator === 'contains') return (held) => contains(held, value, own)
  if (operator === 'gte') return (held) => held != null && compare(held, value) >= 0
  if (operator === 'lte') return (held) => held != null && compare(held, value) <= 0
  if (operator === 'in' && Array.isArray(value)) return (held) => value.some((each) => equal(held, each))
  const wanted = 'eq, contains, gte or lte, or in with an array'
  throw new DataSourceError('invalid', `The filter on ${property} needs the operator ${wanted}.`)
}

export function checkPaging({ offset, limit }: Query): void {
  if (![offset, limit].every((count) => Number.isInteger(count) && count >= 0))
    throw new DataSourceError('invalid', 'The offset and the limit must be whole numbers from 0.')
}

/** Every record that a query matches, in its order. Without `searched`, each text property is searched. */
export function runQuery(
  type: Class,
  records: Iterable<Bean>,
  query: Query,
  key: string,
  searched?: readonly string[],
): Bean[] {
  checkPaging(query)
  const { search, filters = [], sort } = query
  const mentions = (record: Bean) =>
    searched?.some((name) => contains(record[name], search, ownKindOf(type, name))) ??
    Object.values(record).some((each) => typeof each === 'string' && contains(each, search))
  const tests = filters.map((filter) => [filter.property, testFor(type, filter)] as const)
  const found = [...records]
    .filter((record) => tests.every(([property, test]) => test(readQuietly(record, property))))
    .filter((record) => !search || mentions(record))
  if (!sort) return found
  const byId = comparing()
  const byValue = comparing(valueKindOf(type, sort.property), ownKindOf(type, sort.property))
  const inOrder = (a: Bean, b: Bean) =>
    byValue(a[sort.property], b[sort.property]) * (sort.descending ? -1 : 1)
  return found.sort((a, b) => inOrder(a, b) || byId(a[key], b[key]))
}
