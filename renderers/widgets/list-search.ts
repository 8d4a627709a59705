import { h, onBeforeUnmount, onMounted, shallowRef, type VNode } from 'vue'
import { formOf } from '../../src/access/form.js'
import type { Field } from '../../src/fields/field.js'
import type { Attrs } from '../form/frame.js'

/** A list of more choices than this gets a box to search in. */
const SHORT = 20

/** Keeps a list that is always in view supplied with choices. Returns what draws its search box. */
export function useListSearch(field: Field): (attrs: Attrs) => VNode | null {
  const { choices } = field
  const text = shallowRef('')
  onMounted(() => choices.search(''))
  onBeforeUnmount(() => choices.endSearch())

  return (attrs) => {
    if (!text.value && !field.options.search && choices.all.length <= SHORT) return null
    return h('input', {
      type: 'text',
      class: 'fw-bare fw-picker__search',
      autocomplete: 'off',
      placeholder: attrs.placeholder ?? formOf(field).text('searchChoices'),
      'aria-label': formOf(field).text('searchChoicesOf', { label: field.label }),
      'aria-controls': attrs.id,
      disabled: attrs.disabled,
      tabindex: attrs.tabindex,
      value: text.value,
      onInput: ({ target }: Event) => choices.search((text.value = (target as HTMLInputElement).value)),
      onKeydown(event: KeyboardEvent) {
        if (event.isComposing || (event.key !== 'Enter' && event.key !== 'ArrowDown')) return
        event.preventDefault()
        document.getElementById(attrs.id as string)?.focus()
      },
    })
  }
}

/** Fetches the next page for a list that is scrolled to its end. A failed one waits for its button. */
export function loadNextPage({ choices }: Field): void {
  if (choices.status === 'ready') choices.loadMore()
}
