import { rulesOfField, stateOf } from '../access/field.js'
import { blankInstance, isObject, type Bean } from '../classes.js'
import type { ListField } from '../kinds/list/list-field.js'
import type { BinderCustomField } from '../kinds/object/binder-custom-field.js'
import { copyContainer } from '../values.js'
import { cellReader } from './cell-reader.js'
import type { CsvColumn } from './columns.js'
import type { Habits } from './first-pass.js'
import type { Header } from './header.js'
import type { CsvRecord } from './records.js'

/** A row of a file on its way into the list. */
export interface Candidate extends CsvRecord {
  readonly item: Bean
  /** The cells whose values are not in the item, with the text that their fields are to get. */
  readonly typed: Map<CsvColumn, string> | undefined
}

/** The object that holds a column's property. It is made if the item has none that is its own to write to. */
export function holderOf(item: Bean, parents: readonly BinderCustomField[]): Bean {
  return parents.reduce((holder, parent) => {
    const { name, type } = parent
    const held = holder[name]
    // A default that the sample has too is shared by every instance.
    if (!isObject(held)) holder[name] = blankInstance(type)
    else if (held === stateOf(parent).loaded || Object.isFrozen(held))
      holder[name] = Object.assign(blankInstance(type), held)
    return holder[name] as Bean
  }, item)
}

/** Makes an item of each row, with no field of its own. */
export function itemMaker(list: ListField, header: Header, habits: Habits): (record: CsvRecord) => Candidate {
  const placed = header.columns.flatMap((column, at) =>
    column && !column.field.computed ? { column, at } : [],
  )
  const placesBelow = (parent: BinderCustomField) =>
    placed.filter(({ column }) => column.parents.includes(parent)).map(({ at }) => at)
  const plans = placed.map(({ column, at }) => ({
    column,
    at,
    read: cellReader(column.field, habits),
    optional: column.parents.flatMap((parent, depth) =>
      stateOf(parent).nullable || stateOf(parent).loaded == null || rulesOfField(parent)?.optional
        ? { depth, places: placesBelow(parent) }
        : [],
    ),
  }))

  return ({ line, cells }) => {
    const item = stateOf(list).rowTypes.newItem(stateOf(list).rowTypes.type) as Bean
    let typed: Candidate['typed']
    for (const { column, at, read, optional } of plans) {
      const { parents, field } = column
      const absent = optional.find(({ places }) => places.every((place) => cells[place] == null))
      if (absent) {
        const holder = holderOf(item, parents.slice(0, absent.depth))
        const { name } = parents[absent.depth]!
        if (holder[name] != null) holder[name] = null
        continue
      }
      const holder = holderOf(item, parents)
      const reading = read(cells[at] ?? null)
      if ('typed' in reading) (typed ??= new Map()).set(column, reading.typed)
      else if (reading.value !== undefined) Reflect.set(holder, field.name, copyContainer(reading.value))
    }
    return { line, cells, item, typed }
  }
}
