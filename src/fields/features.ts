import type { Class } from '../../decorators/options.js'
import { missingImport } from '../errors.js'

/** What the public field and binder offer through modules above them. Each module fills in its own when imported. */
export const features: {
  choices?(field: never): object
  files?(field: never): Promise<object>
  /** A field for a nested object that has no fields yet. */
  emptyObject?(type: Class): object
  openSection?(field: object): void
} = {}

export function need<F>(feature: F | undefined, what: string, kind: string): F {
  if (!feature) throw missingImport(what, `kinds/${kind}`)
  return feature
}
