import type { Query } from '../sources/data-source.js'
import { sortFromText } from '../sources/sort-text.js'
import type { CrudState } from './options.js'
import type { Schema } from './schema.js'

const RECORD_KEYS = ['edit', 'new']

/** A router gives an array for a repeated parameter, and a database may refuse control characters. */
function textIn(given: Readonly<Record<string, unknown>>, key: string): string {
  const [value] = [given[key]].flat()
  return typeof value === 'string' || typeof value === 'number'
    ? String(value)
        .replace(/\p{Cc}/gu, '')
        .trim()
    : ''
}

/** Reads and writes the flat state of one screen. */
export class StateFormat<T extends object> {
  readonly #keys: readonly string[]

  constructor(private readonly schema: Schema<T>) {
    this.#keys = ['search', ...schema.filters.map(({ key }) => key), 'sort', 'page', ...RECORD_KEYS]
  }

  /** The part of `given` that is ours and makes sense, always in one order. */
  read(given: Readonly<Record<string, unknown>> = {}): CrudState {
    const entries = this.#keys.map((key) => [key, textIn(given, key)] as const)
    const state = Object.fromEntries(entries.filter(([key, text]) => text && this.#fits(key, text)))
    if (state.edit) delete state.new
    return state
  }

  /** `state`, with the parameters in `given` that belong to someone else. */
  write(state: CrudState, given: Readonly<Record<string, unknown>> = {}): CrudState {
    const others = Object.entries(given).filter(([key]) => !this.#keys.includes(key))
    return { ...(Object.fromEntries(others) as CrudState), ...state }
  }

  query(state: CrudState): Query {
    const { search, sort, page = 1 } = state
    const { filters, pageSize } = this.schema
    return {
      search,
      filters: filters.flatMap((filter) => filter.condition(state[filter.key] ?? '') ?? []),
      sort: sortFromText(sort),
      offset: (+page - 1) * pageSize,
      limit: pageSize,
    }
  }

  #fits(key: string, text: string): boolean {
    const { columns, filters, creatable, searchable } = this.schema
    if (key === 'search') return searchable
    if (key === 'page') return /^[1-9]\d{0,5}$/.test(text) && text !== '1'
    if (key === 'sort')
      return columns.some(({ name, sortable }) => sortable && name === text.replace(/^-/, ''))
    if (key === 'new') return creatable && text === 'true'
    const filter = filters.find((each) => each.key === key)
    return !filter || !!filter.condition(text)
  }
}

/** Equal for two states that list the same page. */
export const listPart = (state: CrudState): string =>
  JSON.stringify(Object.entries(state).filter(([key]) => !RECORD_KEYS.includes(key)))

/** Equal for two states that have the same record open. */
export const recordPart = (state: CrudState): string => JSON.stringify(RECORD_KEYS.map((key) => state[key]))
