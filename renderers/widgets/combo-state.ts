import { computed, onBeforeUnmount, shallowRef, watch } from 'vue'
import { stateOf } from '../../src/access/field.js'
import type { Choice } from '../../src/fields/field-parts.js'
import type { Field } from '../../src/fields/field.js'
import { clear, offer } from './draw.js'

const PAGE = 50
/** Past this many options, typing is quicker than scrolling, and the page stays light. */
const MOST = 500

/** Whether a combo box is open, what is typed in it, and which of the matches it draws. */
export function useComboState(field: Field) {
  const { choices } = field
  const open = shallowRef(false)
  const typed = shallowRef<string>()
  const limit = shallowRef(PAGE)

  const shown = computed(() => {
    const { matches, multiple } = choices
    const page = matches.slice(0, limit.value)
    // The list opens on the current choice, however far down that is.
    const at = multiple || typed.value ? -1 : matches.findIndex((choice) => choices.isSelected(choice))
    return at < PAGE ? page : [matches[at]!, ...page.filter((_, i) => i !== at)]
  })

  function show(text?: string): void {
    typed.value = text
    limit.value = PAGE
    open.value = true
    choices.search(text ?? '')
  }

  function close(): void {
    open.value = false
    typed.value = undefined
    choices.endSearch()
  }

  function type(text: string): void {
    if (text || choices.multiple) return show(text)
    clear(field)
    close()
  }

  /** Takes what was typed and not picked: a label counts as its choice, and other text is an error. */
  function settle(): void {
    const text = typed.value
    if (text !== undefined && !choices.multiple && text !== field.text)
      offer(field, () => field.setText(text))
    close()
  }

  function pick(choice: Choice): void {
    offer(field, () =>
      choices.multiple && choices.isSelected(choice) ? choices.deselect([choice]) : choices.select([choice]),
    )
    if (!choices.multiple || typed.value) close()
  }

  function more(): void {
    const { length } = choices.matches
    if (Math.min(length, limit.value) >= MOST) return
    limit.value = Math.min(MOST, Math.min(length, limit.value) + PAGE)
    if (length < limit.value && choices.status === 'ready') choices.loadMore()
  }

  const cutOff = computed(
    () => shown.value.length >= MOST && (choices.matches.length > MOST || choices.hasMore),
  )

  // A discard or another record leaves nothing of a search behind.
  watch(() => (field.inputValue, stateOf(field).revision), close)
  onBeforeUnmount(close)
  return { open, typed, shown, cutOff, show, close, type, settle, pick, more }
}
