import { defineComponent, h, type PropType, type VNode } from 'vue'
import { stateOf } from '../../src/access/field.js'
import type { AbstractField } from '../../src/fields/abstract-field.js'
import { aboutId, blockProps, ErrorCount, SectionBody, type DrawFields } from './section-parts.js'
import type { Section } from './section.js'
import { TabList } from './tab-list.js'

const SectionView = defineComponent({
  name: 'FwSection',
  props: { ...blockProps, section: { type: Object as PropType<Section>, required: true } },
  setup(props) {
    // The state leads: the browser reports a toggle late, when a field may have asked for focus since.
    function onClick(event: Event) {
      event.preventDefault()
      props.section.toggle()
    }

    // The browser opens it by itself for a search of the page.
    function onToggle({ target }: Event) {
      props.section.toggle((target as HTMLDetailsElement).open)
    }

    return () => {
      const { section, id, draw, view } = props
      if (!section.visible) return null
      const { title, open } = section
      const body = h(SectionBody, { section, id, draw, open })
      const attrs = { class: 'fw-section', 'aria-describedby': aboutId(section, id) }
      if (!section.as) return h('fieldset', attrs, [h('legend', { class: 'fw-section__title' }, title), body])
      return h('details', { ...attrs, open, onToggle, 'aria-labelledby': `${id}-title` }, [
        h('summary', { class: 'fw-section__title', onClick }, [
          h('span', { id: `${id}-title` }, title),
          open || view ? null : h(ErrorCount, { section }),
        ]),
        body,
      ])
    }
  },
})

/** A section or a tab list. `inside` lays out the fields of each section. */
export function drawBlock(
  first: Section,
  fields: ReadonlyMap<Section, readonly AbstractField[]>,
  id: string,
  inside: (fields: readonly AbstractField[], id: string) => VNode,
  view = false,
): VNode {
  const draw: DrawFields = (section, id) => inside(fields.get(section)!, id)
  const props = { key: stateOf(fields.get(first)![0]!).serial, id, draw, view }
  return first.as === 'tab'
    ? h(TabList, { ...props, sections: [...fields.keys()] })
    : h(SectionView, { ...props, section: first })
}
