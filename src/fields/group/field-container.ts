import { computed, markRaw, type ComputedRef, type Raw } from 'vue'
import type { Issue, Validator } from '../../../decorators/validator.js'
import type { Transaction } from '../../binder/transaction.js'
import { writeThrough } from '../../binder/write-through.js'
import { batch, signal, track, trigger, untracked } from '../../reactivity.js'
import { checkArgument } from '../../check-argument.js'
import type { FieldClass } from '../../scan/field-brand.js'
import type { PropertyRules } from '../../scan/rules.js'
import type { Findings } from '../../rules/errors.js'
import { FINE, Judge, NONE, type Verdict } from '../../rules/validation.js'
import type { AbstractField } from '../abstract-field.js'
import { FormContext } from '../form-context.js'
import { segmentsOf } from '../path.js'
import { Tally } from './tally.js'

/** How a property can be reached: `'computed'` is a getter with no setter. */
export type Access = 'write' | 'read' | 'computed'

/** Picks the class for a widget. Containers hand it down, as the classes cannot all import one another. */
export type FieldClasses = (widget: string | undefined) => FieldClass

/** A node of the field tree that holds fields: the properties of an object, or the rows of a list. */
export abstract class FieldContainer {
  static {
    markRaw(this.prototype)
  }

  /** @internal */
  readonly modifiedFields = new Set<AbstractField>()
  /** @internal Stands for the item, the set of fields and the settings below. */
  protected readonly changed = signal()
  readonly #modified = signal()
  #context?: FormContext
  #enabled = true
  #readOnly = false
  #buffered = true
  #validators: readonly Validator[] = NONE
  #judge?: Judge
  #tally?: Tally
  #targeted?: ComputedRef<readonly Issue[]>
  #valid?: ComputedRef<boolean>
  #pending?: ComputedRef<boolean>

  /** @internal */
  constructor(
    /** @internal */ readonly fieldClass: FieldClasses,
    /** @internal The field whose value these fields edit. A binder has none. */ readonly owner?: AbstractField,
  ) {}

  /** @internal The fields that validation must see. */
  abstract members(): Iterable<AbstractField>
  /** @internal The fields that exist so far. */
  abstract built(): Iterable<AbstractField>
  /** @internal */
  abstract member(name: string): AbstractField | undefined
  /** @internal The object that the fields are written to. */
  abstract get target(): object | null
  /** @internal What rules get to read. */
  abstract get view(): object
  /** @internal */
  abstract read(field: AbstractField): unknown
  /** @internal */
  abstract write(transaction: Transaction, field: AbstractField, value: unknown): void
  /** @internal */
  abstract accessTo(field: AbstractField): Access
  /** @internal */
  abstract rulesFor(field: AbstractField): PropertyRules | undefined

  /** False disables every field. True leaves each to its own setting and conditions. */
  get enabled(): boolean {
    track(this.changed)
    return this.#enabled && (this.owner?.inputEnabled ?? true)
  }

  set enabled(enabled: boolean) {
    this.#enabled = enabled
    batch(() => trigger(this.changed))
  }

  /** True makes every field read-only. False leaves each to its own setting. */
  get readOnly(): boolean {
    track(this.changed)
    return this.#readOnly || (this.owner?.readOnly ?? false)
  }

  set readOnly(readOnly: boolean) {
    this.#readOnly = readOnly
    batch(() => trigger(this.changed))
  }

  /** False makes every field read and write through, and writes the valid edits made so far. */
  get buffered(): boolean {
    track(this.changed)
    return this.#buffered
  }

  set buffered(buffered: boolean) {
    batch(() => {
      for (const field of this.built()) field.followBuffering()
      this.#buffered = buffered
      this.context.writesThrough ||= !buffered
      trigger(this.changed)
      const [first] = this.modifiedFields
      if (first) writeThrough(first)
    })
  }

