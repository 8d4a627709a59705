import type { Class, Implementation } from '../../decorators/options.js'
import { propertyIdsOf } from '../../decorators/property-id.js'
import { BindError } from '../errors.js'
import type { BindingInfo } from '../scan/binding-info.js'
import { checkArgument } from '../check-argument.js'
import { classOf, type Bean } from '../classes.js'
import { isField, isFieldClass } from '../scan/field-brand.js'
import { FieldBuilder } from '../scan/field-builder.js'
import { describeProperty } from '../scan/properties.js'
import { designType } from '../scan/property-type.js'
import { scan } from '../scan/scan.js'
import type { AbstractField } from './abstract-field.js'
import { knownProperties } from './group/check-bindings.js'
import type { FieldGroup } from './group/field-group.js'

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

function infoFor(binder: FieldGroup, property: string): BindingInfo | undefined {
  const decorated = scan(binder.type).find(({ name }) => name === property)
  return decorated ?? describeProperty(binder.type, property, {}, binder.peek(property))
}

/** By the property's decorators, or else by its rules and its type. */
export const defaultFieldFactory: FieldFactory = ({ binder, property, type, widget, ...given }) => {
  const found = infoFor(binder, property)
  if (!found && !widget && !given.implementation) {
    throw new BindError(
      `Cannot tell which field ${binder.type.name}.${property} needs. Decorate it, or name one: { widget: 'TextField' }.`,
    )
  }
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
  return (binder.builder ?? new FieldBuilder(binder.type)).buildField(Object.freeze(info), binder)
}

export function buildField(binder: FieldGroup, property: string, options?: BuildOptions): AbstractField {
  checkArgument(typeof property === 'string', 'buildAndBind', "a property's name", property)
  checkArgument(typeof binder.fieldFactory === 'function', 'fieldFactory', 'a function', binder.fieldFactory)
  const type =
    infoFor(binder, property)?.type ?? designType(binder.type, property) ?? classOf(binder.peek(property))
  const field: unknown = binder.fieldFactory({ ...options, binder, property, type })
  if (!isField(field))
    throw new BindError(`The field factory returned no field for ${binder.type.name}.${property}.`)
  const wanted = options?.implementation
  if (isFieldClass(wanted) && !Object.prototype.isPrototypeOf.call(wanted.prototype, field))
    throw new BindError(`The field factory returned no ${wanted.name} for ${binder.type.name}.${property}.`)
  if (options?.label !== undefined) field.label = options.label
  return field
}

/** Binds all of a holder's fields or, after a mistake, none. */
export function bindMembers(binder: FieldGroup, holder: object, build: boolean): void {
  checkArgument(typeof holder === 'object' && holder, 'Binding member fields', 'their holder', holder)
  const members = holder as Bean
  const ids = propertyIdsOf(holder)
  const known = knownProperties(binder)
  const found: { member: string; name: string; field: AbstractField }[] = []
  for (const member of new Set([...Object.keys(holder), ...ids.keys()])) {
    const name = ids.get(member) ?? member
    const value = members[member]
    if (!known.has(name)) {
      // A field with another purpose, such as a search box, is left alone.
      if (!ids.has(member)) continue
      throw new BindError(`@PropertyId('${name}') on "${member}" names no property of ${binder.type.name}.`)
    }
    if (isField(value)) found.push({ member, name, field: value })
    else if (build && value == null) found.push({ member, name, field: buildField(binder, name) })
  }
  binder.bindAll(
    found.map(({ field }) => field),
    found,
  )
  for (const { member, field } of found) if (members[member] !== field) members[member] = field
}
