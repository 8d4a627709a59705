import type { WidgetOptions } from '../../decorators/options.js'
import { BindError } from '../errors.js'

/** The widgets that offer choices: whether each holds several, and whether it has a box to search in. */
export const CHOICE_WIDGETS = new Map<string, { many?: boolean; searches?: boolean }>([
  ['Select', {}],
  ['RadioButtonGroup', {}],
  ['ListBox', { searches: true }],
  ['ComboBox', { searches: true }],
  ['CheckboxGroup', { many: true }],
  ['MultiSelectListBox', { many: true, searches: true }],
  ['MultiSelectComboBox', { many: true, searches: true }],
  ['TwinColSelect', { many: true, searches: true }],
  ['GridSingleSelect', {}],
  ['GridMultiSelect', { many: true }],
])

/** Rejects a choice widget that does not have exactly one source that it can use. */
export function checkChoiceSource(
  { owner, name, widget = '' }: { owner?: { name: string }; name: string; widget: string | undefined },
  field: { readonly options: Readonly<WidgetOptions> },
): void {
  const traits = CHOICE_WIDGETS.get(widget)
  if (!traits) return
  const { items, search, lookup, itemValue, implementation } = field.options
  const refuse = (why: string) =>
    new BindError(`${owner ? `${owner.name}.` : ''}${name} is a ${widget} ${why}.`)
  if (items && search) throw refuse('with both "items" and "search". Keep one')
  if (lookup && !itemValue) throw refuse('with "lookup" but no "itemValue". Say what the property holds')
  if (implementation) return
  if (search && !traits.searches)
    throw refuse(`and cannot search. Give it "items", or use a ${traits.many ? 'MultiSelect' : ''}ComboBox`)
  if (!items && !search)
    throw refuse(
      `with no choices. Give it "items"${traits.searches ? ' or "search"' : ''}, or [] to configure later`,
    )
}
