import { isReserved } from '../../classes.js'
import { mistake } from '../../errors.js'
import { isField, nodeOf } from '../node-of.js'
import type { Container } from '../node.js'

/** Throws unless each field can be bound to its property, so that a mistake leaves none of them bound. */
export function checkBindings(
  group: Container & { readonly type: { readonly name: string } },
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
    taken.add(name).add(field)
  })
}
