import { computed, toRaw, type Component, type ComputedRef, type VNode } from 'vue'
import type { Class } from '../../decorators/options.js'
import type { ValidationResult, ValidatorContext } from '../../decorators/validator.js'
import type { Rebase } from '../binder/rebase.js'
import type { Plan } from '../binder/transaction.js'
import { BindError } from '../errors.js'
import { batch } from '../reactivity.js'
import { blankInstance, type Bean } from '../scan/classes.js'
import { FieldBuilderContext } from '../scan/field-builder-context.js'
import { isAsyncFunction } from '../validation/findings.js'
import { isObject } from '../values.js'
import type { AbstractField } from './abstract-field.js'
import { CompositeField } from './composite-field.js'
import { copyModel } from './copy-model.js'
import { rememberInner } from './edit.js'
import { Field } from './field.js'
import type { FieldClasses } from './field-container.js'
import { FieldGroup } from './field-group.js'
import type { FieldSettings } from './field-node.js'
import { valuePlan } from './object-plan.js'
import type { FieldOf, Path, ValueAt } from './path.js'
import type { Copies } from './snapshot.js'
import { summaryOf } from './summary.js'

/** Something that a layout shows: text, a field, a component, or `h(...)` of anything. */
export type LayoutItem = string | AbstractField | Component | VNode

type State = readonly [target: object | undefined, ticked: boolean]

/** A field for a nested object, with fields that a subclass binds by hand in `bindFields`. */
export class BinderCustomField<T extends object = object> extends CompositeField<T | null> {
  /** The class of the value. */
  readonly type: Class<T>
  #group?: FieldGroup<T>
  /** What was loaded, what `value` was set to, or a new object that joins the model once it is edited. */
  #target?: T
  #snapshot?: ComputedRef<unknown>

  /** Takes the value's class, or a builder's context, which knows it. */
  constructor(type: Class<T> | FieldBuilderContext, options?: FieldSettings) {
    super(options)
    const info = type instanceof FieldBuilderContext ? type.info : undefined
    const known = type instanceof FieldBuilderContext ? (type.type as Class<T> | undefined) : type
    if (typeof known !== 'function' || (known as unknown) === Array) {
      throw new BindError(
        `${info ? `${info.owner.name}.${info.name}` : new.target.name} needs the class of its nested object. ` +
          'Name it, as in @FieldBuilder.CustomField({ type: () => Address }).',
      )
    }
    this.type = known
  }

  /** The fields of the nested object, built when first needed. */
  get binder(): FieldGroup<T> {
    const { fault } = this
    if (fault) throw new BindError(this.context.text(fault, { label: this.path, 0: this.depth }))
    return this.#group ?? batch(() => this.#build())
  }

