import { cloneVNode, h } from 'vue'
import { controlFrame, frame, inputAttrs, type Attrs } from '../form/frame.js'
import { chips, describedByChips } from './chips.js'
import type { Draw } from './draw.js'
import { onDemand, type Control } from './on-demand.js'

const framed =
  (control: Control): Draw =>
  (field, id) =>
    controlFrame(field, id, (attrs) => control(field, attrs))

/** It takes no typing, but unlike a read-only field it is not greyed out. */
const idleInput = (attrs: Attrs, value: string) =>
  h('input', { ...attrs, class: ['fw-bare', attrs.class], readonly: true, value })

const idleCombo: Control = (field, attrs) => {
  const { multiple, selected } = field.choices
  const own = {
    'aria-describedby': describedByChips(field, attrs),
    placeholder: selected.length ? undefined : attrs.placeholder,
  }
  return h('div', { class: ['fw-combo', (attrs.readonly || attrs.disabled) && 'fw-locked'] }, [
    chips(field, attrs.id),
    idleInput({ ...attrs, ...own }, multiple ? '' : field.text),
  ])
}

/** For whatever shows a list of rows. */
export const idleList: Control = (field, attrs) =>
  h('div', { class: 'fw-picker' }, idleInput(attrs, field.text))

const idleFiles: Control = (field, attrs) =>
  h('div', { class: 'fw-files' }, [
    h('div', { class: 'fw-files__box' }, idleInput(attrs, field.text)),
    [field.inputValue || []]
      .flat()
      .map((file) =>
        h('div', { class: typeof file === 'string' ? 'fw-file' : field.options.multiple && 'fw-files__row' }),
      ),
  ])

const liveCombo = onDemand(() => import('./combo-box.js'), idleCombo)

/** One that nobody can change needs no more than its stand-in. */
export const comboBox: Draw = (field, id) => {
  const attrs = inputAttrs(field, id)
  return frame(field, id, attrs, (attrs.readonly || attrs.disabled ? idleCombo : liveCombo)(field, attrs))
}

export const listBox = framed(onDemand(() => import('./list-box.js'), idleList))
export const twinColSelect = framed(onDemand(() => import('./twin-col-select.js'), idleList))
export const fileField = framed(onDemand(() => import('./file-field.js'), idleFiles))

const grid = framed(onDemand(() => import('./grid-select.js'), idleList))
export const gridSelect: Draw = (...given) => cloneVNode(grid(...given), { class: 'fw-field--wide' })
