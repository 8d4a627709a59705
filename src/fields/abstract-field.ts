import type { History } from '../binder/history.js'
import type { Rebase } from '../binder/rebase.js'
import type { Plan } from '../binder/transaction.js'
import { batch, track, trigger } from '../reactivity.js'
import { errorsAtOnce, NONE } from '../rules/validation.js'
import { isEmpty, sameValue } from '../values.js'
import { BufferedField } from './layers/buffered-field.js'
import type { Dialog } from './nested/dialog.js'
import type { FieldContainer } from './group/field-container.js'
import { valuePlan } from './draft/object-plan.js'
import { openSectionOf } from './group/sections.js'
import type { Copies } from './draft/snapshot.js'
import { forEachBuilt } from './walk.js'

/** Any field: a draft of one value, which reaches the value beneath it only on commit. */
export abstract class AbstractField<V = unknown> extends BufferedField<V> {
  /** @internal The form's clock at the last edit. */
  editedAt = 0
  /** @internal */
  protected base: unknown = null
  /** @internal Whether the `@NullifyCheckbox` is ticked, or a nested object is there. */
  protected ticked = false
  #modified = false

  /** The draft, in the model's type. */
  abstract get value(): V
  abstract set value(value: V)
  /** The draft as the person at the form reads it. */
  abstract get text(): string
  /** @internal Whether it holds anything. Unlike for `empty`, false counts. */
  abstract get hasValue(): boolean
  /** @internal The draft, as rules get it. */
  protected abstract get liveValue(): unknown
  /** @internal */
  abstract differs(): boolean
  /** @internal What was loaded, as `displayText` would show it. */
  abstract get loadedText(): string
  /** @internal Makes `value` both what was loaded and the draft. */
  protected abstract take(value: unknown): void
  /** @internal Makes `value` what was loaded, and with `keep` leaves the draft. */
  protected abstract rebaseOn(value: unknown, keep: boolean, rebase: Rebase): void
  /** @internal Empties the input, as unticking does. */
  protected abstract resetInput(): void
  /** @internal */
  protected abstract planDraft(skipped?: Set<AbstractField>): Plan | undefined
  /** @internal A copy of the draft, or of what was loaded, for a snapshot. */
  protected abstract copyOut(copies: Copies, loaded: boolean): unknown
  /** @internal Its own part of the draft, for undo. */
  abstract capture(): unknown
  /** @internal */
  abstract restore(state: unknown): void
  /** Empties the field, as an edit. */
  abstract clear(): void

  /** Whether the draft differs by value from what was loaded, or is text that does not parse. */
  get modified(): boolean {
    track(this.display)
    return this.#modified
  }

  /** Under `@NullifyCheckbox`, whether it is ticked. Otherwise, whether there is a value. */
  get present(): boolean {
    this.follow()
    return this.nullable ? this.ticked : this.liveValue != null
  }

  set present(present: boolean) {
    batch(() => {
      if (present === this.present) return
      this.change(() => {
        this.ticked = present
        if (!present && this.info?.nullifyCheckbox?.resetOnDisable !== false) this.resetInput()
      })
      // Ticking again is a fresh start, with no error before the next blur.
      if (!present) forEachBuilt(this, (field) => field.untouch())
    })
  }

  /** `enabled`, and not under an unticked `@NullifyCheckbox`. */
  get inputEnabled(): boolean {
    return this.enabled && (!this.nullable || (track(this.state), this.ticked))
  }

  /** The draft for reading only. Unlike `text`, a date is in the locale's words and a password is hidden. */
  get displayText(): string {
    return this.text
  }

  /** Under `@DialogForm`, the dialog. */
  get dialog(): Dialog | undefined {
    return undefined
  }

  /** @internal */
  get nullable(): boolean {
    return !!this.info?.nullifyCheckbox
  }

  /** @internal */
  get loaded(): unknown {
    return this.base
  }

  /** @internal The fields below, if they are built. */
  get inner(): FieldContainer | undefined {
    return undefined
  }

  /** @internal */
  buildInner(): FieldContainer | undefined {
    return undefined
  }

  /** @internal Whether the fields below belong to the draft. */
  get holdsInner(): boolean {
    return false
  }

  /** @internal */
  get skipsInnerRules(): boolean {
    return false
  }

  /** @internal */
  get checked(): boolean {
    return this.enabled && this.visible && !this.readOnly && this.inDraft
  }

  /** @internal */
  get checksInner(): boolean {
    return this.holdsInner && this.checked
  }

  /** @internal */
  get checkedInner(): FieldContainer | undefined {
    return this.checksInner ? this.buildInner() : undefined
  }

  /** @internal Where its edits are recorded. */
  get history(): History {
    return this.dialog?.held?.history ?? this.parent?.owner?.history ?? this.context.history
  }

