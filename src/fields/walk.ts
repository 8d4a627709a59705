import type { AbstractField } from './abstract-field.js'

/** Visits a field and those below it, and builds none. */
export function forEachBuilt(field: AbstractField, visit: (field: AbstractField) => void): void {
  visit(field)
  const { inner } = field
  if (inner) for (const member of inner.built()) forEachBuilt(member, visit)
}

/** Whether a field is in a row that is out of the draft. */
export function inRemovedRow(field: AbstractField | undefined): boolean {
  return !!field?.parent && (field.parent.lacks(field) || inRemovedRow(field.parent.owner))
}
