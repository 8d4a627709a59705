import type { Class } from '../../../decorators/options.js'
import type { ValidationResult, ValidatorContext } from '../../../decorators/validator.js'
import { blankInstance, isObject, type Bean } from '../../classes.js'
import { mistake } from '../../errors.js'
import { AbstractField } from '../../fields/abstract-field.js'
import { follow } from '../../fields/buffer.js'
import { FieldBuilderContext } from '../../fields/builder/field-builder-context.js'
import type { FieldOf, HoldsFields } from '../../fields/field-of.js'
import type { FieldGroup } from '../../fields/group/field-group.js'
import type { LayoutItem } from '../../fields/layout-item.js'
import type { Path, ValueAt } from '../../fields/path.js'
import type { FieldSettings } from '../../fields/settings.js'
import { batch } from '../../reactivity.js'
import { isAsyncFunction } from '../../rules/errors.js'
import { ObjectNode } from './object-node.js'
import { summaryOf } from './summary.js'

/** A field for a nested object, with fields that a subclass binds by hand in `bindFields`. */
export class BinderCustomField<T extends object = object>
  extends AbstractField<T | null>
  implements HoldsFields<T>
{
  /** The class of the value. */
  readonly type: Class<T>
  readonly #node: ObjectNode

  /** Takes the value's class, or a builder's context, which knows it. */
  constructor(type: Class<T> | FieldBuilderContext, options?: FieldSettings) {
    const { info, type: known } = type instanceof FieldBuilderContext ? type : { info: undefined, type }
    if (typeof known !== 'function' || (known as unknown) === Array)
      throw mistake('noNestedClass', info ? `${info.owner.name}.${info.name}` : new.target.name)
    const node = new ObjectNode(known, options)
    super(node)
    this.type = known as Class<T>
    this.#node = node
    node.hooks = {
      newBean: () => this.createNewBean(),
      layout: () => this.layoutComponents(),
      build: (group) => this.#build(group.face as FieldGroup<T>),
    }
  }

  get binder(): FieldGroup<T> {
    return this.#node.group.face as FieldGroup<T>
  }

  /** What was loaded while nothing is modified; otherwise a detached copy that holds the draft. */
  get value(): T | null {
    const node = this.#node
    follow(node)
    return (node.computed ? (node.parent!.view as Bean)[node.key] : node.value) as T | null
  }

  set value(value: T | null) {
    if (value != null && !isObject(value)) throw mistake('wrongValue', this.path, 'object', value)
    batch(() => this.#node.holds(value) || this.#node.setValue(value))
  }

  /** A summary: the value's own `toString()`, or else the text of its first fields. */
  get text(): string {
    return summaryOf(this.#node)
  }

  get empty(): boolean {
    return this.#node.empty
  }

  override get widget(): string {
    return this.options.widget ?? 'CustomField'
  }

  getField<M extends object, P extends string>(
    this: { readonly binder: FieldGroup<M> },
    path: Path<M, P>,
  ): FieldOf<ValueAt<M, P>> {
    return this.binder.getField(path)
  }

  clear(): void {
    if (this.#node.nullable) this.present = false
    else this.value = null
  }

  /** Goes to the first invalid field below. If the fault is in the whole, it goes to the one edited last. */
  override focus(): void {
    this.#node.focus()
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

  #build(binder: FieldGroup<T>): void {
    const check = (bean: T, context: ValidatorContext<T>) => this.validate(bean, context)
    if (this.validate !== BinderCustomField.prototype.validate)
      binder.addValidator(
        isAsyncFunction(this.validate) ? async (bean, context) => check(bean, context) : check,
      )
    this.bindFields(binder)
  }
}
