import { isReadonly, toRaw } from 'vue'
import type { Class } from '../../../decorators/options.js'
import type { ValidationResult, Validator } from '../../../decorators/validator.js'
import type { Rebase } from '../../binder/rebase.js'
import type { Transaction } from '../../binder/transaction.js'
import { BindError } from '../../errors.js'
import { batch, signal, track, trigger } from '../../reactivity.js'
import type { AbstractFieldBuilder } from '../../scan/abstract-field-builder.js'
import type { BindingInfo } from '../../scan/binding-info.js'
import { checkArgument } from '../../check-argument.js'
import { accessorsOf, classOf, findDescriptor, type Bean } from '../../classes.js'
import { rulesOf, type PropertyRules } from '../../scan/rules.js'
import { isAsyncFunction } from '../../rules/errors.js'
import { isObject } from '../../values.js'
import type { AbstractField } from '../abstract-field.js'
import { checkBindings } from './check-bindings.js'
import { copyDraft } from '../draft/copy-model.js'
import { computedObject, createDraftView } from '../draft/draft-view.js'
import {
  bindMembers,
  buildField,
  defaultFieldFactory,
  type BuildOptions,
  type FieldFactory,
} from '../field-factory.js'
import { FieldContainer, type Access, type FieldClasses } from './field-container.js'
import { ObjectPlan } from '../draft/object-plan.js'
import type { FieldOf, Path, PropertyOf, ValueAt } from '../path.js'
import type { Copies } from '../draft/snapshot.js'

interface SelfChecking {
  validateBean(): ValidationResult
}

const validateBean: Validator = (draft) => (draft as SelfChecking).validateBean()
const validateBeanLater: Validator = async (draft) => (draft as SelfChecking).validateBean()

/** The fields of one object. A `Binder` is one, and so is the inside of each nested field. */
export class FieldGroup<T extends object = object> extends FieldContainer {
  /** Creates the fields for `buildAndBind`. To handle only some, keep the old one and call it for the rest. */
  fieldFactory: FieldFactory = defaultFieldFactory
  /** @internal The last builder that bound fields here. */
  builder?: AbstractFieldBuilder
  readonly #fields = new Map<string, AbstractField>()
  /** Apart from `changed`, so that an effect that looks a field up does not run again on each load. */
  readonly #bound = signal()
  #item: T | null = null
  #locked = false
  #modelClass: Class
  #accessors: ReadonlyMap<string, PropertyDescriptor>
  #view?: object

  /** @internal */
  constructor(
    /** The model class. */
    readonly type: Class<T>,
    fieldClass: FieldClasses,
    owner?: AbstractField,
  ) {
    super(fieldClass, owner)
    this.#modelClass = type
    this.#accessors = accessorsOf(type.prototype as object)
  }

  /** The object that a commit writes to. */
  get item(): T | null {
    track(this.changed)
    return this.#item
  }

  /** A live, read-only view of the object as a commit would leave it. */
  get draft(): Readonly<T> {
    return this.view as T
  }

  /** The field at a path such as `'term.startDate'`. Throws a `BindError` if there is none. */
  getField<M extends object, P extends string>(
    this: FieldGroup<M>,
    path: Path<M, P>,
  ): FieldOf<ValueAt<M, P>> {
    const field = this.resolve(path)
    if (field) return field as FieldOf<ValueAt<M, P>>
    throw new BindError(
      `${this.type.name} has no field at "${path}". Bound: ${this.boundPropertyIds.join(', ')}.`,
    )
  }

  /** The field at a path known only at run time, if there is one. */
  findField(path: string): AbstractField | undefined {
    return this.resolve(path)
  }

  /** The fields, in the order bound. */
  getFields(): AbstractField[] {
    return [...this.members()]
  }

  /** The property that a field is bound to here, if it is. */
  getPropertyId(field: AbstractField): string | undefined {
    return field?.parent === this ? field.name : undefined
  }

  /** The properties that have a field, also before there is an item. */
  get boundPropertyIds(): string[] {
    return this.getFields().map((field) => field.name)
  }

