import { computed, markRaw, type ComputedRef, type Raw } from 'vue'
import type { BuiltBinding } from '../../../decorators/binding.js'
import type { WidgetOptions } from '../../../decorators/options.js'
import { batch, signal, track, trigger } from '../../reactivity.js'
import type { BindingInfo } from '../../scan/binding-info.js'
import { FIELD, isFieldClass } from '../../scan/field-brand.js'
import { labelFromName } from '../../scan/label.js'
import type { AbstractField } from '../abstract-field.js'
import { isEnabledBy, isVisibleWhen } from '../conditions.js'
import type { Access, FieldContainer } from '../group/field-container.js'
import { FormContext } from '../form-context.js'

/** A widget's options, and those that govern buffering and validation. */
export interface FieldSettings extends WidgetOptions {
  /** The name of the widget that shows the field, such as `'NumberField'`. Defaults to `'TextField'`. */
  widget?: string
  /** Sets the field's property of that name. */
  requiredMessage?: string
  /** Sets the field's property of that name. */
  readThrough?: boolean
  /** Sets the field's property of that name. */
  writeThrough?: boolean
  /** Sets the field's property of that name. */
  invalidAllowed?: boolean
  /** Sets the field's property of that name. */
  invalidCommitted?: boolean
  /** Sets the field's property of that name. */
  validationVisible?: boolean
}

const NO_SETTINGS: FieldSettings = Object.freeze({})
let lastSerial = 0

/** A field's place in the tree, its settings, and what it inherits from above. */
export abstract class FieldNode {
  static {
    markRaw(this.prototype)
    Object.defineProperty(this.prototype, FIELD, { value: true })
  }

  /** What the scan found, if a builder made this field. */
  info?: BindingInfo
  /** @internal Tells fields of one name apart, as the key of a component. It never reaches the page. */
  readonly serial = ++lastSerial
  /** @internal */
  binding?: BuiltBinding
  /** @internal */
  parent?: FieldContainer
  /** @internal */
  protected key = ''
  /** @internal */
  protected access: Access = 'write'
  /** @internal Stands for the draft and the settings: all that a rule may read. */
  protected readonly state = signal()
  /** @internal Stands for what concerns only the screen. */
  protected readonly display = signal()
  /** @internal Stands for the settings alone. It is `state` unless fields below inherit them. */
  protected readonly configured = this.state
  /** @internal Hidden, but to keep a value that someone else gave it. */
  spared = false
  #options: Readonly<FieldSettings>
  #widget?: string
  #context?: FormContext
  #enabledBy?: ComputedRef<boolean>
  #visibleWhen?: ComputedRef<boolean>

  /** @internal */
  constructor(options = NO_SETTINGS) {
    this.#options = options
  }

  /** The property that the field is bound to. */
  get name(): string {
    return this.key
  }

  /** From the binder down, as in `'term.startDate'`. */
  get path(): string {
    const above = this.parent?.owner?.path
    return above ? `${above}.${this.name}` : this.name
  }

  /** Change them with `configure`. */
  get options(): Readonly<FieldSettings> {
    track(this.configured)
    return this.#options
  }

  /** The name of the widget that shows the field. */
  get widget(): string {
    return this.options.widget ?? this.#widget ?? 'TextField'
  }

  /** In the form's language. */
  get label(): string {
    const { label } = this.options
    if (label !== undefined) return this.context.translate(label)
    const given = this.parent?.labelFor(this.self)
    if (given) return given
    return this.name ? this.context.translate(labelFromName(this.name)) : this.context.text('field')
  }

  set label(label: string) {
    this.configure({ label })
  }

  /** False when the field, its `@EnabledBy` or anything above it says so. A disabled field is not validated. */
  get enabled(): boolean {
    return this.conditionHolds && this.options.enabled !== false && (this.parent?.enabled ?? true)
  }

  set enabled(enabled: boolean) {
    this.configure({ enabled })
  }

