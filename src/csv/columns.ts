import { fieldAt } from '../access/cell.js'
import { kindOf, membersOf, stateOf } from '../access/field.js'
import { builtField } from '../access/list.js'
import type { AbstractField } from '../fields/abstract-field.js'
import { Field } from '../fields/field.js'
import type { ListField } from '../kinds/list/list-field.js'
import { BinderCustomField } from '../kinds/object/binder-custom-field.js'
import { batch } from '../reactivity.js'

/** A property that fits in one cell. */
export interface CsvColumn {
  /** As in `'address.city'`. */
  readonly path: string
  /** The nested objects on the way to it, outermost first. */
  readonly parents: readonly BinderCustomField[]
  /** A field that is in no draft. It reads and writes the cells of all rows. */
  readonly field: Field
}

export const holdsNumber = (field: Field): boolean => !!kindOf(field).numeric

export const holdsDate = (field: Field): boolean => /day|instant/.test(kindOf(field).moment ?? '')

/** A widget with no converter takes text as it is, which suits only a property that holds text. */
function readsText(field: Field): boolean {
  const { textual, converter } = kindOf(field)
  const { loaded, binding } = stateOf(field)
  const declared = binding ? undefined : (field.info?.type as unknown)
  return !!(textual || converter) || (typeof (loaded ?? '') === 'string' && (declared ?? String) === String)
}

function below(whole: AbstractField, parents: readonly BinderCustomField[]): CsvColumn[] {
  return membersOf(whole).flatMap((field) => {
    if (field instanceof BinderCustomField)
      return stateOf(field).recursive ? [] : below(field, [...parents, field])
    if (!(field instanceof Field) || kindOf(field).files === 'chosen') return []
    return { path: [...parents, field].map(({ name }) => name).join('.'), parents, field }
  })
}

const allColumns = (list: ListField) => batch(() => below(builtField(stateOf(list).sampleRow)!, []))

/** The columns that an import can fill, in the order of the list's fields. */
export const csvColumns = (list: ListField): CsvColumn[] =>
  allColumns(list).filter(({ field }) => readsText(field))

/** The columns of an export. A value that cannot be read back is still written, for people to read. */
export const exportedColumns = (list: ListField): CsvColumn[] =>
  allColumns(list).filter(({ field }) => !kindOf(field).secret)

/** A column's field in a row that has fields. */
export const fieldIn = (whole: AbstractField, { path }: CsvColumn): Field | undefined =>
  fieldAt(whole, path) as Field | undefined
