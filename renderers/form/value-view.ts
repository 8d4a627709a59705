import { h, type FunctionalComponent, type VNode, type VNodeChild } from 'vue'
import { depthOfField, isList, membersOf, stateOf } from '../../src/access/field.js'
import { formOf } from '../../src/access/form.js'
import { AbstractField } from '../../src/fields/abstract-field.js'
import { Field } from '../../src/fields/field.js'
import type { LayoutItem } from '../../src/fields/layout-item.js'
import type { ListField } from '../../src/kinds/list/list-field.js'
import type { BinderCustomField } from '../../src/kinds/object/binder-custom-field.js'
import { BUILT_IN_WIDGETS } from '../widgets/built-in.js'
import { arranged, isBlock, type Block } from './layout-features.js'
import { place, plainItem } from './placement.js'

/** The value of a field that has fields of its own. */
function innerValue(field: BinderCustomField | ListField, id: string): VNodeChild {
  const context = formOf(field)
  const { fault, holdsInner } = stateOf(field)
  if (fault) return context.text(fault, { label: field.label, 0: depthOfField(field) })
  const members = holdsInner ? membersOf(field) : []
  if (!members.length) return ''
  if (!isList(field)) return valueLayout(members, id)
  if (!stateOf(field).rowTypes.plain) return h('div', { class: 'fw-value__rows' }, valueLayout(members, id))
  const item = (member: AbstractField) => h('li', [textValue(member) || context.text('notSet')])
  return h('ul', { class: 'fw-value__list' }, members.map(item))
}

function textValue(field: AbstractField): VNodeChild {
  const { displayText, options } = field
  if (!displayText.trim()) return ''
  const own = BUILT_IN_WIDGETS.get(field.widget)?.view
  if (own) return own(field as Field)
  // Isolated, or a number would be reordered in text of the other direction.
  return h('bdi', [options.prefix, displayText, options.suffix].filter(Boolean).join(' '))
}

const ValueView: FunctionalComponent<{ field: AbstractField; id: string }> = ({ field, id }) => {
  if (!field.visible) return null
  const nested = !(field instanceof Field)
  const value = nested ? innerValue(field as ListField, id) : textValue(field)
  const kind = !value
    ? 'fw-value--empty'
    : nested && !(isList(field) && stateOf(field).rowTypes.plain) && 'fw-value--nested'
  const term = h('dt', field.label)
  const definition = h('dd', [value || formOf(field).text('notSet')])
  return place(field, h('div', { class: ['fw-value', kind] }, [term, definition]))
}
ValueView.inheritAttrs = false

function values(items: readonly (LayoutItem | Block)[], id: string, columns?: number): VNode {
  const inside = (fields: readonly AbstractField[], id: string) => values(fields, id, columns)
  // A description list may hold nothing but terms, so whatever else there is comes between two lists.
  const runs: (VNode | VNode[])[] = []
  items.forEach((item, i) => {
    if (isBlock(item)) return runs.push(item.draw(`${id}-${i}`, inside, true))
    if (!(item instanceof AbstractField)) return runs.push(plainItem(item))
    const value = h(ValueView, { key: stateOf(item).serial, field: item, id: `${id}-${i}` })
    const last = runs.at(-1)
    return Array.isArray(last) ? last.push(value) : runs.push([value])
  })
  const list = (run: VNode[]) => h('dl', { class: 'fw-grid', 'data-columns': columns }, run)
  return h(
    'div',
    { class: 'fw-layout fw-view' },
    runs.map((run) => (Array.isArray(run) ? list(run) : run)),
  )
}

/** Labels and values as text. Like the layout of inputs, it reads nothing of its fields' state. */
export const valueLayout = (items: readonly LayoutItem[], id: string, columns?: number): VNode =>
  values(arranged(items), id, columns)
