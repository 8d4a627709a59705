import type { VNode } from 'vue'
import type { AbstractField } from '../../src/fields/abstract-field.js'
import type { LayoutItem } from '../../src/fields/layout-item.js'

/** How a nested field or a table draws what is inside it. Handed down, since what is inside draws nested fields in turn. */
export interface Parts {
  /** Items in the responsive grid or, with `inline`, in a row. Their ids start with `id`. */
  layout(items: readonly LayoutItem[], id: string, inline?: boolean): VNode
  /** One field with its label and messages, drawn within the calling component. */
  field(field: AbstractField, id: string, inCell?: boolean): VNode | null
}
