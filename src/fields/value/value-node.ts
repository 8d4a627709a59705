import { classOf, readQuietly } from '../../classes.js'
import type { TextConverter } from '../../convert/text-converter.js'
import { textOf } from '../../convert/text-of.js'
import { mistake } from '../../errors.js'
import { observe, track } from '../../reactivity.js'
import { Errors } from '../../rules/errors.js'
import { isSelfContained, runRules } from '../../rules/run-rules.js'
import { PLAIN_WIDGETS } from '../../scan/inference.js'
import { copyContainer, isBlank, isEmpty, sameValue } from '../../values.js'
import { follow } from '../buffer.js'
import { change, type EditKind } from '../edit.js'
import { ANY_VALUE, kindFor, type InputNode, type Kind } from '../kind.js'
import { FieldNode, type Reread } from '../node.js'
import { outcomeValue, writingTwin } from '../outcome.js'
import { valuePlan, type Plan } from '../transaction.js'
import { ruleDraftOf, rulesFor, targetedBy } from '../validation.js'
import { converts, retry, toInput, toModel, validateConverted, validateInput, type Entry } from './entry.js'

export type ValueState = readonly [draft: unknown, entry: Entry | undefined, ticked: boolean]

/** The buffer of one plain value, and of the input that it is typed into. */
export class ValueNode extends FieldNode implements InputNode {
  /** Counts the drafts that did not come from the input, which may hold text that it cannot report. */
  revision = 0
  draft: unknown = null
  entry?: Entry
  /** Of a field made by hand: what it took from its property, and whether that is declared to hold no text. */
  declare fitted?: { readonly options?: object; readonly refusesText?: boolean }
  /** Whether `widget` was chosen by the loaded value. */
  declare guessed?: boolean
  #converter?: readonly [options: object, converter: TextConverter<unknown>]

  get options() {
    return this.face.options
  }

  get kind(): Kind {
    return kindFor(this.face.widget, this.settings)
  }

  override get unparsed(): boolean {
    return !!this.entry?.problem
  }

  override get holdsText(): boolean {
    return !!this.kind.textual && !this.binding
  }

  get liveValue(): unknown {
    follow(this)
    // A getter may not cope with a half-filled draft. It has no value until it does.
    if (this.computed) return readQuietly(this.parent!.view, this.key)
    const twin = !this.modified && writingTwin(this)
    return twin ? outcomeValue(twin) : this.nullable && !this.ticked ? this.#unticked : this.draft
  }

  /** The draft as the input holds it. */
  get input(): unknown {
    const value = this.liveValue
    return (
      this.shownEntry ?? toInput(this, this.nullable && !this.computed && !this.ticked ? this.draft : value)
    ).input
  }

  /** What was typed, unless the field shows the draft of another place that holds the same object. */
  get shownEntry(): Entry | undefined {
    return this.modified || !this.entry || !writingTwin(this) ? this.entry : undefined
  }

  get loadedInput(): unknown {
    return toInput(this, this.loaded).input
  }

  get loadedText(): string {
    track(this.state)
    return this.displayTextOf(this.loaded)
  }

  get hasValue(): boolean {
    const value = this.liveValue
    return (!this.nullable || this.ticked) && (this.unparsed || !isEmpty(value))
  }

  get emptyValue(): unknown {
    track(this.state)
    return this.nullable ? this.#unticked : this.toModel(this.blank).value
  }

  toModel(input: unknown): Entry {
    return toModel(this, input)
  }

  toInput(value: unknown): Entry {
    return toInput(this, value)
  }

