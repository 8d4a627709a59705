import { defineComponent, h, mergeProps, nextTick, shallowRef, watch, type PropType } from 'vue'
import { kindOf, stateOf } from '../../src/access/field.js'
import { formOf } from '../../src/access/form.js'
import { steady } from '../../src/reactivity.js'
import type { Column } from '../../src/table/columns.js'
import { HEADER } from '../../src/table/cursor.js'
import type { FocusRequest } from '../../src/table/editors.js'
import { focusInside } from '../form/focus.js'
import { undoKeys } from '../form/undo-keys.js'
import type { TableContext } from './context.js'
import { useClipboard } from './grid-clipboard.js'
import { gridKeys } from './grid-keys.js'
import { gridPointer } from './grid-pointer.js'
import { hasFilters, Head } from './head.js'
import { useRowWindow } from './row-window.js'
import { TableRow } from './table-row.js'

const MOMENTS = { day: ['10.5em', 3], instant: ['16em', 3], time: ['9em', 2] } as const

/** The least width of a column, and its share of the room that is left. */
function sizeOf({ sample }: Column): readonly [least: string, share: number] {
  const { numeric, toggles, moment, picks, tall } = kindOf(sample)
  if (moment) return MOMENTS[moment]
  if (numeric || toggles) return [numeric ? '7.5em' : '6.5em', 2]
  return picks && !tall && !sample.options.search ? ['9em', 4] : ['10em', 6]
}

function trackOf(column: Column): { least: string; track: string } {
  const { width } = column
  const given = typeof width === 'number' ? `${width}px` : width
  if (given) return { least: given, track: given }
  const [least, share] = sizeOf(column)
  return { least, track: `minmax(${least}, ${share}fr)` }
}

/** The header and the rows in view. It reads nothing of the drafts, or each keystroke would render it. */
export const Grid = defineComponent({
  name: 'FwGrid',
  props: {
    context: { type: Object as PropType<TableContext>, required: true },
    label: { type: String, required: true },
    busy: Boolean,
  },
  setup(props) {
    const { context } = props
    const { table, editors, slots } = context
    const { view, cursor } = table
    const element = shallowRef<HTMLElement>()
    const inView = useRowWindow(element, () => view.end - view.start, table.memory)
    const listeners = { onKeydown: gridKeys(context, inView.fitting), ...gridPointer(context) }
    const undoing = undoKeys(formOf(table.list), (field) => editors.pointAt(field))
    useClipboard(element, context)

    // Focus and editors stay in the page wherever it is scrolled to.
    const indexes = steady(() => {
      const kept = [table.openRow, table.openCell?.row].map((row) => (row ? view.indexOf(row) : -1))
      const all = new Set([...inView.indexes.value.map((i) => view.start + i), cursor.index, ...kept])
      return [...all].filter((i) => i >= view.start && i < view.end).sort((a, b) => a - b)
    })

    async function focus({ editor, scrollOnly }: FocusRequest) {
      if (cursor.index !== HEADER) inView.scrollTo(cursor.index - view.start)
      if (scrollOnly) return
      await nextTick()
      const cell = element.value?.querySelector<HTMLElement>('.fw-table__cell--cursor')
      const input = editor ? cell?.querySelector('.fw-table__editor') : undefined
      if (input) focusInside(input)
      else if (editor || !cell?.querySelector('.fw-table__editor:focus-within'))
        cell?.focus({ preventScroll: true })
      cell?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
      // So that typing replaces the text, as in a spreadsheet.
      const { activeElement } = document
      if (
        input &&
        (activeElement instanceof HTMLInputElement || activeElement instanceof HTMLTextAreaElement)
      )
        activeElement.select()
    }
    const follow = (request?: FocusRequest) => request && element.value && void focus(request)
    watch(editors.focusRequest, follow, { flush: 'post' })
    watch(element, () => follow(editors.focusRequest.value), { flush: 'post' })

    // A sort, an undo or a load may move or drop the element that has focus.
    watch([() => view.at(cursor.index), () => cursor.index, () => table.openRow], () => {
      if (!element.value?.contains(document.activeElement)) return
      const had = document.activeElement as HTMLElement
      void nextTick(() => {
        if (document.activeElement !== document.body) return
        if (had.isConnected) had.focus({ preventScroll: true })
        else editors.focus(true)
      })
    })
    watch(
      [() => view.page, () => view.query, () => view.sort],
      () => element.value && !table.openCell && inView.scrollTo(0),
    )

    function empty() {
      const { query } = view
      const text = query ? table.text('noRowsFound', { query }) : table.text('noRows')
      return h(
        'div',
        { class: 'fw-table__empty' },
        slots.value?.empty?.({ filtered: !!query, search: query }) ?? (props.busy ? '' : text),
      )
    }

    return () => {
      const { columns, hasGutter, hasActions, options } = table
      const fixed = (width: string) => ({ least: width, track: width })
      const tracks = [
        ...(hasGutter ? [fixed('var(--_fw-gutter)')] : []),
        ...columns.map(trackOf),
        ...(hasActions ? [fixed('var(--_fw-actions)')] : []),
      ]
      const headRows = hasFilters(context) ? 2 : 1
      const style = {
        '--_fw-tracks': tracks.map(({ track }) => track).join(' '),
        '--_fw-least': `calc(${tracks.map(({ least }) => least).join(' + ')})`,
        '--_fw-head-rows': headRows,
        '--_fw-digits': options.selection ? 0 : String(stateOf(table.list).inner.length).length,
      }
      const rows = indexes.value.map((index) => {
        const row = view.at(index)!
        const top = inView.topOf(index - view.start)
        const last = index > view.start && index === view.end - 1
        return h(TableRow, { key: row.key, context, row, index, top, last })
      })
      const attrs = {
        ref: element,
        class: ['fw-table__grid', context.activator() && 'fw-table__grid--activates'],
        style,
        role: 'grid',
        'aria-label': props.label,
        'aria-rowcount': view.length + headRows,
        'aria-colcount': tracks.length,
        'aria-multiselectable': options.selection !== 'single',
        'aria-readonly': !table.editable || undefined,
        'aria-busy': props.busy || undefined,
      }
      const body = {
        class: 'fw-table__body',
        role: 'rowgroup',
        style: { height: `${inView.height.value}px` },
      }
      return [
        h('div', mergeProps(attrs, listeners, editors.editing && table.editable ? undoing : {}), [
          h(Head, { context }),
          rows.length ? h('div', body, rows) : null,
        ]),
        view.length ? null : empty(),
      ]
    }
  },
})
