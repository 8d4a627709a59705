import type { ColumnOptions } from '../../decorators/column.js'
import { kindOf, membersOf, stateOf } from '../access/field.js'
import { formOf } from '../access/form.js'
import { BindError } from '../errors.js'
import type { AbstractField } from '../fields/abstract-field.js'
import type { ListField } from '../kinds/list/list-field.js'

/** One column, with all its defaults filled in. */
export interface Column extends ColumnOptions {
  /** The property. Empty in a list of plain values. */
  readonly name: string
  /** A field that is in no draft. It formats values for the rows that have no fields. */
  readonly sample: AbstractField
  readonly header: string
  readonly numeric: boolean
}

/** The fields of a row, given the field for the whole of it. */
const fieldsOf = (list: ListField, whole: AbstractField): AbstractField[] =>
  stateOf(list).rowTypes.plain ? [whole] : membersOf(whole)

/** Every column, hidden ones too, in order. */
export function columnsOf(
  list: ListField,
  sampleRow: AbstractField,
  overrides: Readonly<Record<string, ColumnOptions | undefined>> = {},
): Column[] {
  const plain = stateOf(list).rowTypes.plain
  const columns = fieldsOf(list, sampleRow).map((sample): Column => {
    const name = plain ? '' : sample.name
    const own = { ...sample.info?.column, ...(Object.hasOwn(overrides, name) && overrides[name]) }
    const kind = kindOf(sample)
    const numeric = !!kind.numeric
    return {
      ...own,
      name,
      sample,
      numeric,
      header: own.header === undefined ? sample.label : formOf(list).translate(own.header),
      align: own.align ?? kind.own?.align ?? (numeric ? 'end' : kind.toggles ? 'center' : 'start'),
      hidden: own.hidden ?? sample.options.visible === false,
      sortable: own.sortable ?? !kind.secret,
      readOnly: own.readOnly || sample.readOnly,
    }
  })
  const names = columns.map(({ name }) => name)
  const type = stateOf(list).rowTypes.type?.name
  if (!names.length)
    throw new BindError(
      `${type} has no fields to make columns of. Add a widget such as @FieldBuilder.TextField.`,
    )
  for (const name of Object.keys(overrides)) {
    if (!names.includes(name))
      throw new BindError(`A table of ${type} has no column "${name}". Name one of: ${names.join(', ')}.`)
  }
  return columns.sort((a, b) => (a.order ?? 0) - (b.order ?? 0))
}
