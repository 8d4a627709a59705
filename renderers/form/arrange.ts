import type { AbstractField } from '../../src/fields/abstract-field.js'
import type { LayoutItem } from '../../src/fields/nested/binder-custom-field.js'
import { sectionOf, type Section } from '../../src/fields/group/sections.js'

/** One section, or several tabs, each with those of its fields that the layout shows. */
export class Block {
  readonly fields = new Map<Section, AbstractField[]>()

  constructor(readonly first: Section) {}
}

const namesSection = (item: LayoutItem): item is AbstractField =>
  !!(item as Partial<AbstractField>).info?.formLayout?.section

/** Gathers the fields of each section where the first of them stands. */
export function arrange(items: readonly LayoutItem[]): readonly (LayoutItem | Block)[] {
  if (!items.some(namesSection)) return items
  const arranged: (LayoutItem | Block)[] = []
  const gathered = new Map<Section, AbstractField[]>()
  for (const item of items) {
    const section = namesSection(item) && sectionOf(item)
    if (!section) {
      arranged.push(item)
      continue
    }
    if (!gathered.has(section)) {
      const last = arranged.at(-1)
      const joins = last instanceof Block && last.first.as === 'tab' && section.as === 'tab'
      const block = joins ? last : new Block(section)
      if (!joins) arranged.push(block)
      gathered.set(section, [])
      block.fields.set(section, gathered.get(section)!)
    }
    gathered.get(section)!.push(item)
  }
  return arranged
}
