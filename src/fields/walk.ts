import type { AbstractField } from './abstract-field.js'

/** Visits a field and those below it, and builds none. */
export function forEachBuilt(field: AbstractField, visit: (field: AbstractField) => void): void {
  visit(field)
  const { inner } = field
  if (inner) for (const member of inner.built()) forEachBuilt(member, visit)
}
