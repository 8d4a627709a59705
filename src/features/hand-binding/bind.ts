import { propertyIdsOf } from '../../../decorators/property-id.js'
import { checkCodeArgument } from '../../check-argument.js'
import { blankInstance, classOf, readQuietly, type Bean } from '../../classes.js'
import { BindError, mistake } from '../../errors.js'
import type { AbstractField } from '../../fields/abstract-field.js'
import { joinForm, leaveForm } from '../../fields/buffer.js'
import { need } from '../../fields/features.js'
import { checkBindings } from '../../fields/group/check-bindings.js'
import type { BuildOptions, FieldGroup } from '../../fields/group/field-group.js'
import { GroupNode } from '../../fields/group/group-node.js'
import { isField, nodeOf } from '../../fields/node-of.js'
import type { FieldNode } from '../../fields/node.js'
import { memorySource } from '../../fields/source.js'
import { batch } from '../../reactivity.js'
import { buildField, infoFor, typeOf } from './field-factory.js'
import { fit } from './fit.js'
import { knownProperties, lackOf, propertyFor } from './known-properties.js'

declare const process: { env: { NODE_ENV?: string } }

export const bind = (group: GroupNode, field: object, path: string): void =>
  atPath(group, path, (inner, name) => bindByHand(inner, [field], [{ name }]))

export const buildAndBind = (group: GroupNode, path: string, options?: BuildOptions): object =>
  atPath(group, path, ({ face }, name) => {
    const field = buildField(face as FieldGroup, name, options)
    ;(face as FieldGroup<Bean>).bind(field, name)
    return field
  })

export function unbind({ face, type }: GroupNode, field: AbstractField): void {
  checkCodeArgument(isField(field), 'unbind', 'a field', field)
  const node = nodeOf(field)
  if (!(face as FieldGroup).getPropertyId(field) || !(node.parent instanceof GroupNode))
    throw mistake('notBound', field.label, type.name)
  release(node.parent, node)
}

/** The field keeps its draft, over what it had loaded. */
function release(group: GroupNode, node: FieldNode): void {
  batch(() => {
    group.remove(node)
    leaveForm(node)
    node.alone = { source: memorySource(node.loaded) }
    node.parent = undefined
    node.access = 'write'
    joinForm(node)
    node.reconfigured()
  })
}

/** Binds all the fields or, after a mistake, none. */
function bindByHand(group: GroupNode, fields: readonly object[], names: readonly { name: string }[]): void {
  checkBindings(group, fields, names)
  for (const [i, { name }] of names.entries()) {
    const lack = process.env.NODE_ENV !== 'production' && !nodeOf(fields[i]!).info && lackOf(group, name)
    if (lack) throw new BindError(`Cannot bind ${group.type.name}.${name}: ${lack}.`)
  }
  fields.forEach((field, i) => fit(nodeOf(field), infoFor(group, names[i]!.name), group.builder))
  group.bindAll(fields, names)
}

/** Runs `bind` on the group that holds the end of a dotted path. Objects on the way that have no field get an empty one. */
function atPath<T>(group: GroupNode, path: string, bind: (group: GroupNode, name: string) => T): T {
  const [, name, rest] = /^([^.]+)\.(.+)/.exec(path) ?? []
  if (!name) return bind(group, path)
  const isNew = !group.member(name)
  if (isNew) {
    const type = typeOf(group, name) ?? classOf(readQuietly(blankInstance(group.type), name)) ?? Object
    group.bindAll([need('kinds/object')(type)], [{ name }])
  }
  const node = group.member(name)!
  try {
    const inner = node.buildInner?.()
    if (inner instanceof GroupNode) return atPath(inner, rest!, bind)
    throw mistake('notNested', `${group.type.name}.${path}`, name)
  } catch (error) {
    if (isNew) release(group, node)
    throw error
  }
}

/** Binds each member of `holder` that is a field. With `build`, it makes one for an empty member. */
export function bindMembers(group: GroupNode, holder: object, build?: boolean): void {
  checkCodeArgument(typeof holder === 'object' && holder, 'Binding member fields', 'their holder', holder)
  const members = holder as Bean
  const ids = propertyIdsOf(holder)
  const known = knownProperties(group)
  const found: { member: string; name: string; field: object }[] = []
  for (const member of new Set([...Object.keys(holder), ...ids.keys()])) {
    const id = ids.get(member)
    const name = propertyFor(id ?? member, known)
    if (id && !name) throw mistake('badPropertyId', id, member, group.type.name)
    // A field with another purpose, such as a search box, is left alone.
    const field = name && (members[member] ?? (build && buildField(group.face as FieldGroup, name)))
    if (isField(field)) found.push({ member, name: name!, field: field as object })
  }
  bindByHand(
    group,
    found.map(({ field }) => field),
    found,
  )
  for (const { member, field } of found) if (members[member] !== field) members[member] = field
}
