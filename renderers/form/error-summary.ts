import { computed, defineComponent, h, type PropType } from 'vue'
import { ownerOf } from '../../src/access/field.js'
import { formOf, type EditingState } from '../../src/access/form.js'
import { messageOf } from '../../src/errors.js'
import type { AbstractField } from '../../src/fields/abstract-field.js'
import { steady } from '../../src/reactivity.js'

const MAX_LISTED = 8
const BATCH = 32

interface Line {
  readonly text: string
  readonly field?: AbstractField
}

/** The labels from the form down to a field, as far as its message does not give them already. */
function locate(field: AbstractField, message: string): string {
  const labels = message.includes(field.label) ? [] : [field.label]
  for (let above = ownerOf(field); above; above = ownerOf(above)) labels.unshift(above.label)
  if (labels.length > 5) labels.splice(2, labels.length - 4, '…')
  const place = labels.filter(Boolean).join(' › ')
  return place ? `${place}: ${message}` : message
}

/**
 * Why the last commit failed: the problems that remain, each leading to its field, or the error of the save.
 * Below that, the warnings about the whole form.
 */
export const ErrorSummary = defineComponent({
  name: 'FwErrorSummary',
  props: { editing: { type: Object as PropType<EditingState>, required: true } },
  setup(props) {
    // In batches, so that a keystroke asks a few fields again, however many were rejected.
    const batches = computed(() => {
      const rejected = props.editing.rejected.value ?? []
      return Array.from({ length: Math.ceil(rejected.length / BATCH) }, (_, i) =>
        steady(() => rejected.slice(i * BATCH, (i + 1) * BATCH).filter((field) => field.errors.length)),
      )
    })
    const problems = steady(() => {
      const { binder, rejected } = props.editing
      const general = rejected.value ? binder.errors : []
      const fields = batches.value.flatMap((batch) => batch.value)
      const lines: Line[] = [
        ...general.map((text) => ({ text })),
        ...fields.slice(0, MAX_LISTED).map((field) => ({ field, text: locate(field, field.errors[0]!) })),
      ]
      return { count: general.length + fields.length, lines }
    })

    function line({ text, field }: Line) {
      const onClick = () => field!.focus()
      return h('li', field ? h('button', { type: 'button', class: 'fw-link', onClick }, text) : text)
    }

    const warnings = steady(() => {
      const { binder, rejected, saved } = props.editing
      return binder.modified || rejected.value || saved.value ? binder.warnings : []
    })

    function errorNotice() {
      const { binder, failure } = props.editing
      const context = formOf(binder)
      const { count, lines } = problems.value
      const title = (text: string) => h('p', { class: 'fw-notice__title' }, text)
      const attrs = { class: 'fw-notice fw-notice--error fw-summary', role: 'alert', tabindex: -1 }
      const more = count - lines.length
      const list = count
        ? h('ul', [...lines.map(line), more ? h('li', context.text('moreProblems', { count: more })) : null])
        : null
      if (!failure.value) return list && h('div', attrs, [title(context.text('problems', { count })), list])
      return h('div', attrs, [
        title(context.text('saveFailed')),
        h('p', messageOf(failure.value.cause)),
        list,
        h('p', context.text('editsKept')),
      ])
    }

    return () => [
      errorNotice(),
      warnings.value.length
        ? h(
            'div',
            { class: 'fw-notice fw-notice--warning', role: 'status' },
            warnings.value.map((text) => h('p', text)),
          )
        : null,
    ]
  },
})
