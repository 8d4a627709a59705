import { BindError } from '../errors.js'
import type { BindingInfo } from '../scan/binding-info.js'
import { isReserved } from '../scan/classes.js'
import { isField } from '../scan/field-brand.js'
import type { AbstractField } from './abstract-field.js'
import type { FieldGroup } from './field-group.js'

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
    if (isReserved(name) || name.includes('.')) throw refuse('name a plain property of this class')
    if (group.member(name) || taken.has(name)) throw refuse('it is already bound. Unbind its field first')
    if (field.parent || taken.has(field))
      throw refuse('that field is bound to another property. Unbind it first')
    taken.add(name).add(field)
  })
}
