import { computed, defineComponent, h, type PropType } from 'vue'
import { formOf } from '../../src/access/form.js'
import { aboutId, blockProps, ErrorCount, SectionBody } from './section-parts.js'
import { Section } from './section.js'

/** The arrow keys follow the direction of the text, and wrap around. */
function onKeydown(event: KeyboardEvent): void {
  if (event.altKey || event.ctrlKey || event.metaKey) return
  const list = event.currentTarget as HTMLElement
  const tabs = [...list.children] as HTMLElement[]
  const at = tabs.indexOf(event.target as HTMLElement)
  const step = getComputedStyle(list).direction === 'rtl' ? -1 : 1
  const to = { ArrowRight: at + step, ArrowLeft: at - step, Home: 0, End: -1 }[event.key]
  if (to === undefined) return
  event.preventDefault()
  const tab = tabs.at(to % tabs.length)!
  tab.focus()
  tab.click()
}

/** Sections as tabs, of which one shows at a time. */
export const TabList = defineComponent({
  name: 'FwTabList',
  props: { ...blockProps, sections: { type: Array as PropType<Section[]>, required: true } },
  setup(props) {
    const selected = computed(() => Section.selected(props.sections.filter((section) => section.visible)))
    const idOf = (section: Section) => `${props.id}-${props.sections.indexOf(section)}`

    function tab(section: Section) {
      const id = idOf(section)
      const open = section === selected.value
      const show = () => section.show()
      return h(
        'button',
        {
          key: id,
          id: `${id}-tab`,
          type: 'button',
          role: 'tab',
          class: 'fw-tab',
          tabindex: open ? 0 : -1,
          'aria-selected': open,
          'aria-controls': `${id}-panel`,
          // A count that appears on blur may move the tab from under the mouse before the click is complete.
          // But a dialog that opens for a field gives its first tab focus in passing.
          onFocus: () => formOf(section.group).focusTarget ?? show(),
          onClick: show,
        },
        [section.title, props.view ? null : h(ErrorCount, { section })],
      )
    }

    function panel(section: Section) {
      const id = idOf(section)
      const open = section === selected.value
      return h(
        'div',
        {
          key: id,
          id: `${id}-panel`,
          role: 'tabpanel',
          class: 'fw-tabs__panel',
          hidden: !open,
          // With no input to go to, Tab stops at the text.
          tabindex: props.view ? 0 : undefined,
          'aria-labelledby': `${id}-tab`,
          'aria-describedby': aboutId(section, id),
          // A tab that an edit here brings into view must not take this one's place.
          onFocusin: () => section.show(),
        },
        h(SectionBody, { section, id, draw: props.draw, open }),
      )
    }

    return () => {
      const shown = props.sections.filter((section) => section.visible)
      if (!shown.length) return null
      return h('div', { class: 'fw-tabs' }, [
        h('div', { key: 'list', role: 'tablist', class: 'fw-tabs__list', onKeydown }, shown.map(tab)),
        ...shown.map(panel),
      ])
    }
  },
})
