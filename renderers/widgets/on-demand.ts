import {
  defineComponent,
  h,
  nextTick,
  onMounted,
  shallowRef,
  type Component,
  type PropType,
  type VNode,
} from 'vue'
import { stateOf } from '../../src/access/field.js'
import { formOf } from '../../src/access/form.js'
import type { Field } from '../../src/fields/field.js'
import { focusInside } from '../form/focus.js'
import type { Attrs } from '../form/frame.js'
import { isCreatingElements } from '../form/unique-id.js'

/** The props of a control that is loaded on demand. `attrs` are for its input. */
export const controlProps = {
  field: { type: Object as PropType<Field>, required: true },
  attrs: { type: Object as PropType<Attrs>, required: true },
} as const

export type Control = (field: Field, attrs: Attrs) => VNode

/**
 * A control whose code is fetched when it first shows. Until then, and on a server, `standIn` shows the value in
 * the same space, and can hold focus for it.
 */
export function onDemand(load: () => Promise<{ default: Component }>, standIn: Control): Control {
  let loaded: Component | undefined
  const OnDemand = defineComponent({
    name: 'FwOnDemand',
    props: controlProps,
    setup(props) {
      // Hydration must find what the server drew.
      const control = shallowRef(isCreatingElements() ? loaded : undefined)
      const failed = shallowRef(false)
      const element = shallowRef<Element>()

      async function fetchControl() {
        try {
          loaded ??= (await load()).default
        } catch (error) {
          failed.value = true
          return console.error(error)
        }
        const focused = element.value?.contains(document.activeElement)
        control.value = loaded
        await nextTick()
        if (focused && element.value) focusInside(element.value)
      }
      onMounted(() => control.value || void fetchControl())

      const notice = (field: Field) =>
        h('div', { class: 'fw-message fw-message--error', role: 'alert' }, [
          `${formOf(field).text('widgetFailed')} `,
          h(
            'button',
            { type: 'button', class: 'fw-link', onClick: fetchControl },
            formOf(field).text('tryAgain'),
          ),
        ])

      return () =>
        h(
          'div',
          { ref: element, class: 'fw-control' },
          control.value
            ? [h(control.value, { ...props })]
            : [standIn(props.field, props.attrs), failed.value && notice(props.field)],
        )
    },
  })
  return (field, attrs) => h(OnDemand, { key: stateOf(field).serial, field, attrs })
}
