import type { Field } from '../../src/fields/field.js'
import { filesOf } from '../../src/access/files.js'
import { offer } from '../widgets/draw.js'

/** Gives the field those of the picked files that its limits allow. Returns what is wrong with the others. */
export function addFiles(field: Field, picked: readonly File[]): string[] {
  let refusals: string[] = []
  offer(field, () => (refusals = filesOf(field).add(picked)))
  return refusals
}
