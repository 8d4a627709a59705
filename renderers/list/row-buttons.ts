import { h, type VNode } from 'vue'
import type { Row } from '../../src/fields/list/row.js'
import { Button } from '../controls/button.js'
import { ignoreHeldEnter } from '../controls/modal.js'
import type { RowActions } from './row-actions.js'

const PATHS = {
  listAdd: 'M8 3v10M3 8h10',
  listDrag: 'M6 3.5v.01M10 3.5v.01M6 8v.01M10 8v.01M6 12.5v.01M10 12.5v.01',
  listMoveUp: 'M8 13V3M4.25 6.75L8 3l3.75 3.75',
  listMoveDown: 'M8 3v10M4.25 9.25L8 13l3.75-3.75',
  listDuplicate: 'M5.75 5.75h7.5v7.5h-7.5zM10.25 3.25v-.5h-7.5v7.5h.5',
  listRemove: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9M6.75 7.25v3.5M9.25 7.25v3.5',
}

/** Named by the text that it stands for. */
export const icon = (name: keyof typeof PATHS): VNode =>
  h(
    'svg',
    { class: 'fw-list__icon', viewBox: '0 0 16 16', 'aria-hidden': 'true' },
    h('path', { d: PATHS[name] }),
  )

/** The grip that drags a row, and the buttons that move, copy and remove it. */
export function rowButtons(actions: RowActions, row: Row): VNode[] {
  const { context, enabled, inner, holdsPlainValues } = actions.list
  const { index } = row
  const name = actions.nameOf(row)
  function button(key: keyof typeof PATHS, onClick: () => void, attrs?: object, possible = true) {
    const label = context.text(key, { row: name })
    const own = { 'aria-label': label, title: label, disabled: !enabled || !possible, onClick }
    return h(Button, { variant: 'quiet', class: 'fw-list__button', ...own, ...attrs }, () => icon(key))
  }
  const move = (key: keyof typeof PATHS, arrow: string, to: number) =>
    button(
      key,
      () => actions.move(row, to),
      { 'aria-keyshortcuts': `Alt+${arrow}` },
      to >= 0 && to < inner.length,
    )
  const once = { onKeydown: ignoreHeldEnter }
  const draggable = enabled && inner.length > 1
  return [
    h('span', { class: 'fw-list__grip', draggable, title: context.text('listDrag') }, icon('listDrag')),
    move('listMoveUp', 'ArrowUp', index - 1),
    move('listMoveDown', 'ArrowDown', index + 1),
    ...(holdsPlainValues ? [] : [button('listDuplicate', () => actions.duplicate(row), once)]),
    button('listRemove', () => actions.remove(row), once),
  ]
}
