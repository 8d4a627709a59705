import type { Capabilities, Filter } from './data-source.js'

interface Capable {
  readonly capabilities?: Capabilities
}

export const canSearch = ({ capabilities }: Capable): boolean => capabilities?.search !== false

export function canSort({ capabilities }: Capable, property: string): boolean {
  const { sort = true } = capabilities ?? {}
  return typeof sort === 'boolean' ? sort : sort.includes(property)
}

export function canFilter(
  { capabilities }: Capable,
  property: string,
  operator: Filter['operator'],
): boolean {
  const { filters = true } = capabilities ?? {}
  if (typeof filters === 'boolean') return filters
  const operators: unknown = Array.isArray(filters) ? filters : (filters as Record<string, unknown>)[property]
  return Array.isArray(operators) && operators.includes(operator)
}

export const canBatch = (source: Capable & { readonly batch?: unknown }): boolean =>
  !!source.batch && source.capabilities?.batch !== false
