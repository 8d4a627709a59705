import type { Class, Implementation } from '../../../decorators/options.js'
import { checkArgument } from '../../check-argument.js'
import { mistake } from '../../errors.js'
import type { BindingInfo } from '../../scan/binding-info.js'
import type { AbstractField } from '../abstract-field.js'
import { containerOf, isField, isFieldClass } from '../node-of.js'
import type { FieldGroup } from './field-group.js'
import type { GroupNode } from './group-node.js'
import { builderFor, infoFor, typeOf } from './hand-binding.js'

/** Options of `buildAndBind`. */
export interface BuildOptions {
  /** Defaults to the decorator's, or the property's name as words. */
  label?: string
  /** A widget's name, such as `'TextArea'`, in place of the decorated or inferred one. */
  widget?: string
  /** A field subclass, or a Vue component with `v-model`. */
  implementation?: Implementation
}

/** What a field factory is asked for. */
export interface FieldRequest extends BuildOptions {
  /** The binder that will bind the field. */
  readonly binder: FieldGroup
  /** The property's name. */
  readonly property: string
  /** The class of the property's value, where it is known. */
  readonly type: Class | undefined
}

/** Creates a field, and leaves binding it to the caller. */
export type FieldFactory = (request: FieldRequest) => AbstractField

/** By the property's decorators, or else by its rules and its type. */
export const defaultFieldFactory: FieldFactory = ({ binder, property, type, widget, ...given }) => {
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
  return builderFor(group).buildField(Object.freeze(info), group)
}

/** @internal */
export function buildField(binder: FieldGroup, property: string, options?: BuildOptions): AbstractField {
  checkArgument(typeof property === 'string', 'buildAndBind', "a property's name", property)
  checkArgument(typeof binder.fieldFactory === 'function', 'fieldFactory', 'a function', binder.fieldFactory)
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
