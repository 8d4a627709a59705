import type { Sort } from './data-source.js'

/** A sort as a URL holds it: `name`, or `-name` for descending. */
export const sortToText = (sort: Sort | null | undefined): string | undefined =>
  sort ? (sort.descending ? '-' : '') + sort.property : undefined

export const sortFromText = (text: string | undefined): Sort | undefined =>
  text ? { property: text.replace(/^-/, ''), descending: text.startsWith('-') } : undefined
