import type { Problem } from '../convert/text-converter.js'
import { batch, track } from '../reactivity.js'
import { FieldBuilderContext } from '../scan/field-builder-context.js'
import { isBlank } from '../values.js'
import { Choices } from './choices/choices.js'
import type { EditKind } from './edit.js'
import type { FieldFiles } from './files/field-files.js'
import { toInput, toModel, type Entry } from './value/entry.js'
import type { FieldSettings } from './layers/field-node.js'
import { formatInput, parseText } from './value/field-text.js'
import type { Source } from './source.js'
import { ValueField } from './value/value-field.js'
import { kindOf, type WidgetKind } from './value/widget-kinds.js'

/** Options of `new Field(options)`. */
export interface FieldInit<V> extends FieldSettings {
  /** What the field edits when it has no binder. */
  source?: Source<V>
  /** Defaults to true. */
  buffered?: boolean
}

/**
 * A field for one plain value: a text, a number, a date, a choice.
 *
 * @example
 * const age = new Field({ source: ageRef, widget: 'IntegerField', label: 'Age' })
 */
export class Field<V = unknown> extends ValueField<V> {
  #choices?: Choices

  /** A builder passes its context, and configures the field afterwards. */
  constructor(init?: FieldInit<V> | FieldBuilderContext) {
    const own = init instanceof FieldBuilderContext ? undefined : init
    super(own?.buffered === false ? { readThrough: true, writeThrough: true, ...own } : own)
    if (own?.source) this.source = own.source
    if (own) this.joinForm()
  }

  /** The draft as the input holds it: `value`, before the converters of a `@Binding`. For `v-model`. */
  get inputValue(): unknown {
    this.follow()
    if (this.entry) return this.entry.input
    return toInput(this, this.computed ? this.liveValue : this.draft).input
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
    const entry = this.entry
    const current = entry?.problem || !entry?.locale || entry.locale === this.context.locale
    return entry?.text !== undefined && current ? entry.text : this.format(input)
  }

  override get displayText(): string {
    const text = this.entry?.problem ? this.text : this.format(this.inputValue)
    if (this.nullable && !this.ticked) return ''
    return (text && !this.entry?.problem && this.kind.display?.(text, this.context.locale)) || text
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

  /**
   * The files of a `FileField`, with their uploads. It is async because their code loads on demand.
   *
   * @example
   * const files = await binder.getField('picture').getFiles()
   * files.add([file])
   */
  async getFiles(): Promise<FieldFiles> {
    return (await import('./files/field-files.js')).filesOf(this)
  }

  override blur(): void {
    // The text may now take its proper form, as "1234,5" becomes "1.234,50 €".
    if (this.entry && !this.entry.problem && (!this.kind.textual || this.writeThrough || this.binding)) {
      this.entry = undefined
    }
    super.blur()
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
    return kindOf(this)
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
  get acceptsLoaded(): boolean {
    // Among choices, false is an answer and never stands for the null that was loaded.
    return !this.nullable && this.kind.picks !== 'one' && this.rulesAccept(this.base)
  }

  /** @internal */
  protected override get holdsText(): boolean {
    return !!this.kind.textual && !this.binding
  }

  /** @internal */
  protected get asField(): Field {
    return this
  }

  #enter(entry: Entry, kind?: EditKind): void {
    this.change(() => {
      this.entry = entry
      if (!entry.problem) this.draft = entry.value
      this.ticked ||= !isBlank(entry.value) || !!entry.problem
    }, kind)
  }
}
