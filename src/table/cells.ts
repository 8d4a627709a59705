import type { Class } from '../../decorators/options.js'
import type { AbstractField } from '../fields/abstract-field.js'
import { BinderCustomField } from '../fields/nested/binder-custom-field.js'
import { isVisibleWhen } from '../fields/conditions.js'
import { Field } from '../fields/field.js'
import type { Row } from '../fields/list/row.js'
import { joinParts, type Part } from '../fields/nested/summary.js'
import type { Bean } from '../classes.js'
import { isBlank, isEmpty, isObject } from '../values.js'
import type { Column } from './columns.js'

const SUMMARY_PARTS = 3

/** A cell's field, if its row has fields. */
export const peekCell = ({ built }: Row, { name }: Column): AbstractField | undefined =>
  name ? built?.buildInner()?.member(name) : built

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
const draftOf = (row: Row): unknown => (row.built ? row.built.draftValue : row.item)

/** What a cell holds: the draft, or in a row that has no fields what the item does. */
export function cellValue(row: Row, column: Column): unknown {
  if (row.built) return peekCell(row, column)?.value
  const { item } = row
  return column.name ? read(item, column.name, row.rows.list.rowTypes.classFor(item)!) : item
}

/** False where the row's `@VisibleWhen` hides the cell. */
export function cellShows(row: Row, column: Column): boolean {
  const { info } = column.sample
  if (row.built) return !!peekCell(row, column)?.visible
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
    return String(label ?? each)
  })
  return labels.join(', ')
}

function summaryOf(sample: BinderCustomField, value: object, depth: number): string {
  const { type } = sample
  if ((type.prototype as Bean).toString !== Object.prototype.toString) {
    try {
      return (asInstance(value, type) as { toString(): string }).toString()
    } catch {
      // Its fields say something all the same.
    }
  }
  const parts: Part[] = []
  for (const member of depth < SUMMARY_PARTS ? (sample.buildInner()?.members() ?? []) : []) {
    const held = read(value, member.name, type)
    if (isEmpty(held) || held === false || member.widget === 'PasswordField') continue
    const part = member.widget === 'CheckBox' ? member.label : textOf(member, held, value, depth + 1)
    if (part && parts.push([member, part]) === SUMMARY_PARTS) break
  }
  return joinParts(parts)
}

/** A value as `sample` would show it if it held it. */
function textOf(sample: AbstractField, value: unknown, item: unknown, depth = 0): string {
  if (isEmpty(value)) return ''
  if (sample instanceof Field) return ownChoiceText(sample, value, item) ?? sample.displayTextOf(value)
  if (sample instanceof BinderCustomField) return summaryOf(sample, value as object, depth)
  return sample.context.text('rowCount', { count: (value as unknown[]).length })
}

/** What a cell shows. It builds no fields. */
export function cellText(row: Row, column: Column): string {
  if (!cellShows(row, column)) return ''
  const field = peekCell(row, column)
  if (field instanceof Field && field.unparsed) return field.text
  if (column.format) {
    const value = cellValue(row, column)
    return isBlank(value) ? '' : column.format(value, draftOf(row))
  }
  return field ? field.displayText : textOf(column.sample, cellValue(row, column), row.item)
}
