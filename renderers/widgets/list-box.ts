import { defineComponent, h } from 'vue'
import type { Choice } from '../../src/fields/field-parts.js'
import { leave } from '../form/focus.js'
import { clear, isDeleteKey, mayClear, offer } from './draw.js'
import { loadNextPage, useListSearch } from './list-search.js'
import { controlProps } from './on-demand.js'
import { OptionList } from './option-list.js'
import { statusLine, statusText } from './search-status.js'

/** `ListBox` and `MultiSelectListBox`. A native one draws every option, and loses the selection to a stray click. */
export default defineComponent({
  name: 'FwListBox',
  props: controlProps,
  setup(props) {
    const { field } = props
    const { choices } = field
    const searchBox = useListSearch(field)
    const isOn = (choice: Choice) => choices.isSelected(choice)

    return () => {
      const { attrs } = props
      const { matches, multiple } = choices
      const box = {
        class: ['fw-picker', (attrs.disabled || attrs.readonly) && 'fw-locked'],
        onFocusout: (event: FocusEvent) => leave(field, event),
      }
      return h('div', box, [
        searchBox(attrs),
        h(OptionList, {
          choices: matches,
          isOn,
          multiple,
          attrs,
          onPick: (some, on) => offer(field, () => (on ? choices.select(some) : choices.deselect(some))),
          onEnd: () => loadNextPage(field),
          onKeydown: (event: KeyboardEvent) =>
            !multiple && isDeleteKey(event) && mayClear(field) && clear(field),
        }),
        statusLine(field, statusText(field, matches.length)),
      ])
    }
  },
})
