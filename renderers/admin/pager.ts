import { h, type FunctionalComponent } from 'vue'
import type { Crud } from '../../src/admin/crud.js'
import { iconButton } from '../controls/icon-button.js'
import { icon } from '../icons.js'

/** Which records show, what the last action did, and the buttons that turn the page. */
export const Pager: FunctionalComponent<{ crud: Crud }> = ({ crud }) => {
  const { schema, state, notice } = crud
  const { pageSize } = schema
  const total = crud.page.total.value ?? 0
  const page = Number(state.page ?? 1)
  const pages = Math.ceil(total / pageSize)
  const number = (value: number) => value.toLocaleString(schema.context.locale)
  const range = {
    first: number((page - 1) * pageSize + 1),
    last: number(Math.min(total, (page - 1) * pageSize + (schema.rows.items.length || pageSize))),
    total: number(total),
  }
  const turn = (to: number) => ({
    disabled: to < 1 || to > pages,
    onClick: () => crud.list({ page: String(to) }),
  })
  return h('div', { class: 'fw-crud__footer' }, [
    h('span', { role: 'status' }, page <= pages ? schema.text('recordRange', range) : ''),
    h('span', { role: 'status', class: 'fw-crud__notice' }, notice.value),
    pages > 1 && page <= pages
      ? h('div', { class: 'fw-table__pager' }, [
          iconButton(icon('back'), schema.text('previousPage'), turn(page - 1)),
          h('span', schema.text('pageOf', { page: number(page), pages: number(pages) })),
          iconButton(icon('next'), schema.text('nextPage'), turn(page + 1)),
        ])
      : null,
  ])
}
Pager.inheritAttrs = false
