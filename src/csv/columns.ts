import type { AbstractField } from '../fields/abstract-field.js'
import { BinderCustomField } from '../fields/nested/binder-custom-field.js'
import { Field } from '../fields/field.js'
import type { ListField } from '../fields/list/list-field.js'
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

export const holdsNumber = ({ widget }: Field): boolean =>
  /^(IntegerField|NumberField|BigDecimalField|Slider)$/.test(widget)

export const holdsDate = ({ widget }: Field): boolean => /^Date(Time)?Picker$/.test(widget)

/** A widget with no converter takes text as it is, which suits only a property that holds text. */
const readsText = ({ widget, kind, loaded, options }: Field) =>
  (widget !== 'FileField' || options.upload) &&
  (kind.textual || kind.converter || typeof (loaded ?? '') === 'string')

function below(whole: AbstractField, parents: readonly BinderCustomField[]): CsvColumn[] {
  return [...(whole.buildInner()?.members() ?? [])].flatMap((field) => {
    if (field instanceof BinderCustomField) return field.recursive ? [] : below(field, [...parents, field])
    if (!(field instanceof Field && readsText(field))) return []
    return { path: [...parents, field].map(({ name }) => name).join('.'), parents, field }
  })
}

/** The columns of a list, in the order of its fields. */
export const csvColumns = (list: ListField): CsvColumn[] => batch(() => below(list.sampleRow.built!, []))

/** A column's field in a row that has fields. */
export const fieldIn = (whole: AbstractField, { path }: CsvColumn): Field | undefined =>
  whole.buildInner()?.resolve(path) as Field | undefined
