import { h, type VNode } from 'vue'
import { stateOf } from '../../src/access/field.js'
import type { Field } from '../../src/fields/field.js'
import { fileLinks } from './file-link.js'

/** A table cell's first file, and how many more it has. Undefined if the cell's `text` is pasted and names no file. */
export function fileCell(sample: Field, value: unknown, text: string): VNode | undefined {
  if (text !== stateOf(sample).displayTextOf(value)) return
  // No tab stop, since the grid is one. The cell's editor has the same links.
  const [first, ...others] = fileLinks(sample, stateOf(sample).toInput(value).input, { tabindex: -1 })
  return h('span', { class: 'fw-table__text fw-table__files' }, [
    first,
    others.length > 0 && h('bdi', { class: 'fw-table__more' }, `+${others.length}`),
  ])
}
