import { defineComponent, h, onBeforeUnmount, onMounted, shallowRef } from 'vue'
import type { Class } from '../../decorators/options.js'
import { stateOf } from '../../src/access/field.js'
import { formOf } from '../../src/access/form.js'
import type { ListField } from '../../src/kinds/list/list-field.js'
import { addEnglishTexts } from '../../src/messages/catalogue.js'
import { listTexts } from '../../src/messages/en/list.js'
import { Button } from '../controls/button.js'
import { ignoreHeldEnter } from '../controls/keys.js'
import { icon } from '../icons.js'
import { controlProps } from '../widgets/on-demand.js'
import { RowActions } from './row-actions.js'
import { rowButtons } from './row-buttons.js'
import { listenForMoves } from './row-moves.js'

/** The Add buttons below a list, and what it announces. It hands the rows their buttons through `attrs.onReady`. */
export default defineComponent({
  name: 'FwListControls',
  props: controlProps,
  setup(props) {
    addEnglishTexts(listTexts)
    const list = props.field as unknown as ListField
    const element = shallowRef<Element>()
    const actions = new RowActions(list, () => element.value!.closest('.fw-list__body')!)
    const listening = new AbortController()
    onMounted(() => {
      listenForMoves(actions, listening.signal)
      ;(props.attrs.onReady as (draw: typeof buttons) => void)(buttons)
    })
    onBeforeUnmount(() => listening.abort())
    const buttons = rowButtons.bind(undefined, actions)

    function addButton(name?: string, type?: Class) {
      const { label, enabled } = list
      const context = formOf(list)
      const attrs = {
        disabled: !enabled,
        'aria-label': name ? undefined : context.text('listAddTo', { label }),
        'aria-describedby': props.attrs.describedBy,
        'aria-haspopup': list.info?.dialogForm && !stateOf(list).rowTypes.plain ? 'dialog' : undefined,
        onClick: ({ currentTarget }: MouseEvent) => actions.add(type, currentTarget as HTMLElement),
        onKeydown: ignoreHeldEnter,
      }
      const text = name ? context.text('listAdd', { name }) : context.text('add')
      return h(Button, attrs, () => [icon('add'), text])
    }

    return () => {
      const { types } = list
      const { listOptions } = stateOf(list)
      const { text, serial } = actions.announcement.value
      return h('div', { ref: element, class: 'fw-list__add' }, [
        types.length
          ? types.map(({ label, type }) => addButton(label, type))
          : addButton(listOptions.rowLabel && stateOf(list).rowLabel(-1)),
        h('span', { class: 'fw-hidden', role: 'status' }, h('span', { key: serial }, text)),
      ])
    }
  },
})
