import type { Choice, Field, FieldControl } from 'fieldwright'
import { computed, shallowRef, watch } from 'vue'
import { boxProps } from './widget.js'

interface Item {
  title: string
  value: number
}

/** What a select and an autocomplete share. Vuetify gets numbers, as it would compare the user's objects in depth. */
export function useMenu(
  control: FieldControl,
  field: Field,
  offered: () => readonly Choice[],
  leave: () => void,
) {
  const { choices } = field
  const open = shallowRef(false)
  const focused = shallowRef(false)
  // The menu is elsewhere in the page, so focus leaves the input for it and comes back.
  watch(
    () => open.value || focused.value,
    (inUse) => inUse || leave(),
    { flush: 'post' },
  )

  const items = computed(() =>
    offered().map((choice, value) => ({
      title: choice.label,
      value,
      props: { disabled: choice.disabled && !choices.isSelected(choice) },
    })),
  )
  // A held choice that a search leaves out gets a negative number.
  const held = computed(() => {
    const listed = items.value.filter(({ value }) => choices.isSelected(offered()[value]!))
    return choices.selected.map(({ label: title }, i): Item => {
      const at = listed.findIndex((item) => item.title === title)
      return { title, value: at < 0 ? -1 - i : listed.splice(at, 1)[0]!.value }
    })
  })
  const choiceOf = ({ value }: Item) => (value < 0 ? choices.selected[-1 - value] : offered()[value])!
  const without = (some: Item[], others: Item[]) =>
    some.filter((item) => !others.some(({ value }) => value === item.value)).map(choiceOf)

  function pick(picked: Item | Item[] | null) {
    const next = [picked ?? []].flat()
    const added = without(next, held.value)
    const removed = without(held.value, next)
    if (added.length) control.edit(() => choices.select(added))
    else if (removed.length) control.edit(() => choices.deselect(removed))
  }

  const props = () => ({
    ...boxProps(control),
    prefix: control.prefix,
    suffix: control.suffix,
    items: items.value,
    returnObject: true,
    multiple: choices.multiple,
    noDataText: control.phrase('noChoices'),
    listProps: { 'aria-label': field.label, ...(!control.label && { 'aria-labelledby': undefined }) },
    modelValue: choices.multiple ? held.value : (held.value[0] ?? null),
    'onUpdate:modelValue': pick,
    menu: open.value,
    'onUpdate:focused': (now: boolean) => (focused.value = now),
    // An Escape that closes the menu must not also cancel the dialog or the cell around it.
    onKeydownCapture: (event: KeyboardEvent) =>
      event.key === 'Escape' && open.value && event.preventDefault(),
  })
  return { open, props }
}
