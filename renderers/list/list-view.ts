import { computed, defineComponent, h, shallowRef } from 'vue'
import type { FunctionalComponent, PropType, Ref, VNode } from 'vue'
import { depthOfField, stateOf } from '../../src/access/field.js'
import { formOf } from '../../src/access/form.js'
import type { Row } from '../../src/fields/field-of.js'
import type { Field } from '../../src/fields/field.js'
import type { ListField } from '../../src/kinds/list/list-field.js'
import { Button } from '../controls/button.js'
import { leave } from '../form/focus.js'
import { describedBy, groupFrame } from '../form/frame.js'
import { boxIsLabel, nullifyBox } from '../form/nullify-box.js'
import type { Parts } from '../form/parts.js'
import { onDemand } from '../widgets/on-demand.js'
import { idleList } from '../widgets/stand-ins.js'

/** Draws the buttons of one row. */
type DrawButtons = (row: Row) => VNode[]

// The inputs are there at once, and on a server. What adds, removes and moves rows follows on demand.
const controls = onDemand(
  () => import('./list-controls.js'),
  (list, attrs) =>
    h(
      'div',
      { class: 'fw-list__add' },
      h(Button, { disabled: true, 'aria-describedby': attrs.describedBy }, () => formOf(list).text('add')),
    ),
)
const table = onDemand(
  () => import('./table-layout.js'),
  (list) => idleList(list, { 'aria-label': list.label }),
)

/** A component of its own, since the buttons are named after the row's draft. */
const RowButtons: FunctionalComponent<{ row: Row; draw: Ref<DrawButtons | undefined> }> = ({ row, draw }) =>
  h('div', { class: 'fw-list__buttons' }, draw.value?.(row))
RowButtons.inheritAttrs = false

const ListRows = defineComponent({
  name: 'FwListRows',
  props: {
    list: { type: Object as PropType<ListField>, required: true },
    id: { type: String, required: true },
    parts: { type: Object as PropType<Parts>, required: true },
    readOnly: Boolean,
    describedBy: String,
  },
  setup(props) {
    // A step of its own, since `rows` hears of edits that leave the order as it is.
    const rows = computed(() => props.list.rows)
    const draw = shallowRef<DrawButtons>()
    const onReady = (buttons: DrawButtons) => (draw.value = buttons)

    return () => {
      const { list, id, parts, readOnly, describedBy } = props
      const item = (row: Row) =>
        h('li', { key: row.key, class: 'fw-list__row' }, [
          parts.layout([row.field as Field], `${id}-${row.key}`, true),
          readOnly ? null : h(RowButtons, { row, draw }),
        ])
      return [
        rows.value.length ? h('ol', { class: 'fw-list__rows' }, rows.value.map(item)) : h(Empty, { list }),
        readOnly ? null : controls(list as unknown as Field, { describedBy, onReady }),
      ]
    }
  },
})

const Empty: FunctionalComponent<{ list: ListField }> = ({ list }) =>
  h(
    'p',
    { class: 'fw-list__empty' },
    list.options.placeholder
      ? formOf(list).translate(list.options.placeholder)
      : formOf(list).text('listEmpty'),
  )
Empty.inheritAttrs = false

/** A list: its label, its rows or its table, and the messages about the whole of it. */
export function listField(list: ListField, id: string, parts: Parts): VNode {
  const { readOnly, label } = list
  const { fault } = stateOf(list)
  const context = formOf(list)
  const legend = boxIsLabel(list) ? nullifyBox(list) : undefined
  const notice = fault && context.text(fault, { label, 0: depthOfField(list) })
  const inTable = stateOf(list).listOptions.layout === 'table'
  const kind = inTable
    ? 'table'
    : stateOf(list).rowTypes.plain
      ? 'values'
      : list.info?.dialogForm
        ? 'dialogs'
        : 'cards'

  function content(): VNode | null {
    if (notice) return h('p', { class: 'fw-notice fw-notice--error' }, notice)
    if (stateOf(list).nullable && !list.present) return null
    if (inTable) return table(list as unknown as Field, { parts })
    return h(ListRows, {
      key: stateOf(list).serial,
      list,
      id,
      parts,
      readOnly,
      describedBy: describedBy(list, id),
    })
  }

  const attrs = { class: `fw-list fw-list--${kind}`, onFocusout: (event: FocusEvent) => leave(list, event) }
  const body = h('div', { class: 'fw-list__body' }, [
    stateOf(list).nullable && !legend ? nullifyBox(list) : null,
    content(),
  ])
  return groupFrame(list, id, attrs, body, { legend, quiet: !!notice && notice === list.shownErrors[0] })
}
