import { computed, toRaw, type Component, type ComputedRef, type VNode } from 'vue'
import type { Class } from '../../../decorators/options.js'
import type { ValidationResult, ValidatorContext } from '../../../decorators/validator.js'
import type { Rebase } from '../../binder/rebase.js'
import type { Plan } from '../../binder/transaction.js'
import { BindError } from '../../errors.js'
import { batch } from '../../reactivity.js'
import { blankInstance, type Bean } from '../../classes.js'
import type { FieldBuilderContext } from '../../scan/field-builder-context.js'
import { nestedType } from '../../scan/nested-type.js'
import { isAsyncFunction } from '../../rules/errors.js'
import { isObject } from '../../values.js'
import type { AbstractField } from '../abstract-field.js'
import { CompositeField } from './composite-field.js'
import { copyModel, isSealedValue } from '../draft/copy-model.js'
import { rememberInner } from '../edit.js'
import { Field } from '../field.js'
import type { FieldClasses } from '../group/field-container.js'
import { FieldGroup } from '../group/field-group.js'
import type { FieldSettings } from '../layers/field-node.js'
import { valuePlan } from '../draft/object-plan.js'
import type { FieldOf, Path, ValueAt } from '../path.js'
import type { Copies } from '../draft/snapshot.js'
import { summaryOf } from './summary.js'

/** Something that a layout shows: text, a field, a component, or `h(...)` of anything. */
export type LayoutItem = string | AbstractField | Component | VNode

/** Undo steps share it, so they follow when a commit puts a copy or a proxy in the object's place. */
interface Slot<T> {
  object?: T
}

type State<T> = readonly [slot: Slot<T>, ticked: boolean]

/** A field for a nested object, with fields that a subclass binds by hand in `bindFields`. */
export class BinderCustomField<T extends object = object> extends CompositeField<T | null> {
  /** The class of the value. */
  readonly type: Class<T>
  #group?: FieldGroup<T>
  /** What was loaded, what `value` was set to, or a new object that joins the model once it is edited. */
  #slot: Slot<T> = {}
  /** The slot that a commit wrote, until the model is read again. */
  #written?: Slot<T>
  #snapshot?: ComputedRef<unknown>

  /** Takes the value's class, or a builder's context, which knows it. */
  constructor(type: Class<T> | FieldBuilderContext, options?: FieldSettings) {
    super(options)
    this.type = nestedType(type, new.target.name)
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
    batch(() => {
      if (this.modified ? this.#snapshot && value === this.#snapshot.value : value === this.base) return
      this.change(() => {
        rememberInner(this)
        this.ticked = value != null
        this.#point((value && this.same(value, this.base) ? (this.base as T) : value) ?? undefined)
      })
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
    return this.holdsInner ? this.binder.hasValue : this.exists
  }

  /** @internal */
  capture(): State<T> {
    return [this.#slot, this.ticked]
  }

  /** @internal */
  restore(state: unknown): void {
    const [slot, ticked] = state as State<T>
    this.ticked = ticked
    if (slot === this.#slot) return
    this.#slot = slot
    this.#loadInner()
  }

  /** @internal */
  protected get target(): object | undefined {
    return this.#slot.object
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
  differs(): boolean {
    const edited = !!this.#group?.modified
    if (!this.ticked && (this.nullable || !edited)) return this.base != null
    return edited || !this.#slot.object || toRaw(this.#slot.object) !== toRaw(this.base)
  }

  /** @internal */
  protected take(value: unknown): void {
    this.seen = undefined
    this.base = this.computed ? this.readSource() : value
    this.ticked = this.base != null
    this.#point(isObject(this.base) ? (this.base as T) : undefined)
  }

  /** @internal */
  protected rebaseOn(value: unknown, keep: boolean, rebase: Rebase): void {
    const target = toRaw(this.#slot.object)
    const foreign = target !== toRaw(this.base) && target !== toRaw(value) && this.#slot !== this.#written
    this.#written = undefined
    keep ||= rebase.merging && value == null && this.exists && rebase.holds(this)
    // Where one side has set or removed the whole object, there is nothing to merge field by field.
    const whole = keep && (foreign || !this.exists || value == null)
    if (this.movesTo(value, rebase, whole) && whole) rebase.conflict(this)
    this.base = value
    if (!keep) this.ticked = value != null
    // A kept draft over an object that is not in the model has nothing to catch up with.
    if (!keep || (isObject(value) && !foreign)) {
      this.#slot.object = isObject(value) ? (value as T) : undefined
      this.#loadInner(rebase)
    }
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
    if (toRaw(this.#slot.object) === toRaw(this.base)) return plan.isEmpty ? undefined : plan
    const slot = this.#slot
    return {
      changes: this.copyInner(new Map(), false),
      write: (transaction) => {
        this.#written = slot
        return plan.write(transaction)
      },
    }
  }

  /** @internal */
  protected copyInner(copies: Copies, loaded: boolean): unknown {
    const asLoaded = loaded || (!this.modified && (!this.#group || isSealedValue(this.base)))
    if (asLoaded) return copyModel(this.base, this.type, copies)
    return this.binder.snapshotOf(copies)
  }

  #point(object: T | undefined): void {
    if (!object || object !== this.#slot.object) this.#slot = { object }
    this.#loadInner()
  }

  #loadInner(rebase?: Rebase): void {
    // The fields of a value that cannot be edited wait over an empty one.
    this.#group?.load(
      this.fault ? this.createNewBean() : (this.#slot.object ??= this.createNewBean()),
      rebase,
    )
  }

  #build(): FieldGroup<T> {
    const group = (this.#group = new FieldGroup(this.type, this.fieldClasses, this))
    group.load((this.#slot.object ??= this.createNewBean()))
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
