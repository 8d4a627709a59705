import { h, type FunctionalComponent, type VNode } from 'vue'
import { stateOf } from '../../src/access/field.js'
import { formOf } from '../../src/access/form.js'
import { messageOf } from '../../src/errors.js'
import type { Table } from '../../src/table/table.js'
import { iconButton } from '../controls/icon-button.js'
import { icon } from '../icons.js'
import type { PartProps } from './context.js'

function countOf(table: Table): string {
  const { view, list, selection } = table
  const total = formOf(list).text('rowCount', { count: stateOf(list).inner.length })
  const rows = view.query ? table.text('rowsFound', { count: view.length, total }) : total
  const count = selection.items.length
  return count && table.options.selection === 'multiple'
    ? `${rows} · ${table.text('rowsSelected', { count })}`
    : rows
}

function pager(table: Table): VNode {
  const { view } = table
  const { page, pages } = view
  return h('div', { class: 'fw-table__pager' }, [
    iconButton(icon('back'), table.text('previousPage'), {
      disabled: !page,
      onClick: () => view.turnTo(page - 1),
    }),
    h('span', { role: 'status' }, table.text('pageOf', { page: page + 1, pages })),
    iconButton(icon('next'), table.text('nextPage'), {
      disabled: page === pages - 1,
      onClick: () => view.turnTo(page + 1),
    }),
  ])
}

/** The count of rows, what the last action did, and the pages. With nothing to see, it is still there to be heard. */
export const Footer: FunctionalComponent<PartProps & { counts: boolean }> = ({ context, counts }) => {
  const { table, editors } = context
  const { list, view } = table
  const saved = editors.editing?.saved.value && !list.modified
  const notice = table.notice.value || (saved && counts ? formOf(list).text('saved') : '')
  return h('div', { class: counts || notice || view.pages > 1 ? 'fw-table__footer' : 'fw-table__unseen' }, [
    counts ? h('span', { role: 'status' }, countOf(table)) : null,
    h('span', { role: 'status', class: 'fw-table__notice' }, notice),
    view.pages > 1 ? pager(table) : null,
  ])
}
Footer.inheritAttrs = false

/** Why a save failed, and what the rules on the whole list say. Cells show their own errors. */
export const Failure: FunctionalComponent<PartProps> = ({ context: { editors, table } }) => {
  const { editing } = editors
  const context = formOf(table.list)
  const failure = editing?.failure.value
  const lines = failure
    ? [messageOf(failure.cause), context.text('editsKept')]
    : editing?.rejected.value
      ? [...editing.binder.errors, ...table.list.errors]
      : []
  if (!lines.length) return null
  return h('div', { class: 'fw-notice fw-notice--error', role: 'alert' }, [
    h('p', { class: 'fw-notice__title' }, context.text('saveFailed')),
    lines.map((line) => h('p', line)),
  ])
}
Failure.inheritAttrs = false
