import type { AbstractField } from '../../src/fields/abstract-field.js'
import type { Conflict } from '../../src/fields/field-parts.js'

/** Conflicts of one field, or of those inside it. */
export interface ConflictsShown {
  readonly conflicts: readonly Conflict[]
  /** Names a field on the way down to a conflict. */
  readonly labelOf?: (field: AbstractField) => string
  /** The button that had focus is gone by then. */
  readonly onResolved: (conflict: Conflict) => void
}
