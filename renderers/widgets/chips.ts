import { h, type VNode } from 'vue'
import { formOf } from '../../src/access/form.js'
import type { Choice } from '../../src/fields/field-parts.js'
import type { Field } from '../../src/fields/field.js'

const MAX_CHIPS = 20

/** What a combo box holds, if it can hold several. Screen readers get them as the input's description. */
export function chips(field: Field, id: unknown, button?: (choice: Choice) => VNode): VNode | null {
  const { selected, multiple } = field.choices
  if (!multiple) return null
  const count = selected.length - MAX_CHIPS
  return h('span', { id: `${id}-chosen`, class: 'fw-chips' }, [
    count > 0 && h('span', { class: 'fw-chip fw-chip--count' }, formOf(field).text('moreChosen', { count })),
    ...selected
      .slice(-MAX_CHIPS)
      .map((choice) => h('span', { class: 'fw-chip' }, [h('span', choice.label), button?.(choice)])),
  ])
}

/** The `aria-describedby` of an input that stands after `chips`. */
export const describedByChips = ({ choices }: Field, attrs: Record<string, unknown>): unknown =>
  choices.multiple
    ? `${attrs.id}-chosen ${attrs['aria-describedby'] ?? ''}`.trim()
    : attrs['aria-describedby']
