import type { Class, Implementation } from '../../../decorators/options.js'
import { accessorsOf } from '../../classes.js'
import { mistake } from '../../errors.js'
import type { AbstractField } from '../abstract-field.js'
import { need } from '../features.js'
import type { FieldOf } from '../field-of.js'
import { isField, nodeOf } from '../node-of.js'
import type { FieldNode } from '../node.js'
import type { Path, PropertyOf, ValueAt } from '../path.js'
import { FieldContainer } from './field-container.js'
import type { GroupNode } from './group-node.js'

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

const defaultFieldFactory: FieldFactory = (request) =>
  need('hand-binding').createField(request) as AbstractField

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
    need('hand-binding').bind(this.#node, field, path)
  }

  /** Removes a field. Its edit stays in the field, and no longer reaches the item. */
  unbind(field: AbstractField): void {
    need('hand-binding').unbind(this.#node, field)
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
    return need('hand-binding').buildAndBind(this.#node, path, options) as AbstractField
  }

  /** Binds each member of `holder` that is a field to the property of that name, in any case, or to its `@PropertyId`. */
  bindMemberFields(holder: object): void {
    need('hand-binding').bindMembers(this.#node, holder)
  }

  /** Like `bindMemberFields`, and first builds a field for each empty member that names a property. */
  buildAndBindMemberFields(holder: object): void {
    need('hand-binding').bindMembers(this.#node, holder, true)
  }
}
