import type { VNode } from 'vue'
import { missingImport } from '../../src/errors.js'
import type { AbstractField } from '../../src/fields/abstract-field.js'
import type { LayoutItem } from '../../src/fields/layout-item.js'

/** Fields that stand together, as a section's do. */
export interface Block {
  /** `inside` lays out some of its fields. */
  draw(id: string, inside: (fields: readonly AbstractField[], id: string) => VNode, view?: boolean): VNode
}

/** The parts of a layout that have entry points of their own. Each fills in its own when imported. */
export const layoutFeatures: {
  arrange?(items: readonly LayoutItem[]): readonly (LayoutItem | Block)[]
  view?(items: readonly LayoutItem[], id: string, columns?: number): VNode
  withConflicts(field: AbstractField, drawn: VNode): VNode
  hiddenConflicts(field: AbstractField, id: string): VNode | null
} = { withConflicts: (_, drawn) => drawn, hiddenConflicts: () => null }

export const isBlock = (item: LayoutItem | Block): item is Block =>
  typeof item === 'object' && 'sectionFields' in item

export const namesSection = (item: LayoutItem): item is AbstractField =>
  !!(item as Partial<AbstractField>).info?.formLayout?.section

/** Gathers the fields of each section where the first of them stands. */
export function arranged(items: readonly LayoutItem[]): readonly (LayoutItem | Block)[] {
  if (!items.some(namesSection)) return items
  if (!layoutFeatures.arrange) throw missingImport('The form has sections', 'sections')
  return layoutFeatures.arrange(items)
}