  /** @internal What other fields' rules read: the draft, unless a commit would leave it out. */
  get draftValue(): unknown {
    const held = this.dialog?.held
    const live = held ? held.value : this.liveValue
    if (this.clearing) return this.emptyValue
    return this.#modified && (this.readOnly || !this.visible) ? this.base : live
  }

  /** @internal */
  same(a: unknown, b: unknown): boolean {
    return sameValue(a, b)
  }

  /** @internal */
  load(): void {
    this.dialog?.close()
    this.editedAt = 0
    this.spared = false
    // Watched afresh, since loading clears nothing, even as part of an edit that sets the object above.
    if (this.info?.enabledBy?.resetOnDisable) this.context.resets.add(this)
    this.untouch()
    this.setExternalErrors()
    this.setConflicts(NONE)
    this.cancelChecks()
    const access = this.parent?.accessTo(this) ?? 'write'
    if (access !== this.access) {
      this.access = access
      this.reconfigured()
    }
    this.take(this.computed ? undefined : this.readSource(this.parent ? undefined : this.base))
    this.changed()
  }

  /** @internal */
  rebase(rebase: Rebase): void {
    if (!this.computed) this.rebaseOn(this.readSource(this.base), rebase.keeps(this), rebase)
    // These may read a property that has no field, and so no signal.
    if (this.computed || this.info?.visibleWhen || this.info?.enabledBy) trigger(this.state)
  }

  /** @internal In read-through, catches up with the source. Every read of the draft starts here. */
  follow(): void {
    track(this.state)
    if (!this.readThrough || this.#modified || this.computed || this.dialog?.isOpen) return
    const value = this.readSource(this.base)
    // A getter that makes a new object each time would have us catch up for ever.
    if (this.same(value, this.base) || !this.same(value, this.readSource(this.base))) return
    this.take(value)
    this.changed()
  }

  /** @internal What a commit would write, if anything. */
  plan(skipped?: Set<AbstractField>): Plan | undefined {
    if (this.clearing) return isEmpty(this.base) ? undefined : valuePlan(this.emptyValue)
    if (!this.modified || !this.visible) return
    if (this.writable) return this.planDraft(skipped)
    skipped?.add(this)
  }

  /** @internal */
  detached(copies: Copies): unknown {
    this.follow()
    if (this.clearing && !isEmpty(this.base)) return this.emptyValue
    return this.copyOut(copies, this.#modified && !(this.visible && this.writable))
  }

  /** @internal Follows every edit, undo and redo. */
  noteEdit(): void {
    this.editedAt = ++this.context.clock
    for (let at: AbstractField | undefined = this.self; at; at = at.parent?.owner) at.setExternalErrors()
    this.changed()
    // Two edits to a list of plain values may cancel out, as when one of them moves a row.
    this.parent?.owner?.recount()
    this.revealAfterEdit()
  }

  /** @internal Keeps `modified` current here and above, with no search. */
  recount(): void {
    if (this.dialog?.held || this.#modified === this.differs()) return
    this.#modified = !this.#modified
    trigger(this.display)
    this.parent?.noteModified(this, this.#modified)
  }

  /** @internal Opens whatever hides the field. */
  uncover(): void {
    const owner = this.parent?.owner
    owner?.uncover()
    owner?.dialog?.open()
    openSectionOf(this)
  }

  /** @internal */
  joinForm(): void {
    if (this.info?.enabledBy?.resetOnDisable) this.context.resets.add(this)
    if (this.settings.writeThrough) this.context.writesThrough = true
    if (this.inner) for (const field of this.inner.built()) field.joinForm()
    if (this.#modified) this.parent?.noteModified(this, true)
  }

  /** @internal */
  leaveForm(): void {
    this.release()
    forEachBuilt(this, (field) => {
      field.dialog?.cancel()
      field.context.resets.delete(field)
      field.setConflicts(NONE)
    })
  }

  /** @internal */
  release(): void {
    this.cancelChecks()
    this.stopStatus()
    this.inner?.release()
  }

  /** @internal A disabled field blocks no commit, so a draft of its that breaks a rule is left out instead. */
  protected get writable(): boolean {
    if (this.readOnly) return false
    return (
      this.enabled || !this.hasValue || !errorsAtOnce(this, (findings) => this.examineValue(findings)).length
    )
  }

  /** @internal */
  protected innerMessages(warning: boolean): readonly string[] {
    const inner = this.checkedInner
    return inner ? (warning ? inner.warnings : inner.errors) : NONE
  }

  /** @internal */
  protected changed(): void {
    trigger(this.state)
    this.recount()
  }

  /** @internal */
  get inDraft(): boolean {
    const owner = this.parent?.owner
    return !owner || (owner.holdsInner && owner.inDraft)
  }
}
