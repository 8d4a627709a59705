import { h, type VNode } from 'vue'
import type { FormState } from '../../src/access/form.js'
import { holdsNumber } from '../../src/csv/columns.js'
import { labelOf } from '../../src/csv/header.js'
import type { ImportState } from './import-state.js'

/** The first rows as the file has them, under the property that each column goes to. */
export function preview({ preview, ready }: ImportState, context: FormState): VNode | null {
  if (!preview) return null
  const { header, records } = preview
  const badCells = ready?.report.badCells ?? []
  const columns = header.cells.flatMap((name, at) => {
    const column = header.columns[at]?.field.computed ? undefined : header.columns[at]
    const classes = { 'fw-csv__skipped': !column, 'fw-csv__number': column && holdsNumber(column.field) }
    return name || records.some(({ cells }) => cells[at]) ? { name, at, column, classes } : []
  })
  const heads = columns.map(({ name, at, column, classes }) =>
    h('th', { scope: 'col', class: classes }, [
      column ? labelOf(column) : (name ?? `#${at + 1}`),
      h('small', column ? context.text('csvFrom', { header: name }) : context.text('csvSkipped')),
    ]),
  )
  const rows = records.map(({ line, cells }) =>
    h(
      'tr',
      columns.map(({ at, column, classes }) => {
        const title = badCells.find((bad) => bad.line === line && bad.column === column?.path)?.message
        return h('td', { title, class: [classes, title && 'fw-csv__bad'] }, cells[at] ?? '')
      }),
    ),
  )
  const region = {
    class: 'fw-csv__preview',
    role: 'region',
    tabindex: 0,
    'aria-label': context.text('csvPreview'),
  }
  return h('div', region, h('table', [h('thead', h('tr', heads)), h('tbody', rows)]))
}
