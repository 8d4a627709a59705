import type { AbstractField } from '../../src/fields/abstract-field.js'
import type { LayoutItem } from '../../src/fields/layout-item.js'
import { namesSection, type Block } from '../form/layout-features.js'
import { drawBlock } from './section-view.js'
import { sectionOf, type Section } from './section.js'

/** One section, or several tabs, each with those of its fields that the layout shows. */
class SectionBlock implements Block {
  readonly sectionFields = new Map<Section, AbstractField[]>()

  constructor(readonly first: Section) {}

  draw(...given: Parameters<Block['draw']>) {
    return drawBlock(this.first, this.sectionFields, ...given)
  }
}

/** Gathers the fields of each section where the first of them stands. */
export function arrange(items: readonly LayoutItem[]): readonly (LayoutItem | Block)[] {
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
      const joins = last instanceof SectionBlock && last.first.as === 'tab' && section.as === 'tab'
      const block = joins ? last : new SectionBlock(section)
      if (!joins) arranged.push(block)
      gathered.set(section, [])
      block.sectionFields.set(section, gathered.get(section)!)
    }
    gathered.get(section)!.push(item)
  }
  return arranged
}
