import {
  computed,
  defineComponent,
  h,
  onBeforeUnmount,
  shallowRef,
  watch,
  type PropType,
  type VNode,
} from 'vue'
import { stateOf } from '../../src/access/field.js'
import { formOf } from '../../src/access/form.js'
import { builtField } from '../../src/access/list.js'
import { messageIn } from '../../src/table/problems.js'
import { Button } from '../controls/button.js'
import { iconButton } from '../controls/icon-button.js'
import { icon } from '../icons.js'
import type { TableContext } from './context.js'

/** From this many rows on, the search waits for a pause in the typing. */
const MANY_ROWS = 2000
const contextProp = { type: Object as PropType<TableContext>, required: true } as const

const SearchBox = defineComponent({
  name: 'FwTableSearch',
  props: { context: contextProp },
  setup(props) {
    const { table } = props.context
    const typed = shallowRef(table.memory.query)
    let timer: ReturnType<typeof setTimeout> | undefined
    function search() {
      clearTimeout(timer)
      if (typed.value !== table.memory.query) table.view.search(typed.value)
    }
    function onInput(event: Event) {
      typed.value = (event.target as HTMLInputElement).value
      clearTimeout(timer)
      if (stateOf(table.list).inner.length < MANY_ROWS) search()
      else timer = setTimeout(search, formOf(table.list).debounce)
    }
    function onKeydown(event: KeyboardEvent) {
      if (event.key !== 'Enter') return
      event.preventDefault()
      search()
    }
    watch(
      () => table.memory.query,
      (query) => (typed.value = query),
    )
    onBeforeUnmount(search)
    return () => {
      const label = table.text('searchRows')
      const attrs = { type: 'search', 'aria-label': label, placeholder: label, value: typed.value }
      return h('div', { class: 'fw-table__search' }, [
        icon('search'),
        h('input', { ...attrs, class: 'fw-input', onInput, onKeydown }),
      ])
    }
  },
})

function addButtons({ table, commands }: TableContext): VNode[] {
  const { types } = table.list
  const button = (text: string, onClick: () => void) => h(Button, { onClick }, () => [icon('add'), text])
  if (!types.length) return [button(table.text('addRow'), () => commands.add())]
  return types.map(({ label, type }) =>
    button(table.text('addRowOf', { type: label }), () => commands.add(type)),
  )
}

function draftButtons({ table, editors, commands }: TableContext): (VNode | null)[] {
  const { editing } = editors
  const { modified } = table.list
  const context = formOf(table.list)
  if (!editing || !table.mayEdit) return []
  if (!table.editable) {
    const onClick = () => (table.options['onUpdate:editing']!(true), editors.focus())
    return [h(Button, { key: 'main', variant: 'primary', onClick }, () => context.text('edit'))]
  }
  const { committing, canUndo, canRedo, buffered } = editing.binder
  const switches = !!table.options['onUpdate:editing']
  const idle = !modified && !table.openRow && !switches
  const move = (way: 'undo' | 'redo', possible: boolean) =>
    iconButton(icon(way), table.text(`${way}Edit`), {
      disabled: !possible,
      onClick: () => commands.move(way),
    })
  const moves = [move('undo', canUndo), move('redo', canRedo)]
  if (!buffered && !switches) return moves
  return [
    ...moves,
    h(Button, { key: 'cancel', disabled: idle || committing, onClick: () => commands.cancel() }, () =>
      context.text('cancel'),
    ),
    h(
      Button,
      {
        key: 'main',
        variant: 'primary',
        disabled: idle,
        busy: committing,
        onClick: () => void commands.save(),
      },
      () => context.text(committing ? 'saving' : 'save'),
    ),
  ]
}

/** Search, Add and the owner's buttons, then the count of errors, Undo, Cancel and Save. */
export const Toolbar = defineComponent({
  name: 'FwTableToolbar',
  props: { context: contextProp, searchable: Boolean },
  setup(props, { slots: own }) {
    const { context } = props
    const { table, editors, slots } = context
    const errorCount = computed(() => {
      const { invalid, openCell, openRow, memory } = table
      const row = openCell?.row ?? openRow ?? memory.cursor.row
      const early = row && invalid.has(row) && table.isInHand(row) && !messageIn(builtField(row)!, false)
      return invalid.size - (early ? 1 : 0)
    })
    function errors(count: number) {
      const label = table.text('invalidRows', { count })
      const attrs = { class: 'fw-table__errors', 'aria-label': label, onClick: () => editors.jumpToError() }
      return h(Button, { variant: 'quiet', ...attrs }, () => [
        icon('alert'),
        h('bdi', { class: 'fw-table__wide' }, label),
        h('span', { class: 'fw-table__narrow' }, count),
      ])
    }
    // On the click, not on focus: the count that closing adds could move the button from under the pointer.
    const onClickCapture = () => editors.close()
    return () =>
      h('div', { class: 'fw-table__toolbar', onClickCapture, onInputCapture: onClickCapture }, [
        h('div', { class: 'fw-table__tools fw-table__tools--start' }, [
          props.searchable ? h(SearchBox, { context }) : null,
          table.canAdd ? addButtons(context) : null,
          own.default?.(),
          slots.value?.toolbar?.({ editing: table.editable }),
        ]),
        h('div', { class: 'fw-table__tools' }, [
          errorCount.value ? errors(errorCount.value) : null,
          draftButtons(context),
        ]),
      ])
  },
})
