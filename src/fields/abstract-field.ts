import { markRaw, type Raw } from 'vue'
import type { Validator } from '../../decorators/validator.js'
import { checkCodeArgument } from '../check-argument.js'
import type { SourceError } from '../errors.js'
import { batch, observe, track, trigger } from '../reactivity.js'
import type { BindingInfo } from '../scan/binding-info.js'
import { labelFromName } from '../scan/label.js'
import { NONE } from '../values.js'
import { configure, follow } from './buffer.js'
import { conditionShows, isEnabledItself } from './conditions.js'
import { change, discardField } from './edit.js'
import { standingConflicts, urgentErrors } from './external-errors.js'
import { need } from './features.js'
import type { Conflict, Dialog } from './field-parts.js'
import { blur, focusOutside, isRevealed, untouch } from './interaction.js'
import { NODE } from './node-of.js'
import type { FieldNode } from './node.js'
import type { FieldSettings } from './settings.js'
import type { Source } from './source.js'
import { forEachBuilt } from './tree.js'
import { checkedInner, countedVerdict, isRequired, messagesOf } from './validation.js'

const showsMessages = (node: FieldNode, field: AbstractField) =>
  isRevealed(node) &&
  field.validationVisible &&
  !node.binding?.validationStatusHandler &&
  node.info?.nullifyCheckbox?.displayErrorMessages !== false

/** Any field: a draft of one value, which reaches the value beneath it only on commit. */
export abstract class AbstractField<V = unknown> {
  static {
    markRaw(Object.assign(this.prototype, { [NODE]: undefined }))
  }

  readonly #node: FieldNode

  /** @internal */
  constructor(node: FieldNode) {
    this.#node = node
    node.face = this
    ;(this as { [NODE]?: FieldNode })[NODE] = node
  }

  /** The draft, in the model's type. */
  abstract get value(): V
  abstract set value(value: V)
  /** The draft as the person at the form reads it. */
  abstract get text(): string
  /** Whether the field holds nothing: null, `''`, an unticked checkbox, an empty list. */
  abstract get empty(): boolean
  /** Empties the field, as an edit. */
  abstract clear(): void

  /** What the scan found, if a builder made this field. */
  get info(): BindingInfo | undefined {
    return this.#node.info
  }

  set info(info: BindingInfo | undefined) {
    this.#node.info = info
  }

  /** The property that the field is bound to. */
  get name(): string {
    return this.#node.alone?.source?.property ?? this.#node.key
  }

  /** From the binder down, as in `'term.startDate'`. */
  get path(): string {
    const above = this.#node.owner?.face.path
    return above ? `${above}.${this.name}` : this.name
  }