  /** False when the field, its `@VisibleWhen` or a field above it says so. A hidden field is not written. */
  get visible(): boolean {
    return this.options.visible !== false && this.predicateShows && (this.parent?.owner?.visible ?? true)
  }

  set visible(visible: boolean) {
    this.configure({ visible })
  }

  /** True when the field, its source or anything above it is read-only. A read-only field is never written. */
  get readOnly(): boolean {
    return this.options.readOnly || this.access !== 'write' || (this.parent?.readOnly ?? false)
  }

  set readOnly(readOnly: boolean) {
    this.configure({ readOnly })
  }

  /** The input's `tabindex`. Undefined is the natural order, and a negative number leaves the field out. */
  get tabIndex(): number | undefined {
    return this.options.tabIndex
  }

  set tabIndex(tabIndex: number | undefined) {
    this.configure({ tabIndex })
  }

  /** Changes some options, and leaves the rest. */
  configure(options: FieldSettings): void {
    this.#options = { ...this.#options, ...options }
    batch(() => this.reconfigured())
  }

  /** @internal `options`, for an action, which has no need to subscribe. */
  protected get settings(): Readonly<FieldSettings> {
    return this.#options
  }

  /** @internal */
  get self(): AbstractField {
    return this as unknown as AbstractField
  }

  /** @internal */
  get context(): FormContext {
    return this.parent?.context ?? (this.#context ??= new FormContext())
  }

  /** @internal */
  get depth(): number {
    return (this.parent?.owner?.depth ?? -1) + 1
  }

  /** @internal The field above this one that is bound to the binder itself. */
  get top(): AbstractField {
    return this.parent?.owner?.top ?? this.self
  }

  /** @internal A getter with no setter, shown as the draft makes it. */
  get computed(): boolean {
    return this.access === 'computed'
  }

  /** @internal Whether `@EnabledBy` is satisfied. */
  get conditionHolds(): boolean {
    if (!this.info?.enabledBy) return true
    return (this.#enabledBy ??= computed(() => (track(this.state), isEnabledBy(this.self)))).value !== false
  }

  /** @internal Whether `@VisibleWhen` is satisfied. A predicate that reads its own field first gets no answer. */
  protected get predicateShows(): boolean {
    if (!this.info?.visibleWhen) return true
    this.#visibleWhen ??= computed(() => (track(this.state), isVisibleWhen(this.info!, this.parent?.view)))
    return this.#visibleWhen.value !== false
  }

  /** @internal A row's name is its place. */
  rename(key: string): void {
    if (key === this.key) return
    this.key = key
    this.reconfigured()
  }

  /** @internal */
  protected reconfigured(): void {
    trigger(this.state)
    if (this.configured !== this.state) trigger(this.configured)
  }

  /** @internal Whether a commit empties it. One that was hidden when loaded, and that nobody touched, keeps its value. */
  get clearing(): boolean {
    const { info } = this
    if (!info?.visibleWhen?.clearOnHide || this.predicateShows || this.readOnly || this.spared) return false
    return this.self.modified || isVisibleWhen(info, this.parent?.target)
  }

  /** @internal Takes a decorator's options, which win over a subclass's own. */
  adopt(options: Readonly<WidgetOptions>, widget: string | undefined): void {
    this.#widget = widget
    const own = this.#options
    const component = isFieldClass(options.implementation) && { implementation: own.implementation }
    // Shared where possible: most fields never change an option.
    this.#options = own === NO_SETTINGS && !component ? options : { ...own, ...options, ...component }
  }

  /** @internal */
  describe(info: BindingInfo, binding: BuiltBinding | undefined): void {
    this.info = info
    this.binding = binding
    const label = info.formLayout?.label
    if (label !== undefined) this.#options = { ...this.#options, label }
  }
}

// Tells the compiler what `markRaw` tells Vue, so that it keeps its type inside a `ref`.
export interface FieldNode extends Raw<unknown> {}
