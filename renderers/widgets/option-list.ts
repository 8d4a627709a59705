import { defineComponent, h, shallowRef, watch, type PropType } from 'vue'
import type { Choice } from '../../src/fields/field-parts.js'
import type { Attrs } from '../form/frame.js'
import { nearEnd } from './search-status.js'

/** How many rows are in the page at once. They are of one height, so padding stands in for the rest. */
const WINDOW = 60
const STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 5,
  PageUp: -5,
  End: Infinity,
  Home: -Infinity,
}
const TYPING_PAUSE = 700

/** A `listbox` of any length. `pick` asks for choices to be turned on or off. */
export const OptionList = defineComponent({
  name: 'FwOptionList',
  props: {
    choices: { type: Array as PropType<readonly Choice[]>, required: true },
    isOn: { type: Function as PropType<(choice: Choice) => boolean>, required: true },
    multiple: Boolean,
    /** As `inputAttrs` gives them. */
    attrs: { type: Object as PropType<Attrs>, required: true },
    /** Enter, or a double click. */
    onConfirm: Function as PropType<(choice: Choice) => void>,
  },
  emits: { pick: (_choices: readonly Choice[], _on: boolean) => true, end: () => true },
  setup(props, { emit }) {
    const element = shallowRef<HTMLElement>()
    const active = shallowRef(0)
    const first = shallowRef(0)
    let typed = ''
    let typedAt = 0
    const rowHeight = () => element.value?.firstElementChild?.getBoundingClientRect().height || 1
    const clamp = (index: number) => Math.max(0, Math.min(props.choices.length - 1, index))

    function onScroll() {
      first.value = Math.max(0, Math.floor(element.value!.scrollTop / rowHeight()) - WINDOW / 3)
      if (nearEnd(element.value!)) emit('end')
    }

    function moveTo(index: number) {
      const list = element.value!
      const top = (active.value = clamp(index)) * rowHeight()
      list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + rowHeight() - list.clientHeight))
      onScroll()
    }

    function pick(index: number, from = index, on?: boolean) {
      const range = props.choices.slice(Math.min(from, index), Math.max(from, index) + 1)
      if (range.length) emit('pick', range, on ?? (!props.multiple || !props.isOn(props.choices[index]!)))
    }

    function findTyped({ key, timeStamp }: KeyboardEvent): number {
      typed = (timeStamp - typedAt > TYPING_PAUSE || typed === key ? '' : typed) + key.toLowerCase()
      typedAt = timeStamp
      const fits = ({ label }: Choice) => label.toLowerCase().startsWith(typed)
      const from = active.value + (typed.length > 1 ? 0 : 1)
      const next = props.choices.findIndex((choice, i) => i >= from && fits(choice))
      return next < 0 ? props.choices.findIndex(fits) : next
    }

    function onKeydown(event: KeyboardEvent) {
      const { key, shiftKey } = event
      const { choices, multiple, isOn, onConfirm } = props
      const from = clamp(active.value)
      if (!choices.length || event.altKey) return
      if (event.ctrlKey || event.metaKey) {
        if (!multiple || key.toLowerCase() !== 'a') return
        emit(
          'pick',
          choices,
          choices.some((choice) => !choice.disabled && !isOn(choice)),
        )
      } else if (key === 'Enter' && onConfirm) onConfirm(choices[from]!)
      else if (key === ' ' || key === 'Enter') pick(from)
      else if (key in STEPS || key.length === 1) {
        const to = key in STEPS ? clamp(from + STEPS[key]!) : findTyped(event)
        if (to >= 0) moveTo(to)
        if (to >= 0 && !multiple) pick(to)
        else if (shiftKey && key in STEPS) pick(to, from, true)
      } else return
      event.preventDefault()
    }

    // Other matches start at their selected choice, while a further page or an edit leaves the place alone.
    watch(
      [() => element.value, () => props.choices[0]?.label],
      () => element.value && moveTo(props.multiple ? 0 : props.choices.findIndex(props.isOn)),
      { flush: 'post' },
    )

    function row(choice: Choice, index: number) {
      const { attrs, choices, multiple, isOn } = props
      function onClick({ shiftKey }: MouseEvent) {
        if (shiftKey && multiple) pick(index, clamp(active.value), true)
        else pick(index)
        active.value = index
      }
      const own = {
        key: index,
        id: `${attrs.id}-option-${index}`,
        class: 'fw-option',
        role: 'option',
        title: choice.label.length > 24 ? choice.label : undefined,
        'aria-selected': isOn(choice),
        'aria-disabled': choice.disabled || undefined,
        'aria-posinset': index + 1,
        'aria-setsize': choices.length,
        'data-highlighted': index === clamp(active.value) ? '' : undefined,
      }
      return h(
        'div',
        attrs.disabled ? own : { ...own, onClick, onDblclick: () => props.onConfirm?.(choice) },
        choice.label,
      )
    }

    return () => {
      const { choices, multiple } = props
      const {
        disabled,
        readonly,
        tabindex = 0,
        name: _name,
        placeholder: _placeholder,
        ...attrs
      } = props.attrs
      const start = Math.max(0, Math.min(first.value, choices.length - WINDOW))
      const rows = choices.slice(start, start + WINDOW)
      const at = clamp(active.value)
      const own = {
        ref: element,
        class: ['fw-options', attrs.class],
        style: { '--_fw-above': start, '--_fw-below': choices.length - start - rows.length },
        role: 'listbox',
        tabindex: disabled ? undefined : tabindex,
        'aria-multiselectable': multiple,
        'aria-disabled': disabled,
        'aria-readonly': readonly,
        'aria-activedescendant':
          at >= start && at < start + rows.length ? `${attrs.id}-option-${at}` : undefined,
        onScroll,
        onKeydown: disabled ? undefined : onKeydown,
      }
      return h(
        'div',
        { ...attrs, ...own },
        rows.map((choice, i) => row(choice, start + i)),
      )
    }
  },
})
