import { defineComponent, h, shallowRef, watch } from 'vue'
import type { FunctionalComponent, PropType, VNode } from 'vue'
import { formOf } from '../../src/access/form.js'
import type { Section } from './section.js'

/** Draws the fields of a section. Their ids start with `id`. */
export type DrawFields = (section: Section, id: string) => VNode

/** What a section and a tab list are both given. */
export const blockProps = {
  id: { type: String, required: true },
  draw: { type: Function as PropType<DrawFields>, required: true },
  /** Whether the fields show as text, and so without their errors. */
  view: Boolean,
} as const

/** A component of its own, so that a new count renders nothing else. */
export const ErrorCount: FunctionalComponent<{ section: Section }> = ({ section }) => {
  const count = section.errorCount
  if (!count) return null
  const context = formOf(section.group)
  return h('span', { class: 'fw-count' }, [
    h('span', { 'aria-hidden': 'true' }, count.toLocaleString(context.locale)),
    h('span', { class: 'fw-hidden' }, ` ${context.text('errorCount', { count })}`),
  ])
}
ErrorCount.props = ['section']

/**
 * A section's description and fields, from the first time that it is open. They stay once it closes, because an
 * input may hold what it cannot report, such as half a date.
 */
export const SectionBody = defineComponent({
  name: 'FwSectionBody',
  props: {
    id: blockProps.id,
    draw: blockProps.draw,
    section: { type: Object as PropType<Section>, required: true },
    open: Boolean,
  },
  setup(props) {
    const element = shallowRef<HTMLElement>()
    const filled = shallowRef(props.open)
    // A modal dialog that is out of sight would still block the page.
    watch(
      () => props.open,
      (open) => (filled.value = open || !element.value?.querySelector('dialog[open]')),
    )
    return () => {
      const { section, id, draw } = props
      const { description } = section
      return h('div', { ref: element, class: 'fw-section__body' }, [
        description ? h('p', { id: `${id}-about`, class: 'fw-section__description' }, description) : null,
        filled.value ? draw(section, id) : null,
      ])
    }
  },
})

/** The id of a section's description, if it has one. */
export const aboutId = (section: Section, id: string): string | undefined =>
  section.description ? `${id}-about` : undefined
