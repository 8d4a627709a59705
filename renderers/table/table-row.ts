import { computed, defineComponent, h, type PropType, type VNode } from 'vue'
import { peekField } from '../../src/access/list.js'
import type { Row } from '../../src/fields/field-of.js'
import { steady } from '../../src/reactivity.js'
import { messageIn, ownMessage } from '../../src/table/problems.js'
import { iconButton } from '../controls/icon-button.js'
import { icon, type IconName } from '../icons.js'
import { arrangeButtons } from './arrange-buttons.js'
import { bubble, cellAttrs, dataCell, type RowState } from './cell.js'
import type { TableContext } from './context.js'
import { hasFilters } from './head.js'
import { unseen } from './unseen.js'

const MARKS = {
  removed: ['rowRemoved', 'minus'],
  invalid: ['rowInvalid', 'alert'],
  new: ['rowNew', 'add'],
  changed: ['rowChanged', 'edit'],
} as const

type Status = keyof typeof MARKS

function picker({ context: { table, id }, row }: RowState): VNode {
  const { selection } = table
  const single = table.options.selection === 'single'
  return h('label', { class: 'fw-table__pick' }, [
    h('input', {
      class: 'fw-checkbox',
      type: single ? 'radio' : 'checkbox',
      name: single ? id : undefined,
      tabindex: -1,
      checked: selection.has(row),
      disabled: !selection.allows(row),
      onChange: () => selection.toggle(row),
    }),
    unseen(table.text('selectRow', { row: table.nameOf(row) })),
  ])
}

/** The row's number or its checkbox, and a mark for what was done to it. */
function gutter(state: RowState, status: Status | undefined): VNode {
  const { context, row, message } = state
  const { table } = context
  const id = `${context.id}-${row.key}-status`
  const mark = status && MARKS[status]
  return h('div', { ...cellAttrs(-1, state.cursor, ['gutter']), 'aria-describedby': message && id }, [
    table.options.selection ? picker(state) : h('span', row.removed ? '' : row.index + 1),
    mark ? h('span', { class: 'fw-table__mark' }, [icon(mark[1]), unseen(table.text(mark[0]))]) : null,
    message ? bubble(id, message) : null,
  ])
}

function actions(state: RowState, modified: boolean): VNode {
  const { context, row, open } = state
  const { table, editors, commands, slots } = context
  const name = table.nameOf(row)
  // Only one row's buttons are in the way of Tab.
  const tabindex = open || state.cursor !== undefined ? 0 : -1
  type Key = 'save' | 'cancel' | 'restore' | 'revert' | 'edit' | 'remove'
  const button = (image: IconName, key: Key, onClick: () => unknown, more?: object) =>
    iconButton(icon(image), table.text(`${key}Row`, { row: name }), { tabindex, onClick, ...more })
  function own(): (VNode | null)[] {
    if (open && editors.editing) {
      const busy = editors.editing.binder.committing
      return [
        button('tick', 'save', () => commands.save(), { variant: 'primary', disabled: busy }),
        button('cross', 'cancel', () => commands.cancel(), { disabled: busy }),
      ]
    }
    if (!table.allowsRow(row)) return []
    if (row.removed) return [button('undo', 'restore', () => commands.revert(row))]
    const first = table.byRow
      ? button('edit', 'edit', () => editors.open(row, undefined))
      : modified && !row.isNew
        ? button('undo', 'revert', () => commands.revert(row))
        : null
    return [
      first,
      ...(editors.editing ? [] : arrangeButtons(state, tabindex)),
      table.canRemove ? button('remove', 'remove', () => commands.remove(row)) : null,
    ]
  }
  return h('div', cellAttrs(table.columns.length, state.cursor, ['actions']), [
    slots.value?.['row-actions']?.({ row, item: row.item, name, tabindex }),
    own(),
  ])
}

/** One row. What it shares with the others it reads through a `computed`, so that their edits do not render it. */
export const TableRow = defineComponent({
  name: 'FwTableRow',
  props: {
    context: { type: Object as PropType<TableContext>, required: true },
    row: { type: Object as PropType<Row>, required: true },
    index: { type: Number, required: true },
    top: { type: Number, required: true },
    /** Whether it has no room below for a message. */
    last: Boolean,
  },
  setup(props) {
    const { context, row } = props
    const { table } = context
    const built = computed(() => peekField(row))
    const shared = steady(() => {
      const { cursor, openCell, selection } = table
      const { top, bottom, first, last } = cursor.range
      const spans = props.index >= top && props.index <= bottom && (top < bottom || first < last)
      return {
        cursor: cursor.index === props.index ? cursor.column : undefined,
        span: spans ? ([first, last < 0 ? Infinity : last] as const) : undefined,
        open: table.openRow === row,
        openName: openCell?.row === row ? openCell.name : undefined,
        inHand: table.isInHand(row),
        selected: table.options.selection && selection.has(row),
        current: selection.isCurrent(row),
      }
    })

    return () => {
      const whole = built.value
      const { inHand, selected, current, ...own } = shared.value
      const { removed, isNew } = row
      const modified = isNew || !!whole?.modified
      const settled = modified && !inHand
      const message = whole && !removed ? messageIn(whole, settled) : undefined
      const verdict = message && ownMessage(whole!, settled)
      const state: RowState = { ...own, context, row, settled, verdict, message }
      const change = removed ? 'removed' : isNew ? 'new' : modified ? 'changed' : undefined
      const kinds = [change, message && 'invalid', own.open && 'open', props.last && 'last']
      return h(
        'div',
        {
          role: 'row',
          class: ['fw-table__row', ...kinds.map((kind) => kind && `fw-table__row--${kind}`)],
          style: { top: `${props.top}px` },
          'data-index': props.index,
          'aria-rowindex': props.index + (hasFilters(context) ? 3 : 2),
          'aria-selected': selected,
          'aria-current': current || undefined,
        },
        [
          table.hasGutter ? gutter(state, message ? 'invalid' : change) : null,
          table.columns.map((column, i) => dataCell(state, column, i)),
          table.hasActions ? actions(state, modified) : null,
        ],
      )
    }
  },
})
