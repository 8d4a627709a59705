import type { ColumnOptions } from '../../decorators/column.js'
import { BindError } from '../errors.js'
import type { AbstractField } from '../fields/abstract-field.js'
import type { ListField } from '../fields/list/list-field.js'

const NUMERIC = /^(IntegerField|NumberField|BigDecimalField|Slider)$/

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
  list.holdsPlainValues ? [whole] : [...(whole.buildInner()?.members() ?? [])]

/** Every column, hidden ones too, in order. */
export function columnsOf(
  list: ListField,
  sampleRow: AbstractField,
  overrides: Readonly<Record<string, ColumnOptions | undefined>> = {},
): Column[] {
  const plain = list.holdsPlainValues
  const columns = fieldsOf(list, sampleRow).map((sample): Column => {
    const name = plain ? '' : sample.name
    const own = { ...sample.info?.column, ...(Object.hasOwn(overrides, name) && overrides[name]) }
    const numeric = NUMERIC.test(sample.widget)
    return {
      ...own,
      name,
      sample,
      numeric,
      header: own.header === undefined ? sample.label : list.context.translate(own.header),
      align: own.align ?? (numeric ? 'end' : sample.widget === 'CheckBox' ? 'center' : 'start'),
      hidden: own.hidden ?? sample.options.visible === false,
      sortable: own.sortable ?? sample.widget !== 'PasswordField',
      readOnly: own.readOnly || sample.readOnly,
    }
  })
  const names = columns.map(({ name }) => name)
  const type = list.rowTypes.type?.name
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
