import { cloneVNode, h, isVNode, type Component, type FunctionalComponent, type Slots, type VNode } from 'vue'
import { BindError } from '../../src/errors.js'
import { AbstractField } from '../../src/fields/abstract-field.js'
import { BinderCustomField, type LayoutItem } from '../../src/fields/binder-custom-field.js'
import type { Field } from '../../src/fields/field.js'
import { useRenderer } from '../renderer.js'
import { BUILT_IN_WIDGETS } from '../widgets/built-in.js'
import { ownComponent } from '../widgets/own-component.js'
import { textListeners } from '../widgets/text-input.js'
import { useFieldSlots } from './field-slots.js'
import { focusHooks } from './focus.js'
import { nestedField } from './nested-field.js'
import { withNullifyBox } from './nullify-box.js'
import type { Parts } from './parts.js'

/** From this many items on, the browser may skip the layout of those that are off screen. */
const LONG = 100

function draw(field: AbstractField, id: string, inLayout: boolean): VNode {
  const { widget } = field
  const { widgets } = useRenderer()
  const replaced = widgets && Object.hasOwn(widgets, widget) ? widgets[widget] : undefined
  if (field instanceof BinderCustomField)
    return replaced ? h(replaced, { field }) : nestedField(field, id, parts)
  const builtIn = field.options.implementation ? ownComponent : BUILT_IN_WIDGETS[widget]
  const input =
    replaced && builtIn !== ownComponent ? h(replaced, { field }) : builtIn?.(field as Field, id, inLayout)
  if (!input) {
    throw new BindError(
      `No component draws the widget "${widget}" of "${field.path}". Add one to your renderer.`,
    )
  }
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

export const drawField = (field: AbstractField, id: string, inLayout = false): VNode | null =>
  field.visible ? place(field, draw(field, id, inLayout)) : null

interface ViewProps {
  field: AbstractField
  id: string
}

/** The one component that each field of a layout costs. It is functional, which makes it far cheaper to mount. */
const FieldView: FunctionalComponent<ViewProps> = ({ field, id }) => drawField(field, id, true)
FieldView.inheritAttrs = false

/** A field that a slot draws. It is a component of its own, so that what the slot reads renders nothing else. */
const SlotView: FunctionalComponent<ViewProps> = ({ field }, { slots }) =>
  field.visible ? place(field, h('div', { class: 'fw-slot' }, slots.default!({ field }))) : null
SlotView.inheritAttrs = false

function layoutItem(item: LayoutItem, id: string, slots?: Slots): VNode {
  if (typeof item === 'string') return h('span', { class: 'fw-text' }, item)
  if (!(item instanceof AbstractField)) return isVNode(item) ? item : h(item as Component)
  // Two fields of one name, as after a switch to another binder, must not share an input.
  const props = { key: item.serial, field: item, id }
  const slot = slots && Object.hasOwn(slots, item.path) ? slots[item.path] : undefined
  return typeof slot === 'function' ? h(SlotView, props, { default: slot }) : h(FieldView, props)
}

interface LayoutOptions {
  slots?: Slots
  /** In a row, and not in the grid. */
  inline?: boolean
  columns?: number
}

/** It reads nothing of its fields' state, or each keystroke would render it. */
export function layout(
  items: readonly LayoutItem[],
  id: string,
  { slots, inline, columns }: LayoutOptions,
): VNode {
  const prefix = `${id}-`
  const children = items.map((item, i) => layoutItem(item, prefix + i, slots))
  const listeners = textListeners((inputId) =>
    inputId.startsWith(prefix)
      ? (items[Number(inputId.slice(prefix.length))] as Field | undefined)
      : undefined,
  )
  if (inline) return h('div', { class: 'fw-row', ...listeners }, children)
  const grid = { class: items.length < LONG ? 'fw-grid' : 'fw-grid fw-grid--long', 'data-columns': columns }
  return h('div', { class: 'fw-layout' }, h('div', { ...grid, ...listeners }, children))
}

const parts: Parts = {
  layout: (items, id, inline) => layout(items, id, { slots: useFieldSlots(), inline }),
}