  /** Whether any field differs from what was loaded. */
  get modified(): boolean {
    track(this.#modified)
    return this.modifiedFields.size > 0
  }

  /** Whether no error is known, shown or not. */
  get valid(): boolean {
    return (this.#valid ??= computed(() => !this.errors.length && !this.tally.invalid.size)).value
  }

  /** Whether an async rule has yet to answer. */
  get pending(): boolean {
    return (this.#pending ??= computed(() => this.tally.pending.size > 0 || this.verdict.pending)).value
  }

  /** Messages about the whole, as opposed to one field. */
  get errors(): readonly string[] {
    return this.ownErrors
  }

  /** Warnings about the whole. They do not block a commit. */
  get warnings(): readonly string[] {
    return this.#messages(true)
  }

  /** @internal */
  get ownErrors(): readonly string[] {
    return this.#messages(false)
  }

  /** @internal */
  get context(): FormContext {
    return this.owner?.context ?? (this.#context ??= new FormContext())
  }

  /** @internal */
  get label(): string {
    return this.owner?.label ?? ''
  }

  /** @internal What a field's rules get as the object that holds its value. */
  get ruleDraft(): object {
    return this.view
  }

  /** @internal The label of a field that has none of its own. */
  labelFor(_field: AbstractField): string | undefined {
    return undefined
  }

  /** @internal Whether a field of its own is out of the draft, as a removed row is. */
  lacks(_field: AbstractField): boolean {
    return false
  }

  /** @internal */
  get hasItem(): boolean {
    return this.target !== null
  }

  /** @internal Whether any field holds something. An object with nothing to fill in counts as filled. */
  get hasValue(): boolean {
    let editable = false
    for (const field of this.members()) {
      if (field.computed) continue
      if (field.hasValue) return true
      editable = true
    }
    return !editable
  }

  /** @internal */
  get tally(): Tally {
    return (this.#tally ??= new Tally(this.members())).count()
  }

  /** @internal What the rules on the whole say. */
  get verdict(): Verdict {
    return this.validators.length ? (this.#judge ??= new Judge(this)).verdict : FINE
  }

  /** @internal Apart from the verdict, so that a message about the whole does not re-render each field. */
  get targeted(): readonly Issue[] {
    if (!this.validators.length) return NONE
    return (this.#targeted ??= computed(() => (this.verdict.targeted.length ? this.verdict.targeted : NONE)))
      .value
  }

  /** @internal */
  protected get validators(): readonly Validator[] {
    track(this.changed)
    return this.#validators
  }

  /** @internal */
  protected set validators(validators: readonly Validator[]) {
    this.#validators = validators
    batch(() => trigger(this.changed))
  }

  /** @internal */
  examine(findings: Findings): void {
    if (!this.hasItem || (this.owner ? !this.owner.checksInner : !this.enabled || this.readOnly)) return
    this.examineWhole(findings)
  }

  /** @internal Runs the rules on the whole, whether they count or not. */
  examineWhole(findings: Findings): void {
    // A rule on the whole may take its parts for granted, as in `this.start.getTime()`.
    const partsBroken = () => [...this.members()].some((field) => field.brokenAtOnce)
    for (const validator of this.validators) findings.run(validator, this.view, this.view, partsBroken)
  }

  /** @internal */
  recheck(waits: Promise<void>[], retry: boolean): void {
    if (this.validators.length) (this.#judge ??= new Judge(this)).recheck(waits, retry)
  }

  /** @internal The field at a dotted or bracketed path. */
  resolve(path: string): AbstractField | undefined {
    checkArgument(typeof path === 'string', 'Finding a field', 'a path', path)
    const [first, ...rest] = segmentsOf(path)
    let field = this.member(first!)
    // Whoever looks a field up does not depend on the drafts along the way.
    for (const name of rest) field = untracked(() => field?.buildInner())?.member(name)
    return field
  }

  /** @internal The field that shows an issue, if the one that it names is there to be corrected. */
  addressee(issue: Issue): AbstractField | undefined {
    const field = this.resolve(issue.field!)
    return field?.checked ? field : undefined
  }

  /** @internal */
  noteModified(field: AbstractField, modified: boolean): void {
    const before = this.modifiedFields.size > 0
    this.modifiedFields[modified ? 'add' : 'delete'](field)
    if (before === this.modifiedFields.size > 0) return
    trigger(this.#modified)
    this.owner?.recount()
  }

  /** @internal Drops every subscription. Whatever is read afterwards subscribes again. */
  release(): void {
    this.#judge?.cancel()
    this.#tally?.release()
    for (const field of this.built()) field.release()
  }

  /** @internal */
  protected tallies(field: AbstractField, counts: boolean): void {
    this.#tally?.[counts ? 'add' : 'delete'](field)
  }

  /** @internal Whether a field's errors count towards this container's. */
  protected validates(_field: AbstractField): boolean {
    return true
  }

  /** @internal After a change to many members at once. */
  protected forgetTally(): void {
    const tally = this.#tally
    this.#tally = undefined
    tally?.release()
  }

  #messages(warning: boolean): readonly string[] {
    const { errors, warnings, targeted } = this.verdict
    const own = warning ? warnings : errors
    const stray = targeted.filter((issue) => {
      const field = this.addressee(issue)
      return !issue.warning !== warning && !(field && this.validates(field))
    })
    return stray.length ? [...own, ...stray.map((issue) => issue.message)] : own
  }
}

// Tells the compiler what `markRaw` tells Vue, so that it keeps its type inside a `ref`.
export interface FieldContainer extends Raw<unknown> {}
