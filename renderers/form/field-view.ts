import { cloneVNode, h, type FunctionalComponent, type Slots, type VNode } from 'vue'
import { isList, kindOf, stateOf } from '../../src/access/field.js'
import { mistake } from '../../src/errors.js'
import { AbstractField } from '../../src/fields/abstract-field.js'
import { Field } from '../../src/fields/field.js'
import type { LayoutItem } from '../../src/fields/layout-item.js'
import { useRenderer } from '../renderer.js'
import { BUILT_IN_WIDGETS } from '../widgets/built-in.js'
import { ownComponent } from '../widgets/own-component.js'
import { Replaced } from '../widgets/replaced.js'
import { textListeners } from '../widgets/text-input.js'
import { useFieldSlots } from './field-slots.js'
import { focusHooks } from './focus.js'
import type { Attrs } from './frame.js'
import { arranged, isBlock, layoutFeatures, type Block } from './layout-features.js'
import { withNullifyBox } from './nullify-box.js'
import type { Parts } from './parts.js'
import { place, plainItem } from './placement.js'

/** From this many items on, the browser may skip the layout of those that are off screen. */
const LONG = 100

function draw(field: AbstractField, id: string, inLayout: boolean, inCell?: boolean): VNode {
  const { widget } = field
  const { widgets } = useRenderer()
  const own = widgets && Object.hasOwn(widgets, widget) ? widgets[widget] : undefined
  const replaced = own && h(Replaced, { key: stateOf(field).serial, field, widget: own, inCell })
  if (!(field instanceof Field))
    return (
      replaced ??
      BUILT_IN_WIDGETS.get(isList(field) ? 'List' : 'CustomField')!.nest!(field as never, id, parts)
    )
  const builtIn = field.options.implementation ? ownComponent : BUILT_IN_WIDGETS.get(widget)?.draw
  const input = replaced && builtIn !== ownComponent ? replaced : builtIn?.(field, id, inLayout)
  if (!input) {
    // Throws if it is a built-in widget that has not been imported.
    kindOf(field)
    throw mistake('noComponent', widget, field.path)
  }
  return stateOf(field).nullable ? withNullifyBox(field, input) : input
}

/** `attrs` go on the field's outer element. */
export function drawField(
  field: AbstractField,
  id: string,
  inLayout = false,
  inCell?: boolean,
  attrs?: Attrs,
): VNode | null {
  if (!field.visible) return inCell ? null : layoutFeatures.hiddenConflicts(field, id)
  const placed = place(field, draw(field, id, inLayout, inCell), focusHooks(field))
  // A table shows its cells' conflicts above its rows.
  return inCell ? placed : layoutFeatures.withConflicts(field, attrs ? cloneVNode(placed, attrs) : placed)
}

interface ViewProps {
  field: AbstractField
  id: string
}

/** The one component that each field of a layout costs. It is functional, which makes it far cheaper to mount. */
const FieldView: FunctionalComponent<ViewProps> = ({ field, id }) => drawField(field, id, true)
FieldView.inheritAttrs = false

/** A field that a slot draws. It is a component of its own, so that what the slot reads renders nothing else. */
const SlotView: FunctionalComponent<ViewProps> = ({ field, id }, { slots }) =>
  field.visible
    ? layoutFeatures.withConflicts(
        field,
        place(field, h('div', { class: 'fw-slot' }, slots.default!({ field })), focusHooks(field)),
      )
    : layoutFeatures.hiddenConflicts(field, id)
SlotView.inheritAttrs = false

/** By its path, or by the path with `*` for the number of each row. */
function slotFor({ path }: AbstractField, slots: Slots) {
  const name = Object.hasOwn(slots, path) ? path : path.replace(/\.\d+(?=\.|$)/g, '.*')
  return Object.hasOwn(slots, name) ? slots[name] : undefined
}

function layoutItem(item: LayoutItem, id: string, slots?: Slots): VNode {
  if (!(item instanceof AbstractField)) return plainItem(item)
  // Two fields of one name, as after a switch to another binder, must not share an input.
  const props = { key: stateOf(item).serial, field: item, id }
  const slot = slots && slotFor(item, slots)
  return typeof slot === 'function' ? h(SlotView, props, { default: slot }) : h(FieldView, props)
}

interface LayoutOptions {
  slots?: Slots
  /** In a row, and not in the grid. A row has no sections. */
  inline?: boolean
  columns?: number
}

/** It reads nothing of its fields' state, or each keystroke would render it. */
export function layout(
  all: readonly LayoutItem[],
  id: string,
  { slots, inline, columns }: LayoutOptions,
): VNode {
  const grid = { class: all.length < LONG ? 'fw-grid' : 'fw-grid fw-grid--long', 'data-columns': columns }

  function lay(items: readonly (LayoutItem | Block)[], id: string): VNode {
    const prefix = `${id}-`
    const children = items.map((item, i) =>
      isBlock(item) ? item.draw(prefix + i, lay) : layoutItem(item, prefix + i, slots),
    )
    const listeners = textListeners((inputId) =>
      inputId.startsWith(prefix)
        ? (items[Number(inputId.slice(prefix.length))] as Field | undefined)
        : undefined,
    )
    if (inline) return h('div', { class: 'fw-row', ...listeners }, children)
    return h('div', { class: 'fw-layout' }, h('div', { ...grid, ...listeners }, children))
  }

  return lay(inline ? all : arranged(all), id)
}

/** For whatever holds fields, and is drawn by this file in turn. */
export const parts: Parts = {
  field: (field, id, inCell) => drawField(field, id, false, inCell),
  layout: (items, id, inline) => layout(items, id, { slots: useFieldSlots(), inline }),
}
