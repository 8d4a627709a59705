import { BindError } from '../errors.js'
import { features } from '../fields/features.js'
import { kinds, type InputNode } from '../fields/kind.js'
import { nodeOf } from '../fields/node-of.js'
import { addEnglishTexts } from '../messages/catalogue.js'
import { widgetTexts } from '../messages/en/widgets.js'
import { choicesOf } from './choice/choices.js'
import { sameChoices } from './choice/identity.js'
import { choicesConverter, choicesText } from './choice/text.js'

declare const process: { env: { NODE_ENV?: string } }

/** Whether each widget holds several choices, has a box to search in, and fits in a table's cell. */
const WIDGETS: Record<string, { many?: true; searches?: true; compact?: true }> = {
  Select: { compact: true },
  RadioButtonGroup: {},
  ListBox: { searches: true },
  ComboBox: { searches: true, compact: true },
  CheckboxGroup: { many: true },
  MultiSelectListBox: { many: true, searches: true },
  MultiSelectComboBox: { many: true, searches: true },
  TwinColSelect: { many: true, searches: true },
  GridSingleSelect: {},
  GridMultiSelect: { many: true },
}

const holdsSet = ({ options, info, loadedInput }: InputNode) =>
  options.as === 'set' || loadedInput instanceof Set || (info?.type as unknown) === Set

for (const [widget, { many, searches, compact }] of Object.entries(WIDGETS)) {
  kinds.set(widget, {
    picks: many ? 'many' : 'one',
    tall: !compact,
    same: sameChoices,
    converter: choicesConverter,
    toText: choicesText,
    blank: (node) => (many ? (holdsSet(node) ? new Set() : []) : null),
    check({ items, search, lookup, itemValue, implementation }, { owner, name }) {
      if (process.env.NODE_ENV === 'production') return
      const refuse = (why: string) =>
        new BindError(`${owner ? `${owner.name}.` : ''}${name} is a ${widget} ${why}.`)
      if (items && search) throw refuse('with both "items" and "search". Keep one')
      if (lookup && !itemValue) throw refuse('with "lookup" but no "itemValue". Say what the property holds')
      if (implementation) return
      if (search && !searches)
        throw refuse(`and cannot search. Give it "items", or use a ${many ? 'MultiSelect' : ''}ComboBox`)
      if (!items && !search)
        throw refuse(
          `with no choices. Give it "items"${searches ? ' or "search"' : ''}, or [] to configure later`,
        )
    },
  })
}
addEnglishTexts(widgetTexts)
features['kinds/choice'] = (field) => choicesOf(nodeOf(field))
