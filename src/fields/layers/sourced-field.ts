import type { Validator } from '../../../decorators/validator.js'
import type { Transaction } from '../../binder/transaction.js'
import { BindError, SourceError } from '../../errors.js'
import { batch, track } from '../../reactivity.js'
import { classOf } from '../../classes.js'
import { rulesOf, type PropertyRules } from '../../scan/rules.js'
import { sameValue } from '../../values.js'
import { withValue } from '../draft/draft-view.js'
import type { FieldContainer } from '../group/field-container.js'
import { ShownField } from './shown-field.js'
import { memorySource, openSource, type OpenSource, type Source } from '../source.js'

/** A field's link to the value beneath it: a property of its binder's item, or a source of its own. */
export abstract class SourcedField<V> extends ShownField<V> {
  #given?: Source<V>
  #source?: OpenSource
  #error?: SourceError
  #unreadable = false

  /** @internal The value beneath the draft. */
  abstract get loaded(): unknown
  /** @internal Drops the draft and reads the source. */
  abstract load(): void

  /** What a field with no binder edits. Setting it drops the draft. */
  get source(): Source<V> | undefined {
    track(this.state)
    return this.#given
  }

  set source(source: Source<V> | undefined) {
    if (this.parent)
      throw new BindError(`"${this.path}" is bound to a binder. Unbind it before you give it a source.`)
    this.#source = source === undefined ? memorySource(this.loaded) : openSource(source)
    this.#given = source
    batch(() => this.load())
  }

  /** What the source threw last, until the next edit, load or commit, or until it can be read again. */
  get sourceError(): SourceError | undefined {
    return this.externalErrors.length ? this.#error : undefined
  }

  override get readOnly(): boolean {
    const source = this.#source
    return super.readOnly || (!!source && (!source.set || !!source.readOnly))
  }

  override set readOnly(readOnly: boolean) {
    super.readOnly = readOnly
  }

  override get validators(): readonly Validator<NonNullable<V>>[] {
    const taken = this.#source?.validators
    return taken ? [...super.validators, ...taken] : super.validators
  }

  override get name(): string {
    return this.#source?.property ?? super.name
  }

  /** @internal */
  override setExternalErrors(messages?: readonly string[]): void {
    this.#error = undefined
    this.#unreadable = false
    super.setExternalErrors(messages)
  }

  /** @internal The object that a write changes. */
  get holder(): object | undefined {
    return this.parent?.target ?? this.#source?.object
  }

  /** @internal */
  get rules(): PropertyRules | undefined {
    if (this.parent) return this.parent.owner?.skipsInnerRules ? undefined : this.parent.rulesFor(this.self)
    track(this.state)
    const type = classOf(this.#source?.object)
    return type && rulesOf(type).get(this.name)
  }

  /** @internal */
  get owningDraft(): object {
    return this.parent?.ruleDraft ?? withValue(this.#source?.object ?? {}, this.name, this.self.draftValue)
  }

  /** @internal Joins a container, or leaves one and keeps the draft. */
  attach(parent: FieldContainer | undefined, key: string): void {
    // A new field is in no form yet, and asking for its context would create one.
    if (this.parent || this.self.inner) this.self.leaveForm()
    this.#source = parent ? undefined : memorySource(this.loaded)
    this.#given = undefined
    this.parent = parent
    this.key = key
    this.self.joinForm()
    if (parent) return this.load()
    this.access = 'write'
    this.reconfigured()
  }

  /** @internal A source that throws reads as what was loaded before, or as nothing. */
  protected readSource(fallback?: unknown): unknown {
    try {
      const value = this.parent ? this.parent.read(this.self) : this.#source ? this.#source.get() : fallback
      if (this.#unreadable) this.setExternalErrors()
      return value
    } catch (thrown) {
      if (!this.#error) this.failSource(thrown, true)
      return fallback
    }
  }

  /** @internal */
  writeSource(transaction: Transaction, value: unknown): void {
    if (this.parent) {
      if (!this.parent.hasItem) throw new BindError('The binder has no item.')
      return this.parent.write(transaction, this.self, value)
    }
    const source = (this.#source ??= memorySource(this.loaded))
    if (source.object && source.property) return transaction.set(source.object, source.property, value)
    // Not what was loaded, which someone else may have replaced since.
    const old = source.get()
    transaction.onRollback(() => sameValue(source.get(), old) || source.set!(old))
    source.set!(value)
  }

  /** @internal Shows on the field what its source threw. */
  failSource(thrown: unknown, onRead = false): SourceError {
    const error = thrown instanceof SourceError ? thrown : new SourceError(thrown)
    this.setExternalErrors([this.context.text('sourceFailed', { label: this.label, cause: error.message })])
    this.#unreadable = onRead
    return (this.#error = error)
  }
}
