import { accessorsOf, blankInstance, classOf, findDescriptor } from '../../classes.js'
import type { GroupNode } from '../../fields/group/group-node.js'
import { rulesOf } from '../../scan/rules.js'
import { scan } from '../../scan/scan.js'

/** Every property of which the item or its class leaves a trace at run time. */
export const knownProperties = (group: GroupNode): string[] => [
  ...Object.keys(blankInstance(group.type)),
  ...Object.keys(group.item ?? {}),
  ...accessorsOf((classOf(group.item) ?? group.type).prototype as object).keys(),
  ...[...group.built()].map(({ key }) => key),
  ...scan(group.type).map(({ name }) => name),
  ...rulesOf(group.type).keys(),
]

const spelling = (name: string) => name.toLowerCase().replace(/(?!^)[_-]/g, '')

/** The property that a name stands for, whatever its case and underscores: `homePort` for `home_port`. */
export const propertyFor = (name: string, known: readonly string[]): string | undefined =>
  known.includes(name) ? name : known.find((other) => spelling(other) === spelling(name))

/** Why `name` is clearly no property. An optional one that is absent may leave no trace, so doubt lets it pass. */
export function lackOf(group: GroupNode, name: string): string | undefined {
  const { item, type } = group
  if (item && Object.hasOwn(item, name)) return
  const inherited = findDescriptor((classOf(item) ?? type).prototype as object, name)
  if (inherited) return typeof inherited.value === 'function' ? 'it is a method' : undefined
  const meant = propertyFor(name, knownProperties(group))
  if (meant === name) return
  if (meant) return `there is no such property. Did you mean "${meant}"? If not, give it an initial value`
  if (item && !Object.isExtensible(item)) return 'the item has no such property, and cannot gain one'
}
