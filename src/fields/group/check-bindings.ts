import { BindError } from '../../errors.js'
import type { BindingInfo } from '../../scan/binding-info.js'
import { accessorsOf, blankInstance, classOf, findDescriptor, isReserved } from '../../classes.js'
import { isField } from '../../scan/field-brand.js'
import { rulesOf } from '../../scan/rules.js'
import { scan } from '../../scan/scan.js'
import type { AbstractField } from '../abstract-field.js'
import type { FieldGroup } from './field-group.js'

/** Every property of which the item or its class leaves a trace at run time. */
export function knownProperties(group: FieldGroup): Set<string> {
  const { type } = group
  return new Set([
    ...Object.keys(blankInstance(type)),
    ...accessorsOf(type.prototype as object).keys(),
    ...group.unboundPropertyIds,
    ...group.boundPropertyIds,
    ...scan(type).map(({ name }) => name),
    ...rulesOf(type).keys(),
  ])
}

const spelling = (name: string) => name.toLowerCase().replace(/(?!^)[_-]/g, '')

/** Why `name` is clearly no property. An optional one that is absent may leave no trace, so doubt lets it pass. */
function lackOf(group: FieldGroup, name: string): string | undefined {
  const { item, type } = group
  if (item && Object.hasOwn(item, name)) return
  const inherited = findDescriptor((classOf(item) ?? type).prototype as object, name)
  if (inherited) return typeof inherited.value === 'function' ? 'it is a method' : undefined
  const known = knownProperties(group)
  if (known.has(name)) return
  const meant = [...known].find((other) => spelling(other) === spelling(name))
  if (meant) return `there is no such property. Did you mean "${meant}"? If not, give it an initial value`
  if (item && !Object.isExtensible(item)) return 'the item has no such property, and cannot gain one'
}

/** Throws unless each field can be bound to its property, so that a mistake leaves none of them bound. */
export function checkBindings(
  group: FieldGroup,
  fields: readonly AbstractField[],
  infos: readonly Pick<BindingInfo, 'name'>[],
): void {
  const taken = new Set<unknown>()
  infos.forEach(({ name }, i) => {
    const field = fields[i]
    const refuse = (why: string) => new BindError(`Cannot bind ${group.type.name}.${name}: ${why}.`)
    if (!isField(field)) throw refuse('the first argument must be a field, such as new Field()')
    if (typeof name !== 'string' || !name || isReserved(name) || name.includes('.'))
      throw refuse('name a plain property of this class')
    if (group.member(name) || taken.has(name)) throw refuse('it is already bound. Unbind its field first')
    if (field.parent || taken.has(field))
      throw refuse('that field is bound to another property. Unbind it first')
    const lack = !field.info && lackOf(group, name)
    if (lack) throw refuse(lack)
    taken.add(name).add(field)
  })
}
