import type { Rebase } from '../binder/rebase.js'
import type { Plan } from '../binder/transaction.js'
import type { Problem } from '../convert/text-converter.js'
import { batch, track } from '../reactivity.js'
import type { Bean } from '../scan/classes.js'
import { FieldBuilderContext } from '../scan/field-builder-context.js'
import type { Findings } from '../validation/findings.js'
import { runRules } from '../validation/run-rules.js'
import { copyContainer, isBlank, isEmpty, sameValue } from '../values.js'
import { AbstractField } from './abstract-field.js'
import { Choices } from './choices.js'
import type { EditKind } from './edit.js'
import { examineConverted, examineInput, retry, toInput, toModel, type Entry } from './entry.js'
import type { FieldSettings } from './field-node.js'
import { blankInput, formatInput, parseText } from './field-text.js'
import { valuePlan } from './object-plan.js'
import type { Copies } from './snapshot.js'
import type { Source } from './source.js'
import { kindOf, type WidgetKind } from './widget-kinds.js'

/** Options of `new Field(options)`. */
export interface FieldInit<V> extends FieldSettings {
  /** What the field edits when it has no binder. */
  source?: Source<V>
  /** Defaults to true. */
  buffered?: boolean
}

type State = readonly [draft: unknown, entry: Entry | undefined, ticked: boolean]

/**
 * A field for one plain value: a text, a number, a date, a choice.
 *
 * @example
 * const age = new Field({ source: ageRef, widget: 'IntegerField', label: 'Age' })
 */
export class Field<V = unknown> extends AbstractField<V> {
  #draft: unknown = null
  #entry?: Entry
  #choices?: Choices
  /** @internal Counts the drafts that did not come from the input, which may hold text that it cannot report. */
  revision = 0

  /** A builder passes its context, and configures the field afterwards. */
  constructor(init?: FieldInit<V> | FieldBuilderContext) {
    const own = init instanceof FieldBuilderContext ? undefined : init
    super(own?.buffered === false ? { readThrough: true, writeThrough: true, ...own } : own)
    if (own?.source) this.source = own.source
    if (own) this.joinForm()
  }

  get value(): V {
    return this.liveValue as V
  }

  set value(value: V) {
    batch(() => {
      const holdsIt = !this.#entry?.problem && this.same(value, this.liveValue)
      if (holdsIt && this.present === (value != null) && !this.readOnly) return
      this.change(() => {
        this.ticked = value != null
        this.#show(value)
      })
    })
  }

