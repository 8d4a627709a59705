// Binds fields that the user's code has made.
import type { Class } from '../../../decorators/options.js'
import { propertyIdsOf } from '../../../decorators/property-id.js'
import { checkArgument } from '../../check-argument.js'
import { blankInstance, classOf, readQuietly, type Bean } from '../../classes.js'
import { mistake } from '../../errors.js'
import type { BindingInfo } from '../../scan/binding-info.js'
import { describeAny } from '../../scan/properties.js'
import { designType } from '../../scan/scan.js'
import { FieldBuilder } from '../builder/field-builder.js'
import { features, need } from '../features.js'
import { isField, nodeOf } from '../node-of.js'
import { checkBindings, knownProperties, propertyFor } from './check-bindings.js'
import { GroupNode } from './group-node.js'

export const builderFor = (group: GroupNode) => group.builder ?? new FieldBuilder(group.type)

export const infoFor = (group: GroupNode, property: string): BindingInfo | undefined =>
  describeAny(group.type, property, group.peek(property))

export const typeOf = (group: GroupNode, property: string): Class | undefined =>
  infoFor(group, property)?.type ?? designType(group.type, property) ?? classOf(group.peek(property))

/** Binds all the fields or, after a mistake, none. */
export function bindByHand(
  group: GroupNode,
  fields: readonly object[],
  names: readonly { name: string }[],
): void {
  checkBindings(group, fields, names)
  fields.forEach((field, i) => nodeOf(field).fit?.(infoFor(group, names[i]!.name), group.builder))
  group.bindAll(fields, names)
}

/** Runs `bind` on the group that holds the end of a dotted path. Objects on the way that have no field get an empty one. */
export function atPath<T>(group: GroupNode, path: string, bind: (group: GroupNode, name: string) => T): T {
  const [, name, rest] = /^([^.]+)\.(.+)/.exec(path) ?? []
  if (!name) return bind(group, path)
  const isNew = !group.member(name)
  if (isNew) {
    const type = typeOf(group, name) ?? classOf(readQuietly(blankInstance(group.type), name)) ?? Object
    group.bindAll([need(features.emptyObject, `"${path}" is in a nested object`, 'object')(type)], [{ name }])
  }
  const node = group.member(name)!
  try {
    const inner = node.buildInner?.()
    if (inner instanceof GroupNode) return atPath(inner, rest!, bind)
    throw mistake('notNested', `${group.type.name}.${path}`, name)
  } catch (error) {
    if (isNew) group.unbind(node)
    throw error
  }
}

/** Binds each member of `holder` that is a field. `build` makes one for an empty member. */
export function bindMembers(group: GroupNode, holder: object, build?: (property: string) => object): void {
  checkArgument(typeof holder === 'object' && holder, 'Binding member fields', 'their holder', holder)
  const members = holder as Bean
  const ids = propertyIdsOf(holder)
  const known = knownProperties(group)
  const found: { member: string; name: string; field: object }[] = []
  for (const member of new Set([...Object.keys(holder), ...ids.keys()])) {
    const id = ids.get(member)
    const name = propertyFor(id ?? member, known)
    if (id && !name) throw mistake('badPropertyId', id, member, group.type.name)
    // A field with another purpose, such as a search box, is left alone.
    const field = name && (members[member] ?? build?.(name))
    if (isField(field)) found.push({ member, name: name!, field: field as object })
  }
  bindByHand(
    group,
    found.map(({ field }) => field),
    found,
  )
  for (const { member, field } of found) if (members[member] !== field) members[member] = field
}
