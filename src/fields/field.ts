import type { MaybeRefOrGetter } from 'vue'
import type { Converter } from '../../decorators/binding.js'
import { providedOptions } from '../messages/form-texts.js'
import { batch, track } from '../reactivity.js'
import { AbstractField } from './abstract-field.js'
import { follow, joinForm } from './buffer.js'
import { FieldBuilderContext } from './builder/field-builder-context.js'
import { need } from './features.js'
import type { Choices, FieldFiles } from './field-parts.js'
import { kindFor } from './kind.js'
import type { FieldSettings } from './settings.js'
import type { Source } from './source.js'
import { ValueNode } from './value/value-node.js'

/** Options of `new Field(options)`. */
export interface FieldInit<V> extends FieldSettings {
  /** What the field edits when it has no binder. */
  source?: Source<V>
  /** Defaults to true. */
  buffered?: boolean
  /** From what the input holds to the value, and back. */
  converter?: Converter
  /** For numbers, dates and messages while it has no binder. Defaults to the app's, or else the browser's. */
  locale?: MaybeRefOrGetter<string | undefined>
}

/**
 * A field for one plain value: a text, a number, a date, a choice.
 *
 * @example
 * const age = new Field({ source: ageRef, widget: 'IntegerField', label: 'Age' })
 */
export class Field<V = unknown> extends AbstractField<V> {
  readonly #node: ValueNode

  /** A builder passes its context, and configures the field afterwards. */
  constructor(init?: FieldInit<V> | FieldBuilderContext) {
    const own = init instanceof FieldBuilderContext ? undefined : init
    const node = new ValueNode(
      own?.buffered === false ? { readThrough: true, writeThrough: true, ...own } : own,
    )
    super(node)
    this.#node = node
    if (!own) return
    const provided = providedOptions()
    node.form.options = { ...provided, locale: own.locale ?? provided.locale }
    if (own.converter?.toModel) node.binding = { converter: own.converter }
    if (own.source) this.source = own.source
    joinForm(node)
    kindFor(own.widget, own)
  }

  get value(): V {
    return this.#node.liveValue as V
  }

  set value(value: V) {
    const node = this.#node
    batch(() => {
      if (
        !node.unparsed &&
        node.same(value, node.liveValue) &&
        this.present === (value != null) &&
        !this.readOnly
      )
        return
      node.set(() => {
        node.ticked = value != null
        node.show(value)
      })
    })
  }

  /** The draft as the input holds it: `value`, before the converters of a `@Binding`. For `v-model`. */
  get inputValue(): unknown {
    return this.#node.input
  }

  set inputValue(inputValue: unknown) {
    // A component of the user's may send a value for each keystroke.
    batch(() =>
      this.#node.enter(
        this.#node.toModel(inputValue),
        this.options.implementation && typeof inputValue === 'string' ? 'typing' : 'input',
      ),
    )
  }

  get text(): string {
    const input = this.inputValue
    const { shownEntry: entry, form } = this.#node
    // A blur gives the text its proper form.
    if (entry) track(this.#node.display)
    const current = entry?.problem || !entry?.locale || entry.locale === form.locale
    return entry?.text !== undefined && current ? entry.text : this.#node.format(input)
  }

  override get displayText(): string {
    const node = this.#node
    const input = this.inputValue
    return node.nullable && !node.ticked ? '' : node.unparsed ? this.text : node.displayTextFor(input)
  }

  /** Takes typed text. Text that does not parse stays, as an error, and is never written. */
  setText(text: string): void {
    const node = this.#node
    batch(() => {
      follow(node)
      node.enter(
        { ...node.parse(text), text, locale: node.kind.textual ? undefined : node.form.locale },
        'typing',
      )
    })
  }

  get empty(): boolean {
    const node = this.#node
    return !node.hasValue || (this.inputValue === false && !!node.kind.toggles)
  }

  clear(): void {
    const node = this.#node
    node.set(() => {
      node.ticked = false
      node.resetInput()
    })
  }

  /** What a choice widget offers. */
  get choices(): Choices {
    return need('kinds/choice')(this) as Choices
  }

  /**
   * The files of a `FileField`, with their uploads. It is async because their code loads on demand.
   *
   * @example
   * const files = await binder.getField('picture').getFiles()
   * files.add([file])
   */
  async getFiles(): Promise<FieldFiles> {
    return (await need('kinds/file')(this)) as FieldFiles
  }

  override blur(): void {
    const node = this.#node
    // The text may now take its proper form, as "1234,5" becomes "1.234,50 €".
    if (!node.unparsed && (!node.kind.textual || this.writeThrough || node.binding)) node.entry = undefined
    super.blur()
  }
}
