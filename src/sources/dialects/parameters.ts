import { textOf } from '../../convert/text-of.js'
import type { Query } from '../data-source.js'

/** The `qs` package, with which Express and Feathers read a URL, makes an object of a longer array. */
export const LONGEST_QS_ARRAY = 20

/** A URL's parameters. An array repeats its name, and undefined is left out. */
export function parametersOf(entries: Iterable<readonly [string, unknown]>): URLSearchParams {
  const parameters = new URLSearchParams()
  for (const [name, values] of entries) {
    for (const value of [values].flat())
      if (value !== undefined)
        parameters.append(
          name,
          value instanceof Date ? value.toJSON() : value === null ? 'null' : textOf(value),
        )
  }
  return parameters
}

/** The entries for paging, unless all records are wanted. */
export const paged = ({ limit }: Query, entries: Record<string, number>): [string, number][] =>
  Number.isFinite(limit) ? Object.entries(entries) : []
