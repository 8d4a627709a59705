import type { Class } from '../../../decorators/options.js'
import { accessorsOf, blankInstance, classOf, findDescriptor, isReserved } from '../../classes.js'
import { BindError, mistake } from '../../errors.js'
import { rulesOf } from '../../scan/rules.js'
import { scan } from '../../scan/scan.js'
import { isField, nodeOf } from '../node-of.js'
import type { Container } from '../node.js'

type Group = Container & { readonly type: Class; readonly item: object | null }

/** Every property of which the item or its class leaves a trace at run time. */
export const knownProperties = (group: Group): string[] => [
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
function lackOf(group: Group, name: string): string | undefined {
  const { item, type } = group
  if (item && Object.hasOwn(item, name)) return
  const inherited = findDescriptor((classOf(item) ?? type).prototype as object, name)
  if (inherited) return typeof inherited.value === 'function' ? 'it is a method' : undefined
  const meant = propertyFor(name, knownProperties(group))
  if (meant === name) return
  if (meant) return `there is no such property. Did you mean "${meant}"? If not, give it an initial value`
  if (item && !Object.isExtensible(item)) return 'the item has no such property, and cannot gain one'
}

/** Throws unless each field can be bound to its property, so that a mistake leaves none of them bound. */
export function checkBindings(
  group: Group,
  fields: readonly object[],
  infos: readonly { readonly name: string }[],
): void {
  const taken = new Set<unknown>()
  infos.forEach(({ name }, i) => {
    const field = fields[i]!
    const at = `${group.type.name}.${name}`
    if (!isField(field)) throw mistake('notAField', at)
    if (typeof name !== 'string' || !name || isReserved(name) || name.includes('.'))
      throw mistake('badName', at)
    if (group.member(name) || taken.has(name)) throw mistake('propertyBound', at)
    if (nodeOf(field).parent || taken.has(field)) throw mistake('fieldBound', at)
    const lack = process.env.NODE_ENV !== 'production' && !nodeOf(field).info && lackOf(group, name)
    if (lack) throw new BindError(`Cannot bind ${at}: ${lack}.`)
    taken.add(name).add(field)
  })
}
