import { h, type VNode } from 'vue'
import { stateOf } from '../../src/access/field.js'
import { formOf } from '../../src/access/form.js'
import type { Row } from '../../src/fields/field-of.js'
import { iconButton } from '../controls/icon-button.js'
import { ignoreHeldEnter } from '../controls/keys.js'
import { icon } from '../icons.js'
import type { RowActions } from './row-actions.js'

/** By the text that each stands for. */
const ICONS = {
  listMoveUp: 'up',
  listMoveDown: 'down',
  listDuplicate: 'duplicate',
  listRemove: 'remove',
} as const

/** The grip that drags a row, and the buttons that move, copy and remove it. */
export function rowButtons(actions: RowActions, row: Row): VNode[] {
  const { enabled } = actions.list
  const { inner } = stateOf(actions.list)
  const context = formOf(actions.list)
  const { index } = row
  const name = actions.nameOf(row)
  function button(key: keyof typeof ICONS, onClick: () => void, attrs?: object, possible = true) {
    const label = context.text(key, { row: name })
    return iconButton(icon(ICONS[key]), label, {
      class: 'fw-list__button',
      disabled: !enabled || !possible,
      onClick,
      ...attrs,
    })
  }
  const move = (key: keyof typeof ICONS, arrow: string, to: number) =>
    button(
      key,
      () => actions.move(row, to),
      { 'aria-keyshortcuts': `Alt+${arrow}` },
      to >= 0 && to < inner.length,
    )
  const once = { onKeydown: ignoreHeldEnter }
  const draggable = enabled && inner.length > 1
  return [
    h('span', { class: 'fw-list__grip', draggable, title: context.text('listDrag') }, icon('grip')),
    move('listMoveUp', 'ArrowUp', index - 1),
    move('listMoveDown', 'ArrowDown', index + 1),
    button('listDuplicate', () => actions.duplicate(row), once),
    button('listRemove', () => actions.remove(row), once),
  ]
}
