import { nextTick, type VNode } from 'vue'
import { stateOf } from '../../src/access/field.js'
import { formOf } from '../../src/access/form.js'
import { iconButton } from '../controls/icon-button.js'
import { icon, type IconName } from '../icons.js'
import type { RowState } from './cell.js'

/** Move and Duplicate, for a table that is a list in a form, where the order is part of the value. */
export function arrangeButtons({ context: { table, commands }, row }: RowState, tabindex: number): VNode[] {
  const { list, view } = table
  const label = (key: string) => formOf(list).text(key, { row: table.nameOf(row) })
  function move(image: IconName, key: string, to: number): VNode {
    // The order on screen is then not the list's.
    const disabled = !!view.sort || !!view.query || to < 0 || to >= stateOf(list).inner.length
    const onClick = ({ currentTarget }: MouseEvent) => {
      commands.moveRow(row, to)
      // An element that moves in the page loses focus.
      void nextTick(() => (currentTarget as HTMLElement).focus())
    }
    return iconButton(icon(image), label(key), { tabindex, disabled, onClick })
  }
  return [
    move('up', 'listMoveUp', row.index - 1),
    move('down', 'listMoveDown', row.index + 1),
    iconButton(icon('duplicate'), label('listDuplicate'), {
      tabindex,
      onClick: () => commands.duplicate(row),
    }),
  ]
}