  /** What was loaded while nothing is modified; otherwise a detached copy that holds the draft. */
  get value(): T | null {
    this.follow()
    if (this.computed) return (this.parent!.view as Bean)[this.name] as T | null
    if (!this.modified) return this.base as T | null
    return (this.#snapshot ??= computed(() => (this.follow(), this.copyOut(new Map(), false))))
      .value as T | null
  }

  set value(value: T | null) {
    if (value != null && !isObject(value))
      throw new BindError(`"${this.path}" holds an object, not ${String(value)}.`)
    if (this.modified ? value === this.#snapshot?.value : value === this.base) return
    this.change(() => {
      rememberInner(this)
      this.ticked = value != null
      this.#point((value && this.same(value, this.base) ? (this.base as T) : value) ?? undefined)
    })
  }

  /** A summary: the value's own `toString()`, or else the text of its first fields. */
  get text(): string {
    return summaryOf(this)
  }

  override get widget(): string {
    return this.options.widget ?? 'CustomField'
  }

  /** The field at a path below this one. */
  getField<M extends object, P extends string>(
    this: { readonly binder: FieldGroup<M> },
    path: Path<M, P>,
  ): FieldOf<ValueAt<M, P>> {
    return this.binder.getField(path)
  }

  clear(): void {
    if (this.nullable) this.present = false
    else this.value = null
  }

  /** Hook: binds the fields of the nested object. */
  protected bindFields(_binder: FieldGroup<T>): void {}

  /** Hook: a rule on the whole nested object, beside its `validateBean()`. It gets the live draft. */
  protected validate(
    _bean: T,
    _context: ValidatorContext<T>,
  ): ValidationResult | PromiseLike<ValidationResult> {
    return undefined
  }

  /** Hook: the object that the fields start from when the value is null. */
  protected createNewBean(): T {
    return blankInstance(this.type)
  }

  /** Hook: text, fields and components to show in a row, in place of the grid. */
  protected layoutComponents(): readonly LayoutItem[] | undefined {
    return undefined
  }

  /** @internal */
  get layout(): readonly LayoutItem[] | undefined {
    return this.layoutComponents()
  }

  /** @internal */
  override get inner(): FieldGroup | undefined {
    return this.#group
  }

  /** @internal */
  override buildInner(): FieldGroup | undefined {
    this.follow()
    return this.fault ? undefined : this.binder
  }

  /** @internal */
  get exists(): boolean {
    this.follow()
    if (this.ticked || this.nullable) return this.ticked
    // With no fields yet there is nothing to subscribe to, so this field's own flag stands in.
    return this.#group ? this.#group.modified : this.modified && this.base == null
  }

  /** @internal A type that refers to itself would go on showing empty levels for ever. */
  override get expanded(): boolean {
    return super.expanded && (this.holdsInner || !this.recursive)
  }

  /** @internal */
  get recursive(): boolean {
    for (let above = this.parent; above; above = above.owner?.parent) {
      if (above instanceof FieldGroup && above.type === this.type) return true
    }
    return false
  }

  /** @internal */
  get hasValue(): boolean {
    if (!this.holdsInner) return this.exists
    const fields = [...this.binder.members()].filter((field) => !field.computed)
    return !fields.length || fields.some((field) => field.hasValue)
  }

  /** @internal */
  capture(): State {
    return [this.#target, this.ticked]
  }

  /** @internal */
  restore(state: unknown): void {
    const [target, ticked] = state as State
    this.ticked = ticked
    if (target !== this.#target) this.#point(target as T | undefined)
  }

  /** @internal */
  protected get target(): object | undefined {
    return this.#target
  }

  /** @internal */
  protected get fieldClasses(): FieldClasses {
    return this.parent?.fieldClass ?? (() => Field)
  }

  /** @internal Accepting a new object's defaults is an edit too. */
  protected override submitted(): void {
    if (!this.exists && [...this.binder.members()].some((field) => field.hasValue)) this.ticked = true
  }

  /** @internal */
  protected differs(): boolean {
    const edited = !!this.#group?.modified
    if (!this.ticked && (this.nullable || !edited)) return this.base != null
    return edited || !this.#target || toRaw(this.#target) !== toRaw(this.base)
  }

  /** @internal */
  protected take(value: unknown): void {
    this.base = this.computed ? this.readSource() : value
    this.ticked = this.base != null
    this.#point(isObject(this.base) ? (this.base as T) : undefined)
  }

  /** @internal */
  protected rebaseOn(value: unknown, keep: boolean, rebase: Rebase): void {
    const target = toRaw(this.#target)
    const replaced =
      keep && this.ticked && target !== toRaw(this.base) && target !== toRaw(value) && this.base != null
    this.base = value
    if (!keep) this.ticked = value != null
    this.#point(
      replaced ? this.#target : isObject(value) ? (value as T) : keep ? this.#target : undefined,
      rebase,
    )
    this.changed()
  }

  /** @internal The object stays, so that ticking again keeps its identity and what it has no field for. */
  protected resetInput(): void {
    if (!this.nullable || this.fault) {
      rememberInner(this)
      return this.#point(undefined)
    }
    const defaults = this.createNewBean() as Bean
    for (const field of this.binder.built()) if (!field.readOnly) field.value = defaults[field.name]
    for (const field of this.binder.built()) field.untouch()
  }

  /** @internal */
  protected planInner(skipped?: Set<AbstractField>): Plan | undefined {
    if (!this.exists) return valuePlan(null)
    if (this.fault) return undefined
    const plan = this.binder.plan(skipped)
    if (toRaw(this.#target) === toRaw(this.base)) return plan.isEmpty ? undefined : plan
    return { changes: this.copyInner(new Map(), false), write: (transaction) => plan.write(transaction) }
  }

  /** @internal */
  protected copyInner(copies: Copies, loaded: boolean): unknown {
    if (loaded || !(this.#group || this.modified)) return copyModel(this.base, this.type, copies)
    return this.binder.snapshotOf(copies)
  }

  #point(target: T | undefined, rebase?: Rebase): void {
    this.#target = target
    // The fields of a value that cannot be edited wait over an empty one.
    if (this.#group)
      this.#group.load(this.fault ? this.createNewBean() : (this.#target ??= this.createNewBean()), rebase)
  }

  #build(): FieldGroup<T> {
    const group = (this.#group = new FieldGroup(this.type, this.fieldClasses, this))
    group.load((this.#target ??= this.createNewBean()))
    if (this.validate !== BinderCustomField.prototype.validate) {
      const check = (bean: T, context: ValidatorContext<T>) => this.validate(bean, context)
      group.addValidator(
        isAsyncFunction(this.validate) ? async (bean, context) => check(bean, context) : check,
      )
    }
    try {
      this.bindFields(group)
    } catch (error) {
      // So that the next use reports the mistake too, and does not find a group with no fields.
      this.#group = undefined
      throw error
    }
    return group
  }
}
