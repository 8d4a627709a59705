import { h, type FunctionalComponent, type VNode, type VNodeChild } from 'vue'
import { AbstractField } from '../../src/fields/abstract-field.js'
import type { LayoutItem } from '../../src/fields/nested/binder-custom-field.js'
import { CompositeField } from '../../src/fields/nested/composite-field.js'
import { ListField } from '../../src/fields/list/list-field.js'
import type { Field } from '../../src/fields/field.js'
import { onDemand } from '../widgets/on-demand.js'
import { arrange, Block } from './arrange.js'
import { place, plainItem } from './placement.js'
import { drawBlock } from './section-view.js'

const isPlainList = (field: AbstractField) => field instanceof ListField && field.holdsPlainValues

/** The value of a field that has fields of its own. A kind that needs another shape gets its branch here. */
function innerValue(field: CompositeField<unknown>, id: string): VNodeChild {
  const { fault, context, label, depth } = field
  if (fault) return context.text(fault, { label, 0: depth })
  const members = field.holdsInner ? [...field.buildInner()!.members()] : []
  if (!members.length) return ''
  if (!(field instanceof ListField)) return valueLayout(members, id)
  if (!field.holdsPlainValues) return h('div', { class: 'fw-value__rows' }, valueLayout(members, id))
  const item = (member: AbstractField) => h('li', [textValue(member) || context.text('notSet')])
  return h('ul', { class: 'fw-value__list' }, members.map(item))
}

const fileValue = onDemand(
  () => import('../files/file-view.js'),
  (field) => h('bdi', field.displayText),
)

function textValue(field: AbstractField): VNodeChild {
  const { displayText, options } = field
  if (!displayText.trim()) return ''
  if (field.widget === 'FileField') return fileValue(field as Field, {})
  // Isolated, or a number would be reordered in text of the other direction.
  return h('bdi', [options.prefix, displayText, options.suffix].filter(Boolean).join(' '))
}

const ValueView: FunctionalComponent<{ field: AbstractField; id: string }> = ({ field, id }) => {
  if (!field.visible) return null
  const nested = field instanceof CompositeField
  const value = nested ? innerValue(field, id) : textValue(field)
  const kind = !value ? 'fw-value--empty' : nested && !isPlainList(field) && 'fw-value--nested'
  const term = h('dt', field.label)
  const definition = h('dd', [value || field.context.text('notSet')])
  return place(field, h('div', { class: ['fw-value', kind] }, [term, definition]))
}
ValueView.inheritAttrs = false

function values(items: readonly (LayoutItem | Block)[], id: string, columns?: number): VNode {
  const inside = (fields: readonly AbstractField[], id: string) => values(fields, id, columns)
  // A description list may hold nothing but terms, so whatever else there is comes between two lists.
  const runs: (VNode | VNode[])[] = []
  items.forEach((item, i) => {
    if (item instanceof Block) return runs.push(drawBlock(item, `${id}-${i}`, inside, true))
    if (!(item instanceof AbstractField)) return runs.push(plainItem(item))
    const value = h(ValueView, { key: item.serial, field: item, id: `${id}-${i}` })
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
  values(arrange(items), id, columns)
