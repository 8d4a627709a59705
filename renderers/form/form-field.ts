import {
  cloneVNode,
  defineComponent,
  h,
  inject,
  isVNode,
  type Component,
  type InjectionKey,
  type PropType,
  type Ref,
  type Slots,
  type VNode,
} from 'vue'
import { BindError } from '../../src/errors.js'
import { AbstractField } from '../../src/fields/abstract-field.js'
import { BinderCustomField, type LayoutItem } from '../../src/fields/binder-custom-field.js'
import type { Field } from '../../src/fields/field.js'
import { useRenderer, type Renderer } from '../renderer.js'
import { BUILT_IN_WIDGETS } from '../widgets/built-in.js'
import { ownComponent } from '../widgets/own-component.js'
import { focusHooks } from './focus.js'
import { nestedField } from './nested-field.js'
import { withNullifyBox } from './nullify-box.js'
import type { Parts } from './parts.js'
import { useUniqueId } from './unique-id.js'

/** The slots of the nearest `FormLayout`, named by the paths of its fields. */
export const FIELD_SLOTS: InjectionKey<Readonly<Ref<Slots | undefined>>> = Symbol('fieldwright slots')

function draw(field: AbstractField, id: string, { widgets }: Renderer): VNode {
  const { widget } = field
  const replaced = widgets && Object.hasOwn(widgets, widget) ? widgets[widget] : undefined
  if (field instanceof BinderCustomField)
    return replaced ? h(replaced, { field }) : nestedField(field, id, parts)
  const builtIn = field.options.implementation ? ownComponent : BUILT_IN_WIDGETS[widget]
  const input = replaced && builtIn !== ownComponent ? h(replaced, { field }) : builtIn?.(field as Field, id)
  if (!input)
    throw new BindError(
      `No component draws the widget "${widget}" of "${field.path}". Add one to your renderer.`,
    )
  return field.nullable ? withNullifyBox(field, input) : input
}

/** Adds to a field's outer element what concerns its place in the form. */
function place(field: AbstractField, vnode: VNode): VNode {
  const { class: own, style } = field.options
  const span = field.info?.formLayout?.colspan
  const hooks = focusHooks(field)
  if (!own && !style && !span && !hooks) return vnode
  return cloneVNode(vnode, { class: own, style, 'data-span': span && Math.min(span, 4), ...hooks })
}

/** One field, with its label and messages. A keystroke renders this and nothing else. */
export const FormField = defineComponent({
  name: 'FormField',
  props: {
    /** From `binder.getField(path)`, or one of your own. */
    field: { type: Object as PropType<AbstractField>, required: true },
  },
  setup(props) {
    const id = useUniqueId()
    const renderer = useRenderer()
    return () => {
      const { field } = props
      return field.visible ? place(field, draw(field, id, renderer)) : null
    }
  },
})

/** A field that a slot draws. It is a component of its own, so that what the slot reads renders nothing else. */
const SlotField = defineComponent({
  name: 'FwSlotField',
  props: { field: { type: Object as PropType<AbstractField>, required: true } },
  setup(props, { slots }) {
    return () => {
      const { field } = props
      return field.visible ? place(field, h('div', { class: 'fw-slot' }, slots.default!({ field }))) : null
    }
  },
})

const keys = new WeakMap<object, number>()
let lastKey = 0

// Two fields of one name, as after a switch to another binder, must not share an input.
function keyOf(field: AbstractField): number {
  let key = keys.get(field)
  if (!key) keys.set(field, (key = ++lastKey))
  return key
}

export function layoutItem(item: LayoutItem, slots?: Slots): VNode {
  if (typeof item === 'string') return h('span', { class: 'fw-text' }, item)
  if (!(item instanceof AbstractField)) return isVNode(item) ? item : h(item as Component)
  const slot = slots?.[item.path]
  const props = { key: keyOf(item), field: item }
  return typeof slot === 'function' && Object.hasOwn(slots!, item.path)
    ? h(SlotField, props, { default: slot })
    : h(FormField, props)
}

export function layout(
  items: readonly LayoutItem[],
  slots?: Slots,
  inline?: boolean,
  columns?: number,
): VNode {
  const children = items.map((item) => layoutItem(item, slots))
  if (inline) return h('div', { class: 'fw-row' }, children)
  return h('div', { class: 'fw-layout' }, h('div', { class: 'fw-grid', 'data-columns': columns }, children))
}

// Called while a component renders, which is when `inject` finds the slots above it.
const parts: Parts = {
  layout: (items, inline) => layout(items, inject(FIELD_SLOTS, undefined)?.value, inline),
  field: (field) => layoutItem(field, inject(FIELD_SLOTS, undefined)?.value),
}
