import { nextTick, type VNode } from 'vue'
import type { IconName } from '../icons.js'
import type { RowState } from './cell.js'
import { toolButton } from './tool-button.js'

/** Move and Duplicate, for a table that is a list in a form, where the order is part of the value. */
export function arrangeButtons({ context: { table, commands }, row }: RowState, tabindex: number): VNode[] {
  const { list, view } = table
  const label = (key: string) => list.context.text(key, { row: table.nameOf(row) })
  function move(image: IconName, key: string, to: number): VNode {
    // The order on screen is then not the list's.
    const disabled = !!view.sort || !!view.query || to < 0 || to >= list.inner.length
    const onClick = ({ currentTarget }: MouseEvent) => {
      commands.moveRow(row, to)
      // An element that moves in the page loses focus.
      void nextTick(() => (currentTarget as HTMLElement).focus())
    }
    return toolButton(image, label(key), { tabindex, disabled, onClick })
  }
  return [
    move('up', 'listMoveUp', row.index - 1),
    move('down', 'listMoveDown', row.index + 1),
    toolButton('duplicate', label('listDuplicate'), { tabindex, onClick: () => commands.duplicate(row) }),
  ]
}
