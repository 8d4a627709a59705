import type { Class } from '../../../decorators/options.js'
import { checkArgument } from '../../check-argument.js'
import { accessorsOf } from '../../classes.js'
import { mistake } from '../../errors.js'
import type { AbstractField } from '../abstract-field.js'
import type { FieldOf } from '../field-of.js'
import { isField, nodeOf } from '../node-of.js'
import type { FieldNode } from '../node.js'
import type { Path, PropertyOf, ValueAt } from '../path.js'
import { FieldContainer } from './field-container.js'
import { buildField, defaultFieldFactory, type BuildOptions, type FieldFactory } from './field-factory.js'
import type { GroupNode } from './group-node.js'
import { atPath, bindByHand, bindMembers } from './hand-binding.js'

/** The fields of one object. A `Binder` is one, and so is the inside of each nested field. */
export class FieldGroup<T extends object = object> extends FieldContainer<T> {
  /** The model class. */
  readonly type: Class<T>
  /** Creates the fields for `buildAndBind`. To handle only some, keep the old one and call it for the rest. */
  fieldFactory: FieldFactory = defaultFieldFactory
  readonly #node: GroupNode

  /** @internal */
  constructor(node: GroupNode) {
    super(node)
    this.#node = node
    this.type = node.type as Class<T>
  }

  /** The object that a commit writes to. */
  get item(): T | null {
    return this.#node.target as T | null
  }

  /** A live, read-only view of the object as a commit would leave it. */
  get draft(): Readonly<T> {
    return this.#node.view as T
  }

  /** The field at a path such as `'term.startDate'`. Throws a `BindError` if there is none. */
  getField<M extends object, P extends string>(
    this: FieldGroup<M>,
    path: Path<M, P>,
  ): FieldOf<ValueAt<M, P>> {
    const field = this.findField(path)
    if (field) return field as FieldOf<ValueAt<M, P>>
    throw mistake('noField', this.type.name, path, this.boundPropertyIds)
  }

  /** The fields, in the order bound. */
  getFields(): AbstractField[] {
    return Array.from(this.#node.members(), ({ face }) => face as AbstractField)
  }

  /** The property that a field is bound to here, if it is. For a field of a nested object, its dotted path. */
  getPropertyId(field: AbstractField): string | undefined {
    const names: string[] = []
    for (let at = isField(field) ? (nodeOf(field) as FieldNode | undefined) : undefined; at; at = at.owner) {
      names.unshift(at.key)
      if (at.parent === this.#node) return names.join('.')
    }
  }

  /** The properties that have a field, also before there is an item. */
  get boundPropertyIds(): string[] {
    return this.getFields().map((field) => field.name)
  }

  /** The item's properties that have no field. Empty before there is an item. */
  get unboundPropertyIds(): string[] {
    const { target, modelClass } = this.#node
    const all = target ? [...Object.keys(target), ...accessorsOf(modelClass.prototype as object).keys()] : []
    return [...new Set(all)].filter((name) => !this.#node.member(name))
  }

  /** Binds a field to a property, or to a path such as `'address.city'`, of this item and of every later one. */
  bind<M extends object, P extends `${string}.${string}`>(
    this: FieldGroup<M>,
    field: AbstractField,
    path: P & NoInfer<Path<M, P>>,
  ): void
  bind<M extends object>(this: FieldGroup<M>, field: AbstractField, property: NoInfer<PropertyOf<M>>): void
  bind(field: AbstractField, path: string): void {
    atPath(this.#node, path, (group, name) => bindByHand(group, [field], [{ name }]))
  }

  /** Removes a field. Its edit stays in the field, and no longer reaches the item. */
  unbind(field: AbstractField): void {
    checkArgument(isField(field), 'unbind', 'a field', field)
    const group = nodeOf(field).parent as Partial<GroupNode> | undefined
    if (!this.getPropertyId(field) || !group?.unbind) throw mistake('notBound', field.label, this.type.name)
    group.unbind(nodeOf(field))
  }

  /** Creates a field with `fieldFactory` and binds it. */
  buildAndBind<M extends object, P extends `${string}.${string}`>(
    this: FieldGroup<M>,
    path: P & NoInfer<Path<M, P>>,
    options?: BuildOptions,
  ): FieldOf<ValueAt<M, P>>
  buildAndBind<M extends object, P extends PropertyOf<M>>(
    this: FieldGroup<M>,
    property: P,
    options?: BuildOptions,
  ): FieldOf<M[P & keyof M]>
  buildAndBind(path: string, options?: BuildOptions): AbstractField {
    return atPath(this.#node, path, (group, name) => {
      const field = buildField(group.face as FieldGroup, name, options)
      ;(group.face as FieldGroup<Record<string, unknown>>).bind(field, name)
      return field
    })
  }

  /** Binds each member of `holder` that is a field to the property of that name, in any case, or to its `@PropertyId`. */
  bindMemberFields(holder: object): void {
    bindMembers(this.#node, holder)
  }

  /** Like `bindMemberFields`, and first builds a field for each empty member that names a property. */
  buildAndBindMemberFields(holder: object): void {
    bindMembers(this.#node, holder, (name) => buildField(this, name))
  }
}
