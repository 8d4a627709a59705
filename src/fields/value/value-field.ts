import type { Rebase } from '../../binder/rebase.js'
import type { Plan } from '../../binder/transaction.js'
import { batch, track } from '../../reactivity.js'
import type { Bean } from '../../classes.js'
import { passesAtAGlance } from '../../rules/constraint.js'
import type { Findings } from '../../rules/errors.js'
import { runRules } from '../../rules/run-rules.js'
import { copyContainer, isEmpty, sameValue } from '../../values.js'
import { AbstractField } from '../abstract-field.js'
import { examineConverted, examineInput, retry, toInput, toModel, type Entry } from './entry.js'
import type { Field } from '../field.js'
import { blankInput } from './field-text.js'
import { valuePlan } from '../draft/object-plan.js'
import type { Copies } from '../draft/snapshot.js'

/** @internal */
export type ValueState = readonly [draft: unknown, entry: Entry | undefined, ticked: boolean]

/** How a field buffers one plain value. `Field` adds the input that the value is typed into. */
export abstract class ValueField<V> extends AbstractField<V> {
  /** @internal Counts the drafts that did not come from the input, which may hold text that it cannot report. */
  revision = 0
  /** @internal */
  protected draft: unknown = null
  /** @internal */
  protected entry?: Entry

  /** @internal */
  protected abstract get asField(): Field

  get value(): V {
    return this.liveValue as V
  }

  set value(value: V) {
    batch(() => {
      const holdsIt = !this.entry?.problem && this.same(value, this.liveValue)
      if (holdsIt && this.present === (value != null) && !this.readOnly) return
      this.change(() => {
        this.ticked = value != null
        this.#show(value)
      })
    })
  }

  clear(): void {
    this.change(() => {
      this.ticked = false
      this.resetInput()
    })
  }

  /** @internal */
  override follow(): void {
    super.follow()
    const next = this.entry?.waiting && retry(this.asField, this.entry)
    if (!next) return
    this.entry = next
    if (!next.problem) this.draft = next.value
    this.changed()
  }

  /** @internal */
  override release(): void {
    super.release()
    this.entry?.task?.release()
  }

  /** @internal */
  get unparsed(): boolean {
    return !!this.entry?.problem
  }

  /** @internal */
  override same(a: unknown, b: unknown): boolean {
    return a === b || (this.asField.kind.same?.(this.asField, a, b) ?? sameValue(a, b))
  }

  /** @internal */
  get hasValue(): boolean {
    const value = this.liveValue
    return (!this.nullable || this.ticked) && (!!this.entry?.problem || !isEmpty(value))
  }

  /** @internal */
  get emptyValue(): unknown {
    track(this.state)
    return this.nullable ? this.#unticked : toModel(this.asField, blankInput(this.asField)).value
  }

  /** @internal */
  override get committedAnyway(): boolean {
    return super.committedAnyway && !this.entry?.problem
  }

  /** @internal */
  override get validAtAGlance(): boolean {
    if (this.entry?.problem || this.nullable || this.computed || !this.judgedByRulesAlone) return false
    const value = this.liveValue
    const rules = this.parent!.rulesFor(this)
    return !rules || passesAtAGlance(rules, this.owningDraft, value)
  }

  /** @internal */
  capture(): ValueState {
    return [this.draft, this.entry, this.ticked]
  }

  /** @internal */
  restore(state: unknown): void {
    ;[this.draft, this.entry, this.ticked] = state as ValueState
    this.revision++
  }

  /** @internal */
  protected get liveValue(): unknown {
    this.follow()
    if (!this.computed) return this.nullable && !this.ticked ? this.#unticked : this.draft
    try {
      return (this.parent!.view as Bean)[this.name]
    } catch {
      // A getter may not cope with a half-filled draft. It has no value until it does.
      return undefined
    }
  }

  /** @internal */
  protected override get writable(): boolean {
    return super.writable && !(this.entry?.problem && this.hasValue)
  }

  /** @internal */
  protected examineValue(findings: Findings): void {
    const value = this.liveValue
    if (this.nullable && !this.ticked) return
    const { problem, input, converted, task } = this.entry ?? toInput(this.asField, value)
    if (task) return task.examine(findings)
    if (problem)
      return typeof problem === 'string' ? findings.add(problem) : findings.say(problem.key, problem.params)
    if (this.asField.kind.exempt?.(input)) return
    const { binding, rules } = this
    examineInput(this.asField, findings, binding ? input : value)
    if (this.nullable && !this.hasValue && this.differs() && !findings.errors.length)
      findings.say('fillOrUntick')
    if (findings.errors.length && (binding || this.empty)) return
    examineConverted(this.asField, findings, converted)
    if (rules) runRules(rules, this.owningDraft, value, findings)
  }

  /** @internal */
  differs(): boolean {
    if (this.computed) return false
    if (this.nullable && (!this.ticked || this.base == null)) return this.ticked !== (this.base != null)
    return !!this.entry?.problem || !this.same(this.draft, this.base)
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
    const entry = this.entry
    const agrees = !entry?.problem && this.same(value, this.nullable && !this.ticked ? null : this.draft)
    if (sameValue(value, this.base) && agrees && !this.differs()) return
    if (rebase.merging && !this.same(value ?? null, this.base ?? null)) {
      rebase.moved(this)
      if (keep && !agrees) rebase.conflict(this)
    }
    if (keep || agrees) this.base = copyContainer(value)
    else this.take(value)
    // A setter that trims must not take the space from under someone who is still typing.
    if (!keep && this.writeThrough && !entry?.problem) this.entry = entry
    if (agrees && !keep) this.draft = this.nullable && !this.ticked ? this.draft : copyContainer(value)
    this.changed()
  }

  /** @internal */
  protected resetInput(): void {
    this.#show(toModel(this.asField, blankInput(this.asField)).value)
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
    this.draft = value == null && this.nullable && blankInput(this.asField) === false ? false : value
    this.entry = undefined
    this.revision++
  }
}