  /** The item's properties that have no field. Empty before there is an item. */
  get unboundPropertyIds(): string[] {
    const { item } = this
    const all = item ? [...Object.keys(item), ...this.#accessors.keys()] : []
    return [...new Set(all)].filter((name) => !this.#fields.has(name))
  }

  /** Binds a field to a property, of this item and of every later one. */
  bind<M extends object>(this: FieldGroup<M>, field: AbstractField, property: NoInfer<PropertyOf<M>>): void {
    this.bindAll([field], [{ name: property }])
  }

  /** Removes a field. Its edit stays in the field, and no longer reaches the item. */
  unbind(field: AbstractField): void {
    checkArgument(field, 'unbind', 'a field', field)
    if (field.parent !== this)
      throw new BindError(`"${field.label}" is not bound to this ${this.type.name} binder.`)
    batch(() => {
      this.#fields.delete(field.name)
      this.tallies(field, false)
      this.noteModified(field, false)
      field.attach(undefined, field.name)
      trigger(this.#bound)
      trigger(this.changed)
    })
  }

  /** Creates a field with `fieldFactory` and binds it. */
  buildAndBind<M extends object, P extends PropertyOf<M>>(
    this: FieldGroup<M>,
    property: P,
    options?: BuildOptions,
  ): FieldOf<M[P & keyof M]> {
    const field = buildField(this, property, options)
    this.bind(field, property)
    return field as FieldOf<M[P & keyof M]>
  }

  /** Binds each member of `holder` that is a field to the property of the same name, or to its `@PropertyId`. */
  bindMemberFields(holder: object): void {
    bindMembers(this, holder, false)
  }

  /** Like `bindMemberFields`, and first builds a field for each empty member that names a property. */
  buildAndBindMemberFields(holder: object): void {
    bindMembers(this, holder, true)
  }

  /** Adds a rule on the whole object. It gets the live draft. */
  addValidator(validator: Validator<T, T>): void {
    checkArgument(typeof validator === 'function', 'addValidator', 'a function', validator)
    batch(() => (this.validators = [...super.validators, validator as Validator]))
  }

  /** Removes a rule that `addValidator` added. */
  removeValidator(validator: Validator<T, T>): void {
    batch(() => (this.validators = super.validators.filter((other) => other !== validator)))
  }

  /** @internal */
  bindAll(
    fields: AbstractField[],
    infos: readonly Pick<BindingInfo, 'name'>[],
    builder?: AbstractFieldBuilder,
  ): void {
    batch(() => {
      checkBindings(this, fields, infos)
      this.builder = builder ?? this.builder
      fields.forEach((field, i) => this.#fields.set(infos[i]!.name, field))
      fields.forEach((field, i) => {
        field.attach(this, infos[i]!.name)
        this.tallies(field, true)
      })
      trigger(this.#bound)
      trigger(this.changed)
    })
  }

  /** @internal Drops every draft, or with `rebase` those that it does not keep. */
  load(item: T | null, rebase?: Rebase): void {
    if (item !== this.#item || !rebase) {
      const own = (item instanceof this.type && classOf(item)) || this.type
      if (own !== this.#modelClass) this.#view = undefined
      this.#modelClass = own
      this.#accessors = accessorsOf(own.prototype as object)
      this.#item = item
      // Only a nested object has a parent that can hold its replacement.
      this.#locked = !!item && (isReadonly(item) || (!this.owner && Object.isFrozen(item)))
      trigger(this.changed)
    }
    for (const field of this.#fields.values()) {
      if (rebase) field.rebase(rebase)
      else field.load()
    }
  }

  /** @internal */
  plan(skipped?: Set<AbstractField>): ObjectPlan {
    const plan = new ObjectPlan(this.item!, !!this.owner)
    for (const field of this.members()) {
      const part = field.plan(skipped)
      if (part) plan.add(field, part)
    }
    return plan
  }

  /** @internal */
  snapshotOf(copies: Copies): Bean {
    return copyDraft(this, this.#modelClass, copies)
  }

  /** @internal A loaded value, for finding out its class. */
  peek(name: string): unknown {
    try {
      return (toRaw(this.#item) as Bean | null)?.[name]
    } catch {
      // The field reports a getter that throws.
      return undefined
    }
  }

  /** @internal */
  members(): Iterable<AbstractField> {
    track(this.#bound)
    return this.#fields.values()
  }

  /** @internal */
  built(): Iterable<AbstractField> {
    return this.#fields.values()
  }

  /** @internal */
  member(name: string): AbstractField | undefined {
    track(this.#bound)
    return this.#fields.get(name)
  }

  /** @internal */
  get target(): object | null {
    return this.item
  }

  /** @internal */
  get view(): object {
    track(this.changed)
    return computedObject(this) ?? (this.#view ??= createDraftView(this, this.#modelClass))
  }

  /** @internal */
  read({ name }: AbstractField): unknown {
    return (this.#item as Bean | null)?.[name]
  }

  /** @internal */
  write(transaction: Transaction, { name }: AbstractField, value: unknown): void {
    const inPlace = isObject(value) && toRaw(value) === toRaw(this.peek(name))
    if (!inPlace) transaction.set(this.#item!, name, value)
  }

  /** @internal */
  accessTo({ name }: AbstractField): Access {
    const inherited = this.#accessors.get(name)
    if ((inherited && !inherited.set) || this.owner?.computed) return 'computed'
    if (this.#locked) return 'read'
    const item = toRaw(this.#item)
    const descriptor = item && findDescriptor(item, name)
    return !descriptor || descriptor.set || descriptor.writable || Object.isFrozen(item) ? 'write' : 'read'
  }

  /** @internal */
  rulesFor({ name }: AbstractField): PropertyRules | undefined {
    track(this.changed)
    return rulesOf(this.#modelClass, this.context.options.groups).get(name)
  }

  /** @internal */
  protected override get validators(): readonly Validator[] {
    const added = super.validators
    const method = this.peek('validateBean') ?? (this.#modelClass.prototype as Bean).validateBean
    if (typeof method !== 'function') return added
    return [isAsyncFunction(method) ? validateBeanLater : validateBean, ...added]
  }

  /** @internal */
  protected override set validators(validators: readonly Validator[]) {
    super.validators = validators
  }
}
