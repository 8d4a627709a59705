import type { VNode } from 'vue'
import type { Field } from '../../src/fields/field.js'
import type { Attrs } from '../form/frame.js'
import type { Parts } from '../form/parts.js'
import type { Draw } from './draw.js'

/** How a widget is drawn, unless a renderer says otherwise. */
interface Widget {
  draw?: Draw
  /** In place of `draw`, for a field that holds fields. */
  nest?(field: never, id: string, parts: Parts): VNode
  /** What tells its box of text from another, whichever renderer draws it. */
  box?(field: Field): Attrs
  /** Its value in a read-only view, where that is more than text. */
  view?(field: Field): VNode
}

/** By widget name. Each module in `renderers/kinds` adds its own. */
export const BUILT_IN_WIDGETS = new Map<string, Widget>()