  /** Change them with `configure`. */
  get options(): Readonly<FieldSettings> {
    track(this.#node.configured)
    return this.#node.settings
  }

  /** Changes some options, and leaves the rest. */
  configure(options: FieldSettings): void {
    configure(this.#node, options)
  }

  /** The name of the widget that shows the field. */
  get widget(): string {
    return this.options.widget ?? this.#node.widget ?? 'TextField'
  }

  /** In the form's language. */
  get label(): string {
    const { form, parent } = this.#node
    const { label } = this.options
    if (label !== undefined) return form.translate(label)
    return (
      parent?.labelFor?.(this.#node) ||
      (this.name ? form.translate(labelFromName(this.name)) : form.text('field'))
    )
  }

  set label(label: string) {
    this.configure({ label })
  }

  /** The input's `tabindex`. Undefined is the natural order, and a negative number leaves the field out. */
  get tabIndex(): number | undefined {
    return this.options.tabIndex
  }

  set tabIndex(tabIndex: number | undefined) {
    this.configure({ tabIndex })
  }

  /** False when the field, its `@EnabledBy` or anything above it says so. A disabled field blocks no commit. */
  get enabled(): boolean {
    return isEnabledItself(this.#node) && (this.#node.parent?.face.enabled ?? true)
  }

  set enabled(enabled: boolean) {
    this.configure({ enabled })
  }

  /** `enabled`, and not under an unticked `@NullifyCheckbox`. */
  get inputEnabled(): boolean {
    const node = this.#node
    return this.enabled && (!node.nullable || (track(node.state), node.ticked))
  }

  /** False when the field, its `@VisibleWhen` or a field above it says so. A hidden field is not written. */
  get visible(): boolean {
    return (
      this.options.visible !== false && conditionShows(this.#node) && (this.#node.owner?.face.visible ?? true)
    )
  }

  set visible(visible: boolean) {
    this.configure({ visible })
  }

  /** True when the field, its source or anything above it is read-only. A read-only field is never written. */
  get readOnly(): boolean {
    const { access, parent, alone } = this.#node
    const source = alone?.source
    return (
      this.options.readOnly ||
      access !== 'write' ||
      (parent ? parent.face.readOnly : !!source && (!source.set || !!source.readOnly))
    )
  }

  set readOnly(readOnly: boolean) {
    this.configure({ readOnly })
  }

  /** Whether it shows a getter that has no setter, as the draft makes it. Such a field is read-only. */
  get computed(): boolean {
    return this.#node.computed
  }

  /** Whether the draft differs by value from what was loaded, or is text that does not parse. */
  get modified(): boolean {
    track(this.#node.display)
    return this.#node.modified
  }

  /** Under `@NullifyCheckbox`, whether it is ticked. Otherwise, whether there is a value. */
  get present(): boolean {
    const node = this.#node
    follow(node)
    return node.nullable ? node.ticked : node.liveValue != null
  }

  set present(present: boolean) {
    const node = this.#node
    batch(() => {
      if (present === this.present) return
      change(node, () => {
        node.ticked = present
        if (!present && node.info?.nullifyCheckbox?.resetOnDisable !== false) node.resetInput()
      })
      // Ticking again is a fresh start, with no error before the next blur.
      if (!present) forEachBuilt(node, untouch)
    })
  }

  /** The draft for reading only. Unlike `text`, a date is in the locale's words and a password is hidden. */
  get displayText(): string {
    return this.text
  }

  /** Under `@DialogForm`, the dialog. */
  get dialog(): Dialog | undefined {
    return this.#node.dialog as Dialog | undefined
  }

  /** What a field with no binder edits. Setting it drops the draft. */
  get source(): Source<V> | undefined {
    track(this.#node.state)
    return this.#node.alone?.given as Source<V> | undefined
  }

  set source(given: Source<V> | null | undefined) {
    need('hand-binding').setSource(this.#node, given)
  }

  /** What the source threw last, until the next edit, load or commit, or until it can be read again. */
  get sourceError(): SourceError | undefined {
    track(this.#node.display)
    return this.#node.external?.error
  }

  /** Whether an unmodified field follows its source. Turning it on reads, and may throw a `SourceError`. */
  get readThrough(): boolean {
    const { parent } = this.#node
    return (
      this.options.readThrough ?? (!!parent && (!parent.face.buffered || !!parent.owner?.face.readThrough))
    )
  }

  set readThrough(readThrough: boolean) {
    need('write-through').setReadThrough(this.#node, readThrough)
  }

  /** Whether each valid edit is written at once. Turning it on commits, and throws what `commit()` would. */
  get writeThrough(): boolean {
    const { parent, owner } = this.#node
    return owner ? owner.face.writeThrough : (this.options.writeThrough ?? parent?.face.buffered === false)
  }

  set writeThrough(writeThrough: boolean) {
    need('write-through').setWriteThrough(this.#node, writeThrough)
  }

  /** True when neither reading nor writing goes through, which is the default. Setting it sets both. */
  get buffered(): boolean {
    return !this.readThrough && !this.writeThrough
  }

  set buffered(buffered: boolean) {
    batch(() => {
      // First, so that both modes are set even if reading throws.
      this.configure({ writeThrough: !buffered })
      this.readThrough = !buffered
      this.writeThrough = !buffered
    })
  }

  /**
   * Validates the draft and writes it to the source, or to the binder's item. Inside a nested object it stays in
   * that object's draft, and on a `@DialogForm` field this is the dialog's OK.
   * Rejects with an `InvalidValueError` or a `SourceError`, and keeps the edit.
   */
  async commit(): Promise<void> {
    await need('write-through').commit(this.#node)
  }

  /** Drops the draft and reads the source again, or throws a `SourceError`. In an open dialog, this is Cancel. */
  discard(): void {
    discardField(this.#node)
  }

  /** The current messages, shown or not. */
  get errors(): readonly string[] {
    return messagesOf(this.#node, 'errors')
  }

  /** Messages that do not block a commit. */
  get warnings(): readonly string[] {
    return messagesOf(this.#node, 'warnings')
  }

  /** Whether neither this field nor one below it has an error. */
  get valid(): boolean {
    return !this.errors.length && (checkedInner(this.#node)?.face.valid ?? true)
  }

  /** Whether an async rule, here or below, has yet to answer. */
  get pending(): boolean {
    return countedVerdict(this.#node).pending || !!checkedInner(this.#node)?.face.pending
  }

  /** True when it was set so, or when the field's rules reject the empty value. */
  get required(): boolean {
    return isRequired(this.#node)
  }

  set required(required: boolean) {
    batch(() => this.configure({ required, requiredMessage: this.requiredMessage }))
  }

  /** The message for an empty field that was set as required. Undefined gives "… is required". */
  get requiredMessage(): string | undefined {
    const { required, requiredMessage } = this.options
    return requiredMessage ?? (typeof required === 'string' ? required : undefined)
  }

  set requiredMessage(requiredMessage: string | undefined) {
    this.configure({ requiredMessage })
  }

  /** False makes setting an invalid value throw an `InvalidValueError`. Defaults to true. */
  get invalidAllowed(): boolean {
    return this.options.invalidAllowed !== false
  }

  set invalidAllowed(invalidAllowed: boolean) {
    this.configure({ invalidAllowed })
  }

  /** True lets a commit write a value that breaks the field's rules. Text that does not parse is never written. */
  get invalidCommitted(): boolean {
    return !!this.options.invalidCommitted
  }

  set invalidCommitted(invalidCommitted: boolean) {
    this.configure({ invalidCommitted })
  }

  /** What `refresh` could not merge in this field. Each counts as an error until it is resolved. */
  get conflicts(): readonly Conflict[] {
    return standingConflicts(this.#node) as never
  }

  /** Those added to the field, then those of its source. */
  get validators(): readonly Validator<NonNullable<V>>[] {
    const { state, validators, alone } = this.#node
    const taken = alone?.source?.validators
    track(state)
    return taken ? [...validators, ...taken] : validators
  }

  /** Adds a rule. It returns a message or nothing, may be async, and is skipped on null, `''` and an empty selection. */
  addValidator<T = unknown>(validator: Validator<NonNullable<V>, T>): void {
    checkCodeArgument(typeof validator === 'function', 'addValidator', 'a function', validator)
    this.#setValidators([...this.#node.validators, validator as Validator])
  }

  /** Removes a rule that `addValidator` added. */
  removeValidator(validator: Validator<NonNullable<V>, never>): void {
    this.#setValidators(this.#node.validators.filter((other) => other !== validator))
  }

  /** Whether the field has lost focus, or has failed a commit, since it was loaded. */
  get touched(): boolean {
    track(this.#node.display)
    return !!this.#node.interaction?.touched
  }

  /** False keeps the field's messages off the screen. They still block a commit. */
  get validationVisible(): boolean {
    return this.options.validationVisible !== false
  }

  set validationVisible(validationVisible: boolean) {
    this.configure({ validationVisible })
  }

  /** The errors to show now: by default, none before the first blur or commit. */
  get shownErrors(): readonly string[] {
    return showsMessages(this.#node, this) ? this.errors : urgentErrors(this.#node)
  }

  /** The warnings to show now. */
  get shownWarnings(): readonly string[] {
    return showsMessages(this.#node, this) ? this.warnings : NONE
  }

  /** Tells the field that it lost focus. */
  blur(): void {
    batch(() => blur(this.#node))
  }

  /** Moves focus to the field's input, opening the dialogs and sections around it. */
  focus(): void {
    focusOutside(this.#node)
  }

  /** Calls `listener` once for each change of `value`, whatever caused it. Returns a function that stops it. */
  onValueChange(listener: (value: V, previous: V) => void): () => void {
    checkCodeArgument(typeof listener === 'function', 'onValueChange', 'a function', listener)
    return this.#node.observeValue(listener as never)
  }

  /** Calls `listener` once for each change of `readOnly`. Returns a function that stops it. */
  onReadOnlyChange(listener: (readOnly: boolean) => void): () => void {
    checkCodeArgument(typeof listener === 'function', 'onReadOnlyChange', 'a function', listener)
    const tell = (readOnly: boolean) => listener(readOnly)
    return observe(() => this.readOnly, Object.is, tell)
  }

  #setValidators(validators: Validator[]): void {
    this.#node.validators = Object.freeze(validators)
    batch(() => trigger(this.#node.state))
  }
}

// Tells the compiler what `markRaw` tells Vue, so that it keeps its type inside a `ref`.
export interface AbstractField<V> extends Raw<unknown> {}
