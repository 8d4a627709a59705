import { getCurrentInstance, onMounted, onUpdated, shallowRef, watch } from 'vue'
import { stateOf } from '../../src/access/field.js'
import type { Field } from '../../src/fields/field.js'
import { isDateInput, reportDate, syncDate } from './date-input.js'
import { offer } from './draw.js'

const isTextBox = (input: Element) =>
  input.matches(
    'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file], [role=combobox])',
  )

/**
 * Looks after the native input inside a kit's component, found by its id, for what `v-model` does not carry: half a
 * date, a change that autofill makes without an `input` event, and an edit that the field refuses.
 */
export function useKitInput(field: () => Field, id: () => string) {
  const instance = getCurrentInstance()!
  const element = shallowRef<HTMLInputElement>()
  const dateInput = () => (element.value && isDateInput(element.value) ? element.value : undefined)
  let typed = false

  function sync() {
    const root = (instance.subTree.el as Node | null)?.getRootNode() as Partial<Document> | undefined
    element.value = (root?.getElementById?.(id()) as HTMLInputElement | null) ?? undefined
    if (dateInput()) syncDate(field(), element.value!)
  }
  onMounted(sync)
  onUpdated(sync)
  watch(() => [field().inputValue, stateOf(field()).revision], sync, { flush: 'post' })

  function restore() {
    const input = element.value
    if (input?.type === 'checkbox') input.checked = !!field().inputValue
    else if (input && isTextBox(input)) input.value = field().text
  }

  function setText(text: string) {
    const date = dateInput()
    if (date?.value === text) reportDate(field(), date)
    else offer(field(), () => field().setText(text), restore)
  }

  function onEvent(event: Event) {
    const input = element.value!
    const { type } = event
    if (isDateInput(input)) {
      if (type !== 'keydown' || (event as KeyboardEvent).key === 'Enter') reportDate(field(), input)
    } else if (type === 'input') typed = true
    else if (type === 'change') {
      if (!typed && isTextBox(input) && input.value !== field().text) setText(input.value)
      typed = false
    }
  }

  watch(
    element,
    (input, _, onCleanup) => {
      const listening = new AbortController()
      for (const type of ['input', 'change', 'keyup', 'keydown', 'blur'])
        input?.addEventListener(type, onEvent, { capture: true, signal: listening.signal })
      onCleanup(() => listening.abort())
    },
    { flush: 'sync' },
  )

  return { setText, restore }
}
