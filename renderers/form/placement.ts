import { cloneVNode, h, isVNode, type Component, type VNode } from 'vue'
import type { AbstractField } from '../../src/fields/abstract-field.js'
import type { LayoutItem } from '../../src/fields/layout-item.js'

/** An item of a layout that is not a field. */
export function plainItem(item: Exclude<LayoutItem, AbstractField>): VNode {
  if (typeof item === 'string') return h('span', { class: 'fw-text' }, item)
  return isVNode(item) ? item : h(item as Component)
}

/** Adds to a field's outer element what concerns its place in the form. */
export function place(field: AbstractField, vnode: VNode, hooks?: object): VNode {
  const { class: own, style } = field.options
  const span = field.info?.formLayout?.colspan
  if (!own && !style && !span && !hooks) return vnode
  return cloneVNode(vnode, {
    class: own,
    ...(style && { style }),
    'data-span': span && Math.min(span, 4),
    ...hooks,
  })
}
