import { ListboxContent, ListboxFilter, ListboxItem, ListboxRoot } from 'reka-ui'
import { defineComponent, h, shallowRef, watch, type Component } from 'vue'
import { formOf } from '../../src/access/form.js'
import type { Choice } from '../../src/fields/field-parts.js'
import { ChoiceMap } from '../../src/access/choices.js'
import { steady } from '../../src/reactivity.js'
import { iconButton, POINTER_ONLY } from '../controls/icon-button.js'
import { isComposing } from '../controls/keys.js'
import { leave } from '../form/focus.js'
import { chips, describedByChips } from './chips.js'
import { useComboState } from './combo-state.js'
import { offer } from './draw.js'
import { controlProps } from './on-demand.js'
import { usePopup } from './popup.js'
import { nearEnd, statusLine, statusText } from './search-status.js'

interface Listbox {
  highlightedElement: HTMLElement | null
  highlightSelected(): void
  highlightFirstItem(): void
}

/**
 * Built from reka-ui's Listbox parts. Its Combobox adds a popup that hides the rest of the page from screen
 * readers, this field's label and message included.
 */
export default defineComponent({
  name: 'FwComboBox',
  props: controlProps,
  setup(props) {
    const { field } = props
    const { choices } = field
    const state = useComboState(field)
    const { open, typed, shown } = state
    const listbox = shallowRef<Listbox>()
    const popup = shallowRef<HTMLElement>()
    usePopup(popup)

    // reka-ui gets numbers, since it would watch and compare the user's objects in depth.
    const serials = new ChoiceMap<number>(field.options)
    let lastSerial = 0
    function serialOf({ value }: Choice): number {
      if (!serials.get(value)) serials.set(value, ++lastSerial)
      return serials.get(value)!
    }
    const selected = steady(() => choices.selected.map(serialOf))

    watch(
      // Getters, since a shallow ref among the sources makes the callback run when nothing changed.
      [() => open.value, () => typed.value, () => shown.value[0] && serialOf(shown.value[0])],
      () =>
        open.value &&
        (typed.value ? listbox.value?.highlightFirstItem() : listbox.value?.highlightSelected()),
      { flush: 'post' },
    )

    const remove = (choice: Choice) => offer(field, () => choices.deselect([choice]))
    const highlighted = () => open.value && !!listbox.value?.highlightedElement?.isConnected

    /** Runs before reka-ui's own keys. True means that the key is used up. */
    function takesKey({ key, altKey }: KeyboardEvent): boolean {
      if (key === 'Backspace' && choices.multiple && !typed.value) choices.selected.slice(-1).forEach(remove)
      else if (!open.value && (key === 'ArrowDown' || key === 'ArrowUp')) state.show()
      else if (!open.value) return false
      else if (key === 'Escape' || (key === 'ArrowUp' && altKey)) state.close()
      else if (key !== 'Enter') return false
      else if (choices.status === 'failed' && !choices.matches.length) choices.loadMore()
      else if (highlighted()) return false
      else if (choices.status === 'ready') state.settle()
      return true
    }

    function onKeydownCapture(event: KeyboardEvent) {
      // Home and End stay with the caret.
      if (event.key === 'Home' || event.key === 'End') return event.stopPropagation()
      if (isComposing(event) || !takesKey(event)) return
      event.preventDefault()
      event.stopPropagation()
    }

    function onClick({ target, currentTarget }: MouseEvent) {
      if ((target as Element).closest('.fw-popup, .fw-chip button') || !(target as Element).isConnected)
        return
      ;(currentTarget as Element).querySelector('input')!.focus()
      if (!open.value) state.show()
      else if ((target as Element).matches('button')) state.settle()
    }

    function onBlur(event: FocusEvent) {
      // Another window took focus, and the text is still being typed.
      if (event.target === document.activeElement && !document.hasFocus()) return
      state.settle()
      leave(field, event)
    }

    function onHighlight(item?: { ref: Element }) {
      if (!item || item.ref.nextElementSibling) return
      if (choices.status === 'failed') choices.loadMore()
      else state.more()
    }

    const option = (choice: Choice) =>
      h(
        ListboxItem,
        {
          key: `${serialOf(choice)} ${choice.label}`,
          class: 'fw-option',
          value: serialOf(choice),
          disabled: choice.disabled && !choices.isSelected(choice),
          'aria-disabled': (choice.disabled && !choices.isSelected(choice)) || undefined,
          onSelect: () => state.pick(choice),
        },
        () => choice.label,
      )

    const list = (id: string) =>
      h('div', { ref: popup, class: 'fw-popup', popover: 'manual', onMousedown: POINTER_ONLY.onMousedown }, [
        h(
          ListboxContent as Component,
          {
            id,
            class: 'fw-options',
            'aria-label': field.label,
            onScroll: ({ target }: Event) => nearEnd(target as Element) && state.more(),
          },
          () => shown.value.map(option),
        ),
        statusLine(
          field,
          state.cutOff.value ? formOf(field).text('narrowChoices') : statusText(field, shown.value.length),
          POINTER_ONLY,
        ),
      ])

    const removeButton = (choice: Choice) =>
      iconButton('cross', formOf(field).text('removeChoice', { name: choice.label }), {
        ...POINTER_ONLY,
        onClick: () => remove(choice),
      })

    function box() {
      const { attrs } = props
      const listId = `${attrs.id}-list`
      const input = h(ListboxFilter as Component, {
        autocomplete: 'off',
        ...attrs,
        class: ['fw-bare', attrs.class],
        role: 'combobox',
        'aria-autocomplete': 'list',
        'aria-expanded': open.value,
        'aria-controls': open.value ? listId : undefined,
        'aria-describedby': describedByChips(field, attrs),
        ...(!(open.value && shown.value.length) && { 'aria-activedescendant': undefined }),
        placeholder: choices.selected.length ? undefined : attrs.placeholder,
        modelValue: typed.value ?? (choices.multiple ? '' : field.text),
        'onUpdate:modelValue': state.type,
        onBlur,
      })
      // Without a `dir` of its own, reka-ui would set it to "ltr".
      return h('div', { class: 'fw-combo', dir: null, onKeydownCapture, onClick }, [
        chips(field, attrs.id, removeButton),
        input,
        iconButton('down', formOf(field).text('showChoices', { label: field.label }), POINTER_ONLY),
        open.value && list(listId),
      ])
    }

    return () => {
      const { multiple } = choices
      const modelValue = multiple ? selected.value : (selected.value[0] ?? null)
      return h(
        ListboxRoot as Component,
        { ref: listbox, asChild: true, multiple, modelValue, onHighlight },
        box,
      )
    }
  },
})