  /** Made again only when the field's options change. */
  get converter(): TextConverter<unknown> | undefined {
    const { kind } = this
    if (!kind.converter) return undefined
    // Remembered, so that the property stays a bigint after it has been null.
    if (typeof this.loaded === 'bigint' && this.settings.as !== 'bigint')
      this.settings = { ...this.settings, as: 'bigint' }
    if (this.#converter?.[0] !== this.settings) this.#converter = [this.settings, kind.converter(this)]
    return this.#converter[1]
  }

  format(input: unknown): string {
    return isBlank(input) ? '' : (this.converter?.format(input, this.form.locale) ?? textOf(input))
  }

  /** An input as text for reading. */
  displayTextFor(input: unknown): string {
    const text = this.format(input)
    return (text && this.kind.display?.(text, this.form.locale, input)) || text
  }

  /** A model value as this field would show it. A table shows its unedited rows so. */
  displayTextOf(value: unknown): string {
    return this.displayTextFor(toInput(this, value).input)
  }

  parse(text: string): Entry {
    const { converter, loaded, info } = this
    if (converter) {
      const parsed = text.trim()
        ? converter.parse(text, this.form.locale, this.loadedInput)
        : { value: this.blank }
      return 'problem' in parsed ? parsed : toModel(this, parsed.value)
    }
    if (text && !converts(this)) {
      if (this.kind === ANY_VALUE) {
        if (typeof (loaded ?? '') !== 'string' || (info?.type && (info.type as unknown) !== String))
          return { problem: { key: 'invalid' } }
      } else if (this.fitted?.refusesText || (!this.widget && typeof (loaded ?? '') !== 'string'))
        throw mistake('holdsNoText', this.face.path || this.label)
    }
    // A text area reports every line break as "\n".
    return toModel(
      this,
      typeof loaded === 'string' && loaded.includes('\r\n') ? text.replace(/\r?\n/g, '\r\n') : text,
    )
  }

  /** Changes the draft, as an edit. */
  set(action: () => void, kind?: EditKind): void {
    const twin = !this.modified && writingTwin(this)
    // Going back to the loaded value here must take back the edit that the other place made.
    change(this, () => (action(), twin && !this.differs() && twin.face.discard()), kind)
  }

  /** Takes what came from the input. */
  enter(entry: Entry, kind: EditKind): void {
    this.set(() => {
      this.entry = entry
      if (!entry.problem) this.draft = entry.value
      this.ticked ||= !isBlank(entry.value) || !!entry.problem
    }, kind)
  }

  /** Takes a draft that did not come from the input. */
  show(value: unknown): void {
    // A box that is there but not ticked means false.
    this.draft = value == null && this.nullable && this.blank === false ? false : value
    this.entry = undefined
    this.revision++
  }

  override beforeRead(): void {
    const next = this.entry?.waiting && retry(this, this.entry)
    if (!next) return
    this.entry = next
    if (!next.problem) this.draft = next.value
    this.changed()
  }

  override onRelease(): void {
    this.entry?.task?.release()
  }

  override read(value: unknown): unknown {
    if (!(typeof value === 'string' ? this.parent : this.settings.kind) || converts(this)) return value
    // Not `this.kind`, which would subscribe each load to each field.
    return kindFor(this.settings.widget ?? this.widget, this.settings).revive?.(value, this.settings) ?? value
  }

  override same(a: unknown, b: unknown): boolean {
    const { equals } = this.settings
    if (a === b || (equals && a != null && b != null)) return a === b || equals!(a as never, b as never)
    return this.kind.same?.(a, b, this) ?? sameValue(a, b)
  }

  differs(): boolean {
    if (this.computed) return false
    if (this.nullable && (!this.ticked || this.loaded == null)) return this.ticked !== (this.loaded != null)
    return this.unparsed || !this.same(this.draft, this.loaded)
  }

  take(value: unknown): void {
    // Copied too, so that a source that changes it in place is seen to differ.
    this.loaded = copyContainer(value)
    this.ticked = value != null
    // So that a field which names no widget does not write text over a number.
    if (value != null && (this.guessed || !this.widget) && !this.settings.widget && !converts(this)) {
      this.widget = PLAIN_WIDGETS.get(classOf(value))?.widget
      this.guessed = true
    }
    this.show(copyContainer(value))
  }

  rebase(value: unknown, keep: boolean, reread: Reread): void {
    const { entry } = this
    const unticked = this.nullable && !this.ticked
    const agrees = !entry?.problem && this.same(value, unticked ? null : this.draft)
    if (sameValue(value, this.loaded) && agrees && !this.differs()) return
    if (reread.merging && !this.same(value ?? null, this.loaded ?? null)) {
      reread.moved(this)
      if (keep && !agrees) reread.conflict(this)
    }
    if (keep || agrees) this.loaded = copyContainer(value)
    else this.take(value)
    // A setter that trims must not take the space from under someone who is still typing.
    if (!keep && this.face.writeThrough && !entry?.problem) this.entry = entry
    if (agrees && !keep && !unticked) this.draft = copyContainer(value)
    this.changed()
  }

  resetInput(): void {
    this.show(toModel(this, this.blank).value)
  }

  validate(errors: Errors): void {
    const value = this.liveValue
    if (this.nullable && !this.ticked) return
    const { problem, input, converted, task } = this.shownEntry ?? toInput(this, value)
    if (task) return task.validate(errors)
    if (problem)
      return problem.message ? errors.add(problem.message) : errors.say(problem.key, problem.params)
    if (this.kind.exempt?.(input)) return
    // `required` asks for input, which nobody can give a disabled field.
    if (!isEmpty(value) || this.face.enabled) {
      validateInput(this, errors, this.binding ? input : value)
      if (this.nullable && !this.hasValue && this.differs() && !errors.count) errors.say('fillOrUntick')
      if (errors.count && (this.binding || this.face.empty)) return
      validateConverted(this, errors, converted)
    }
    const rules = rulesFor(this)
    if (rules) runRules(rules, ruleDraftOf(this), value, errors)
  }

  /** Spares a commit of many plain fields their conditions and messages. A cached verdict must not go stale. */
  override passesBuiltInRules(): boolean {
    const { parent } = this
    if (!parent || this.validation || this.external || this.conflicts.length || this.validators.length)
      return false
    if (this.binding || this.settings.required || this.unparsed || this.nullable || this.computed)
      return false
    for (let above: typeof parent | undefined = parent; above; above = above.owner?.parent)
      if (targetedBy(above).length) return false
    const rules = parent.rulesFor(this)
    if (!rules || !isSelfContained(rules)) return !rules
    const errors = new Errors(this, true)
    runRules(rules, rules, this.liveValue, errors)
    return !errors.count && !errors.pending
  }

  planDraft(): Plan {
    return valuePlan(this.liveValue)
  }

  copy(_copies: unknown, loaded: boolean): unknown {
    return copyContainer(loaded ? this.loaded : this.liveValue)
  }

  capture(): ValueState {
    return [this.draft, this.entry, this.ticked]
  }

  restore(state: unknown): void {
    ;[this.draft, this.entry, this.ticked] = state as ValueState
    this.revision++
  }

  observeValue(listener: (value: unknown, previous: unknown) => void): () => void {
    return observe(() => this.face.value, this.same.bind(this), listener)
  }

  get blank(): unknown {
    return this.kind.blank?.(this) ?? null
  }

  get #unticked(): unknown {
    return this.loaded === undefined ? undefined : null
  }
}
