import { computed, defineComponent, h, shallowRef } from 'vue'
import { formOf } from '../../src/access/form.js'
import type { Choice } from '../../src/fields/field-parts.js'
import type { Field } from '../../src/fields/field.js'
import { among } from '../../src/access/choices.js'
import { leave } from '../form/focus.js'
import { offer } from './draw.js'
import { iconButton } from '../controls/icon-button.js'
import { loadNextPage, useListSearch } from './list-search.js'
import { controlProps } from './on-demand.js'
import { OptionList } from './option-list.js'
import { statusLine, statusText } from './search-status.js'

/** One of the two lists, and which of its choices are marked to go to the other. */
function useSide(field: Field, read: () => readonly Choice[], send: (choices: readonly Choice[]) => void) {
  const choices = computed(read)
  const marks = shallowRef<readonly Choice[]>([])
  const test = (some: readonly Choice[]) =>
    among(
      field.options,
      some.map(({ value }) => value),
    )
  const isMarked = computed(() => test(marks.value))
  const isOn = (choice: Choice) => isMarked.value(choice.value)
  const marked = computed(() => (marks.value.length ? choices.value.filter(isOn) : []))

  function move(some = marked.value) {
    if (some.length) offer(field, () => send(some))
    marks.value = []
  }

  function onPick(some: readonly Choice[], on: boolean) {
    const picked = test(some)
    const others = marks.value.filter(({ value }) => !picked(value))
    if (!field.readOnly) marks.value = on ? others.concat(some.filter(({ disabled }) => !disabled)) : others
  }

  const onConfirm = (choice: Choice) => move(marked.value.length ? marked.value : [choice])
  return {
    choices,
    marked,
    move,
    list: () => ({ choices: choices.value, multiple: true, isOn, onPick, onConfirm }),
  }
}

/** The choices on offer beside those that the field holds. */
export default defineComponent({
  name: 'FwTwinColSelect',
  props: controlProps,
  setup(props) {
    const { field } = props
    const { choices } = field
    const searchBox = useListSearch(field)
    const offered = useSide(
      field,
      () => choices.matches.filter((choice) => !choices.isSelected(choice)),
      (some) => choices.select(some),
    )
    // A choice that was disabled after it was made can still be taken back.
    const held = useSide(
      field,
      () => choices.selected.map((choice) => ({ ...choice, disabled: false })),
      (some) => choices.deselect(some),
    )

    return () => {
      const { attrs } = props
      const { id, disabled, readonly, tabindex } = attrs
      const text = (key: string) => formOf(field).text(key, { label: field.label })
      const named = (side: string) => `${attrs['aria-labelledby']} ${id}-${side}`
      const picker = { class: ['fw-picker', (disabled || readonly) && 'fw-locked'] }
      const title = (side: string) => h('div', { id: `${id}-${side}`, class: 'fw-picker__title' }, text(side))
      const button = (icon: 'next' | 'back', label: string, { marked, move }: typeof held) =>
        iconButton(icon, text(label), {
          disabled,
          tabindex,
          'aria-disabled': !marked.value.length || undefined,
          onClick: () => move(),
        })
      const left = offered.choices.value.length || choices.matches.length

      return h('div', { class: 'fw-twin', onFocusout: (event: FocusEvent) => leave(field, event) }, [
        h('div', picker, [
          title('availableChoices'),
          searchBox(attrs),
          h(OptionList, {
            ...offered.list(),
            attrs: { ...attrs, 'aria-labelledby': named('availableChoices') },
            onEnd: () => loadNextPage(field),
          }),
          statusLine(field, statusText(field, left)),
        ]),
        h('div', { class: 'fw-twin__buttons' }, [
          button('next', 'addChoices', offered),
          button('back', 'removeChoices', held),
        ]),
        h('div', picker, [
          title('chosenChoices'),
          h(OptionList, {
            ...held.list(),
            attrs: {
              id: `${id}-held`,
              disabled,
              readonly,
              tabindex,
              'aria-labelledby': named('chosenChoices'),
            },
          }),
        ]),
      ])
    }
  },
})
