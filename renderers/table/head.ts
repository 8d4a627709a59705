import { h, type FunctionalComponent, type VNode } from 'vue'
import { formOf } from '../../src/access/form.js'
import { HEADER } from '../../src/table/cursor.js'
import type { Table } from '../../src/table/table.js'
import { icon } from '../icons.js'
import { cellAttrs } from './cell.js'
import type { PartProps, TableContext } from './context.js'
import { unseen } from './unseen.js'

export const hasFilters = ({ slots, table }: TableContext): boolean =>
  table.columns.some(({ name }) => slots.value?.[`filter-${name}`])

function corner(table: Table): VNode {
  if (table.options.selection !== 'multiple') return unseen(formOf(table.list).text('row'))
  const { coverage } = table.selection
  return h('label', { class: 'fw-table__pick' }, [
    h('input', {
      class: 'fw-checkbox',
      type: 'checkbox',
      tabindex: -1,
      checked: coverage === 'all',
      indeterminate: coverage === 'some',
      onChange: () => table.selection.toggleAll(),
    }),
    unseen(table.text('selectAllRows')),
  ])
}

function filters({ table, slots }: TableContext): VNode {
  const cell = (kind: string, content?: VNode[]) =>
    h('div', { role: 'gridcell', class: `fw-table__cell fw-table__cell--${kind}` }, content)
  return h('div', { role: 'row', class: 'fw-table__row fw-table__row--filters', 'aria-rowindex': 2 }, [
    table.hasGutter ? cell('gutter') : null,
    table.columns.map(({ name, header }) => cell('filter', slots.value![`filter-${name}`]?.({ header }))),
    table.hasActions ? cell('actions') : null,
  ])
}

/** The row of headers, and below it the owner's filters. */
export const Head: FunctionalComponent<PartProps> = ({ context }) => {
  const { table, slots } = context
  const { cursor, view, columns } = table
  const at = cursor.index === HEADER ? cursor.column : undefined
  const header = (i: number, kinds: unknown[], content: unknown, attrs?: object) =>
    h('div', { ...cellAttrs(i, at, kinds), role: 'columnheader', ...attrs }, content as VNode[])
  const headers = columns.map(({ name, header: text, align, sortable }, i) => {
    const sorted = view.sort?.property === name && (view.sort.descending ? 'descending' : 'ascending')
    const label = slots.value?.[`header-${name}`]?.({ header: text }) ?? text
    return header(
      i,
      [align, sortable && 'sortable'],
      [h('span', { class: 'fw-table__text' }, label), sortable ? icon('up') : null],
      { key: name, 'aria-sort': sorted || (sortable ? 'none' : undefined) },
    )
  })
  return h('div', { role: 'rowgroup', class: 'fw-table__head' }, [
    h('div', { role: 'row', class: 'fw-table__row', 'aria-rowindex': 1, 'data-index': HEADER }, [
      table.hasGutter ? header(-1, ['gutter'], [corner(table)]) : null,
      headers,
      table.hasActions ? header(columns.length, ['actions'], [unseen(table.text('rowActions'))]) : null,
    ]),
    hasFilters(context) ? filters(context) : null,
  ])
}
Head.inheritAttrs = false
