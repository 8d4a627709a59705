import type { Validator } from '../../decorators/validator.js'
import type { FieldSettings } from './settings.js'

/** The members of a public field that its parts use. They ask the field itself, so that a subclass's overrides count. */
export interface FieldFace extends GroupFace {
  readonly name: string
  readonly path: string
  readonly label: string
  readonly widget: string
  readonly options: Readonly<FieldSettings>
  readonly validators: readonly Validator<never>[]
  readonly requiredMessage: string | undefined
  readonly visible: boolean
  readonly inputEnabled: boolean
  readonly empty: boolean
  readonly text: string
  readonly displayText: string
  readonly readThrough: boolean
  readonly writeThrough: boolean
  readonly invalidAllowed: boolean
  readonly invalidCommitted: boolean
  value: unknown
  present: boolean
  clear(): void
  discard(): void
  focus(): void
}

/** The same for a binder, or the inside of a nested field. */
export interface GroupFace {
  readonly enabled: boolean
  readonly readOnly: boolean
  readonly buffered: boolean
  readonly modified: boolean
  readonly valid: boolean
  readonly pending: boolean
  readonly errors: readonly string[]
  readonly warnings: readonly string[]
}
