import type { Class } from '../../../decorators/options.js'
import { checkCodeArgument } from '../../check-argument.js'
import { classOf } from '../../classes.js'
import { mistake } from '../../errors.js'
import type { AbstractField } from '../../fields/abstract-field.js'
import { FieldBuilder } from '../../fields/builder/field-builder.js'
import type { BuildOptions, FieldFactory, FieldGroup } from '../../fields/group/field-group.js'
import type { GroupNode } from '../../fields/group/group-node.js'
import { containerOf, isField, isFieldClass } from '../../fields/node-of.js'
import type { BindingInfo } from '../../scan/binding-info.js'
import { describeAny } from '../../scan/describe-property.js'
import { designType } from '../../scan/scan.js'

export const infoFor = (group: GroupNode, property: string): BindingInfo | undefined =>
  describeAny(group.type, property, group.peek(property))

export const typeOf = (group: GroupNode, property: string): Class | undefined =>
  infoFor(group, property)?.type ?? designType(group.type, property) ?? classOf(group.peek(property))

/** By the property's decorators, or else by its rules and its type. */
export const createField: FieldFactory = ({ binder, property, type, widget, ...given }) => {
  const group = containerOf<GroupNode>(binder)
  const found = infoFor(group, property)
  if (!found && !widget && !given.implementation)
    throw mistake('unknownWidget', `${binder.type.name}.${property}`)
  const info: BindingInfo = {
    ...found,
    owner: binder.type,
    name: property,
    type,
    widget: widget ?? found?.widget,
    provider: widget || given.implementation ? undefined : found?.provider,
    options: { ...found?.options, ...given },
    formLayout: { ...found?.formLayout, label: given.label ?? found?.formLayout?.label },
  }
  return (group.builder ?? new FieldBuilder(group.type)).buildField(Object.freeze(info), group)
}

/** Asks the binder's factory, and checks its answer. */
export function buildField(binder: FieldGroup, property: string, options?: BuildOptions): AbstractField {
  checkCodeArgument(typeof property === 'string', 'buildAndBind', "a property's name", property)
  checkCodeArgument(
    typeof binder.fieldFactory === 'function',
    'fieldFactory',
    'a function',
    binder.fieldFactory,
  )
  const field = binder.fieldFactory({
    ...options,
    binder,
    property,
    type: typeOf(containerOf(binder), property),
  })
  const wanted = isFieldClass(options?.implementation) && (options!.implementation as Class)
  if (!isField(field) || (wanted && !(field instanceof wanted)))
    throw mistake(
      'wrongField',
      wanted && isField(field) ? wanted.name : 'field',
      `${binder.type.name}.${property}`,
    )
  if (options?.label !== undefined) field.label = options.label
  return field
}