  /** The draft as the input holds it: `value`, before the converters of a `@Binding`. For `v-model`. */
  get inputValue(): unknown {
    this.follow()
    if (this.#entry) return this.#entry.input
    return toInput(this, this.computed ? this.liveValue : this.#draft).input
  }

  set inputValue(input: unknown) {
    // A component of the user's may send a value for each keystroke.
    batch(() => {
      const typing = this.options.implementation && typeof input === 'string'
      this.#enter(toModel(this, input), typing ? 'typing' : undefined)
    })
  }

  get text(): string {
    const input = this.inputValue
    const entry = this.#entry
    const current = entry?.problem || !entry?.locale || entry.locale === this.context.locale
    return entry?.text !== undefined && current ? entry.text : this.format(input)
  }

  override get displayText(): string {
    const text = this.#entry?.problem ? this.text : this.format(this.inputValue)
    if (this.nullable && !this.ticked) return ''
    return (text && !this.#entry?.problem && this.kind.display?.(text, this.context.locale)) || text
  }

  /** Takes typed text. Text that does not parse stays, as an error, and is never written. */
  setText(text: string): void {
    batch(() => {
      this.follow()
      const locale = this.kind.textual ? undefined : this.context.locale
      this.#enter({ ...this.parse(text), text, locale }, 'typing')
    })
  }

  get empty(): boolean {
    return !this.hasValue || (this.inputValue === false && this.kind.blank?.(this) === false)
  }

  /** What a choice widget offers. */
  get choices(): Choices {
    return (this.#choices ??= new Choices(this))
  }

  clear(): void {
    this.change(() => {
      this.ticked = false
      this.resetInput()
    })
  }

  override blur(): void {
    // The text may now take its proper form, as "1234,5" becomes "1.234,50 €".
    if (this.#entry && !this.#entry.problem && (!this.kind.textual || this.writeThrough || this.binding)) {
      this.#entry = undefined
    }
    super.blur()
  }

  /** @internal */
  override follow(): void {
    super.follow()
    const next = this.#entry?.waiting && retry(this, this.#entry)
    if (!next) return
    this.#entry = next
    if (!next.problem) this.#draft = next.value
    this.changed()
  }

  /** @internal The input holds something that it cannot report, such as half a date. */
  setProblem(problem: Problem): void {
    this.#enter({ text: '', problem }, 'typing')
  }

  /** @internal */
  format(input: unknown): string {
    return formatInput(this, input)
  }

  /** @internal */
  parse(text: string): Entry {
    return parseText(this, text)
  }

  /** @internal */
  get kind(): WidgetKind {
    return kindOf(this.widget)
  }

  /** @internal */
  get loadedInput(): unknown {
    return toInput(this, this.base).input
  }

  /** @internal */
  get loadedText(): string {
    track(this.state)
    return this.displayTextOf(this.base)
  }

  /** @internal A model value as this field would show it. A table shows its unedited rows so. */
  displayTextOf(value: unknown): string {
    const text = this.format(toInput(this, value).input)
    return (text && this.kind.display?.(text, this.context.locale)) || text
  }

  /** @internal */
  get unparsed(): boolean {
    return !!this.#entry?.problem
  }

  /** @internal */
  get acceptsLoaded(): boolean {
    // Among choices, false is an answer and never stands for the null that was loaded.
    return !this.nullable && this.kind.picks !== 'one' && this.rulesAccept(this.base)
  }

  /** @internal */
  override same(a: unknown, b: unknown): boolean {
    return a === b || (this.kind.same?.(this as Field, a, b) ?? sameValue(a, b))
  }

  /** @internal */
  get hasValue(): boolean {
    const value = this.liveValue
    return (!this.nullable || this.ticked) && (!!this.#entry?.problem || !isEmpty(value))
  }

  /** @internal */
  get emptyValue(): unknown {
    track(this.state)
    return this.nullable ? this.#unticked : toModel(this, blankInput(this)).value
  }

  /** @internal */
  override get committedAnyway(): boolean {
    return super.committedAnyway && !this.#entry?.problem
  }

  /** @internal */
  capture(): State {
    return [this.#draft, this.#entry, this.ticked]
  }

  /** @internal */
  restore(state: unknown): void {
    ;[this.#draft, this.#entry, this.ticked] = state as State
    this.revision++
  }

  /** @internal */
  protected override get holdsText(): boolean {
    return !!this.kind.textual && !this.binding
  }

  /** @internal */
  protected get liveValue(): unknown {
    this.follow()
    if (!this.computed) return this.nullable && !this.ticked ? this.#unticked : this.#draft
    try {
      return (this.parent!.view as Bean)[this.name]
    } catch {
      // A getter may not cope with a half-filled draft. It has no value until it does.
      return undefined
    }
  }

  /** @internal */
  protected override get writable(): boolean {
    return super.writable && !(this.#entry?.problem && this.hasValue)
  }

  /** @internal */
  protected examineValue(findings: Findings): void {
    const value = this.liveValue
    if (this.nullable && !this.ticked) return
    const { problem, input, converted } = this.#entry ?? toInput(this, value)
    if (problem)
      return typeof problem === 'string' ? findings.add(problem) : findings.say(problem.key, problem.params)
    const { binding, rules } = this
    examineInput(this, findings, binding ? input : value)
    if (this.nullable && !this.hasValue && this.differs() && !findings.errors.length)
      findings.say('fillOrUntick')
    if (findings.errors.length && (binding || this.empty)) return
    examineConverted(this, findings, converted)
    if (rules) runRules(rules, this.owningDraft, value, findings)
  }

  /** @internal */
  differs(): boolean {
    if (this.computed) return false
    if (this.nullable && (!this.ticked || this.base == null)) return this.ticked !== (this.base != null)
    return !!this.#entry?.problem || !this.same(this.#draft, this.base)
  }

  /** @internal */
  protected take(value: unknown): void {
    // Copied too, so that a source that changes it in place is seen to differ.
    this.base = copyContainer(value)
    this.ticked = value != null
    this.#show(copyContainer(value))
  }

  /** @internal */
  protected rebaseOn(value: unknown, keep: boolean, rebase: Rebase): void {
    const entry = this.#entry
    const agrees = !entry?.problem && this.same(value, this.nullable && !this.ticked ? null : this.#draft)
    if (sameValue(value, this.base) && agrees && !this.differs()) return
    if (rebase.merging && !this.same(value ?? null, this.base ?? null)) {
      rebase.moved(this)
      if (keep && !agrees) rebase.conflict(this)
    }
    if (keep || agrees) this.base = copyContainer(value)
    else this.take(value)
    // A setter that trims must not take the space from under someone who is still typing.
    if (!keep && this.writeThrough && !entry?.problem) this.#entry = entry
    if (agrees && !keep) this.#draft = this.nullable && !this.ticked ? this.#draft : copyContainer(value)
    this.changed()
  }

  /** @internal */
  protected resetInput(): void {
    this.#show(toModel(this, blankInput(this)).value)
  }

  /** @internal */
  protected planDraft(): Plan {
    return valuePlan(this.liveValue)
  }

  /** @internal */
  protected copyOut(_copies: Copies, loaded: boolean): unknown {
    return copyContainer(loaded ? this.base : this.liveValue)
  }

  get #unticked(): unknown {
    return this.base === undefined ? undefined : null
  }

  #show(value: unknown): void {
    // A box that is there but not ticked means false.
    this.#draft = value == null && this.nullable && blankInput(this) === false ? false : value
    this.#entry = undefined
    this.revision++
  }

  #enter(entry: Entry, kind?: EditKind): void {
    this.change(() => {
      this.#entry = entry
      if (!entry.problem) this.#draft = entry.value
      this.ticked ||= !isBlank(entry.value) || !!entry.problem
    }, kind)
  }
}
