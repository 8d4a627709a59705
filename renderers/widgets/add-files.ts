import { fileProblem } from '../../src/convert/file-limits.js'
import type { Problem } from '../../src/convert/text-converter.js'
import type { Field } from '../../src/fields/field.js'
import { offer } from './draw.js'

const sameFile = (a: File, b: File) =>
  a.name === b.name && a.size === b.size && a.lastModified === b.lastModified

export const filesOf = (field: Field): File[] => [field.inputValue || []].flat() as File[]

export const holdFiles = (field: Field, all: File[]): void =>
  offer(field, () => (field.inputValue = field.options.multiple ? all : (all[0] ?? null)))

/** Gives the field those of the picked files that its limits allow. Returns what is wrong with the others. */
export function addFiles(field: Field, picked: readonly File[]): Problem[] {
  const { options, context } = field
  const problems = picked.map((file) => fileProblem(file, options, context.locale))
  const fine = picked.filter((_, i) => !problems[i])
  const kept = options.multiple ? filesOf(field) : []
  if (fine.length)
    holdFiles(field, [...kept, ...fine.filter((file) => !kept.some((old) => sameFile(old, file)))])
  return problems.filter((problem) => !!problem)
}
