import type { VNode } from 'vue'
import type { AbstractField } from '../../src/fields/abstract-field.js'
import type { LayoutItem } from '../../src/fields/binder-custom-field.js'

/** How a nested field draws what is inside it. Handed down, since those components draw nested fields in turn. */
export interface Parts {
  /** Items in the responsive grid or, with `inline`, in a row. */
  layout(items: readonly LayoutItem[], inline?: boolean): VNode
  field(field: AbstractField): VNode
}
