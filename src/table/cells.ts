import type { Class } from '../../decorators/options.js'
import { fieldAt, outcomeOfField } from '../access/cell.js'
import { membersOf, stateOf } from '../access/field.js'
import { formOf } from '../access/form.js'
import { builtField, listOf } from '../access/list.js'
import { isVisibleWhen, ownSummary, SUMMARY_PARTS, summaryLine } from '../access/model.js'
import { isObject, type Bean } from '../classes.js'
import { textOf } from '../convert/text-of.js'
import type { AbstractField } from '../fields/abstract-field.js'
import type { Row } from '../fields/field-of.js'
import { Field } from '../fields/field.js'
import { BinderCustomField } from '../kinds/object/binder-custom-field.js'
import { isBlank, isEmpty } from '../values.js'
import type { Column } from './columns.js'

/** A cell's field, if its row has fields. */
export function peekCell(row: Row, { name }: Column): AbstractField | undefined {
  const whole = builtField(row)
  return name && whole ? fieldAt(whole, name) : whole
}

/** Plain JSON lacks the getters and methods of its class, so they are run on a stand-in. */
const asInstance = (item: object, type: Class): Bean =>
  (item instanceof type
    ? item
    : Object.create(type.prototype as object, Object.getOwnPropertyDescriptors(item))) as Bean

function read(item: unknown, name: string, type: Class): unknown {
  if (!isObject(item)) return undefined
  try {
    return name in item ? item[name] : asInstance(item, type)[name]
  } catch {
    // As in a form, a getter that throws has no value.
    return undefined
  }
}

/** The row's draft, for reading. */
const draftOf = (row: Row): unknown => (builtField(row) ? outcomeOfField(builtField(row)!) : row.item)

/** What a cell holds: the draft, or in a row that has no fields what the item does. */
export function cellValue(row: Row, column: Column): unknown {
  if (builtField(row)) return peekCell(row, column)?.value
  const { item } = row
  return column.name ? read(item, column.name, stateOf(listOf(row)).rowTypes.classFor(item)!) : item
}

/** False where the row's `@VisibleWhen` hides the cell. */
export function cellShows(row: Row, column: Column): boolean {
  const { info } = column.sample
  if (builtField(row)) return !!peekCell(row, column)?.visible
  return !info?.visibleWhen || isVisibleWhen(info, asInstance(row.item as object, info.owner))
}

/** Whether a column's text depends on more of the row than the cell's own value. */
export const readsRow = ({ format, sample: { options } }: Column): boolean =>
  !!format || (typeof options.items === 'function' && options.items.length > 0 && !!options.itemValue)

/** The sample's choices are those of a blank row, which need not include the one that this item holds. */
function ownChoiceText(sample: Field, value: unknown, item: unknown): string | undefined {
  const { items, itemValue, itemLabelGenerator } = sample.options
  if (typeof items !== 'function' || !items.length || !itemValue) return
  const offered = Object.values(items(item as never) ?? []) as Bean[]
  const values = sample.choices.multiple ? [...(value as Iterable<unknown>)] : [value]
  const labels = values.map((each) => {
    const found = offered.find((candidate) => itemValue(candidate) === each)
    const label = found && (itemLabelGenerator?.(found) ?? found.label ?? found.name ?? found.title)
    return textOf(label ?? each)
  })
  return labels.join(', ')
}

function summaryOf(sample: BinderCustomField, value: object, depth: number): string {
  const { type } = sample
  const partFor = (member: AbstractField) => {
    const held = read(value, member.name, type)
    return held === false ? '' : shownAs(member, held, value, depth + 1)
  }
  return (
    ownSummary(type, () => asInstance(value, type)) ??
    summaryLine(depth < SUMMARY_PARTS ? membersOf(sample) : [], partFor)
  )
}

/** A value as `sample` would show it if it held it. */
function shownAs(sample: AbstractField, value: unknown, item: unknown, depth = 0): string {
  if (isEmpty(value)) return ''
  if (sample instanceof Field)
    return ownChoiceText(sample, value, item) ?? stateOf(sample).displayTextOf(value)
  if (sample instanceof BinderCustomField) return summaryOf(sample, value as object, depth)
  return formOf(sample).text('rowCount', { count: (value as unknown[]).length })
}

/** What a cell shows. It builds no fields. */
export function cellText(row: Row, column: Column): string {
  if (!cellShows(row, column)) return ''
  const field = peekCell(row, column)
  if (field instanceof Field && stateOf(field).unparsed) return field.text
  if (column.format) {
    const value = cellValue(row, column)
    return isBlank(value) ? '' : column.format(value, draftOf(row))
  }
  return field ? field.displayText : shownAs(column.sample, cellValue(row, column), row.item)
}
