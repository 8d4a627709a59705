import { useField, type Field, type FieldControl } from 'fieldwright'
import { defineComponent, h, type Component, type PropType, type VNode } from 'vue'

type Props = Record<string, unknown>

/** `setup` returns the render function. A renderer's widget keeps one field for as long as it is mounted. */
export const widget = (
  name: string,
  setup: (control: FieldControl, field: Field) => () => VNode,
): Component =>
  defineComponent({
    name: `FwVuetify${name}`,
    props: { field: { type: Object as PropType<Field>, required: true } },
    setup: (props) => setup(useField(props.field), props.field),
  })

/** `h` for props that include the user's own attributes, which no component's types know. */
export const draw = (component: unknown, props: Props, slots?: Props | (() => unknown)): VNode =>
  h(component as Component, props, slots)

export const labelText = ({ label, required }: FieldControl, text = label): VNode =>
  h('span', { class: ['fw-vuetify-label', required && 'fw-label--required'] }, text)

/** The props by which any Vuetify input shows the line under it. */
export const messageProps = ({ error, warning, hint }: FieldControl): Props => ({
  errorMessages: error,
  hint: warning ?? hint,
  persistentHint: true,
})

/** In the library's classes, by which a table floats a message beside its cell. */
export function messageSlot({ error, warning }: FieldControl): Props {
  const kind = error
    ? 'fw-message fw-message--error'
    : warning
      ? 'fw-message fw-message--warning'
      : 'fw-helper'
  return { message: ({ message }: { message: string }) => h('div', { class: kind }, message) }
}

/** The props of an input that is a box with its label in it. */
export function boxProps(control: FieldControl): Props {
  const { attrs, label } = control
  return { ...(!label && { 'aria-labelledby': undefined }), ...attrs, ...messageProps(control), label }
}

export const boxSlots = (control: FieldControl): Props => ({
  ...messageSlot(control),
  ...(control.label && { label: () => labelText(control) }),
})

/** Puts an input that has no place of its own for a prefix and a suffix between them. */
export const affixSlots = ({ prefix, suffix }: FieldControl, start = 'prepend', end = 'append'): Props => ({
  ...(prefix && { [start]: () => h('span', { class: 'fw-affix' }, prefix) }),
  ...(suffix && { [end]: () => h('span', { class: 'fw-affix' }, suffix) }),
})

export const isDeleteKey = ({ key }: KeyboardEvent): boolean => key === 'Delete' || key === 'Backspace'
