import { toRaw } from 'vue'
import type { BuiltBinding } from '../../../decorators/binding.js'
import type { Class } from '../../../decorators/options.js'
import type { Rebase } from '../../binder/rebase.js'
import type { Plan } from '../../binder/transaction.js'
import { BindError } from '../../errors.js'
import { observe, signal, track } from '../../reactivity.js'
import type { BindingInfo } from '../../scan/binding-info.js'
import type { PropertyRules } from '../../scan/rules.js'
import type { Findings } from '../../rules/errors.js'
import { errorsAtOnce } from '../../rules/validation.js'
import { conditionsHold, runRules } from '../../rules/run-rules.js'
import { sameData } from '../../values.js'
import { AbstractField } from '../abstract-field.js'
import { Dialog } from './dialog.js'
import { withValue } from '../draft/draft-view.js'
import type { EditKind } from '../edit.js'
import { recordOf } from '../draft/record-of.js'
import { sameContent } from '../draft/same-content.js'
import type { Copies } from '../draft/snapshot.js'

/** How many levels of nested objects and lists a form edits. */
const MAX_DEPTH = 100

/** A field whose value is edited through fields of its own: a nested object or a list. */
export abstract class CompositeField<V> extends AbstractField<V> {
  /** @internal What the loaded object held when it was first set or removed as a whole. */
  protected seen?: { readonly data: unknown }
  /** @internal Its own, so that adding a row does not render every field of the other rows. */
  protected override readonly configured = signal()
  #dialog?: Dialog

  /** @internal Whether the draft has the object or list, as opposed to null. */
  abstract get exists(): boolean
  /** @internal The object or array that the fields below read and write. */
  protected abstract get target(): object | undefined
  /** @internal What a commit would write, as the fields below stand now. */
  protected abstract planInner(skipped?: Set<AbstractField>): Plan | undefined
  /** @internal */
  protected abstract copyInner(copies: Copies, loaded: boolean): unknown

  override get dialog(): Dialog | undefined {
    return this.editsInDialog ? (this.#dialog ??= new Dialog(this.self, () => this.submitted())) : undefined
  }

  get empty(): boolean {
    return this.dialog?.held?.empty ?? !this.hasValue
  }

  /** Goes to the first invalid field below. If the fault is in the whole, it goes to the one edited last. */
  override focus(): void {
    const ownControl = this.nullable ? !this.ticked : !!this.dialog && !this.exists
    if (!this.dialog?.isOpen && (ownControl || (this.dialog && this.valid) || !this.expanded))
      return super.focus()
    const usable = [...(this.buildInner()?.members() ?? [])].filter(
      (f) => f.visible && f.enabled && !f.readOnly,
    )
    const lastEdited = usable.reduce((a, b) => (a && a.editedAt >= b.editedAt ? a : b), usable[0])
    const target = usable.find((field) => !field.valid) ?? lastEdited
    if (target) target.focus()
    else super.focus()
  }

  /** @internal */
  get loadedText(): string {
    return this.context.text(this.base == null ? 'deleted' : 'theirVersion')
  }

  /** @internal Whether the fields below are to be on screen. */
  get expanded(): boolean {
    return !this.fault
  }

  /** @internal Why the value cannot be edited, as the key of a message. */
  get fault(): 'cyclic' | 'tooDeep' | undefined {
    track(this.state)
    const target = toRaw(this.target)
    let depth = 0
    for (let above = this.parent; above; above = above.owner?.parent) {
      if (target && toRaw(above.target) === target) return 'cyclic'
      depth++
    }
    return target && depth > MAX_DEPTH ? 'tooDeep' : undefined
  }

  /** @internal */
  override get holdsInner(): boolean {
    return (this.exists || (!this.nullable && !!this.dialog?.isOpen)) && !this.fault
  }

  /** @internal class-validator does not descend where the property's `@ValidateIf` fails. */
  override get skipsInnerRules(): boolean {
    if (this.parent?.owner?.skipsInnerRules) return true
    const rules = this.parent?.rulesFor(this.self)
    if (!rules || !this.descends(rules) || rules.conditions.every((rule) => rule.name === 'isOptional'))
      return false
    try {
      const value = this.buildInner()?.view
      return !conditionsHold(rules, withValue(this.owningDraft, this.name, value), value)
    } catch {
      // This field's own verdict reports it.
      return false
    }
  }

  /** @internal */
  get emptyValue(): unknown {
    track(this.state)
    return this.base === undefined ? undefined : null
  }

  /** @internal */
  protected get editsInDialog(): boolean {
    return !!this.info?.dialogForm
  }

  /** @internal A disabled draft that breaks a rule on the whole is left out too. */
  protected override get writable(): boolean {
    if (!super.writable) return false
    const inner = !this.enabled && this.holdsInner && this.buildInner()
    return !inner || !errorsAtOnce(this, (findings) => inner.examineWhole(findings)).length
  }

  /** @internal */
  override describe(info: BindingInfo, binding: BuiltBinding | undefined): void {
    if (binding?.converter || binding?.postValidationConverter || binding?.nullRepresentation !== undefined) {
      throw new BindError(
        `${info.owner.name}.${info.name} is edited in parts, so its @Binding has no input to convert. Use a widget with one input.`,
      )
    }
    super.describe(info, binding)
  }

  /** @internal Compares copies, since `value` is a new object with no edit, and the same one after a write. */
  protected override observeValue(listener: (value: V, previous: V) => void): () => void {
    return observe(
      () => {
        const { value } = this
        return { value, copy: this.computed ? value : (this.copyOut(new Map(), false) as V) }
      },
      (a, b) => sameContent(a.copy, b.copy),
      ({ value }, previous) => listener(value, previous.copy),
    )
  }

  /** @internal */
  protected override change(action: () => void, kind?: EditKind): void {
    if (!Array.isArray(this.base)) this.seen ??= { data: this.#recordOf(this.base) }
    super.change(action, kind)
  }

  /** @internal Whether a merge brings another object, or finds this one changed in place. */
  protected movesTo(value: unknown, rebase: Rebase, matters: boolean): boolean {
    const { seen } = this
    if (!seen && !(rebase.merging && (matters || rebase.holds(this)))) return false
    const before = seen ? seen.data : this.#recordOf(this.base)
    this.seen = { data: this.#recordOf(value) }
    const moves = rebase.merging && !sameData(before, this.seen.data)
    if (moves) rebase.moved(this)
    return moves
  }

  #recordOf(value: unknown): unknown {
    return recordOf(value, (this as { type?: Class }).type, this)
  }

  /** @internal Those of the property's rules that the fields below do not run. */
  protected get ownRules(): PropertyRules | undefined {
    return this.rules
  }

  /** @internal Whether the rules of the fields below hang on the property's conditions. */
  protected descends(rules: PropertyRules): boolean {
    return !!rules.nested
  }

  /** @internal Runs on the dialog's OK. */
  protected submitted(): void {}

  /** @internal */
  protected get liveValue(): unknown {
    this.follow()
    if (this.fault) return this.target
    return this.holdsInner ? this.buildInner()!.view : this.emptyValue
  }

  /** @internal */
  protected examineValue(findings: Findings): void {
    const value = this.liveValue
    const { fault, ownRules: rules } = this
    if (this.nullable && !this.ticked) return
    if (fault) return findings.say(fault, { 0: MAX_DEPTH })
    // The parent's draft does not show what is in an open dialog.
    const draft = this.dialog?.isOpen ? withValue(this.owningDraft, this.name, value) : this.owningDraft
    if (this.binding || this.options.required) this.examineRequired(findings, value, !this.hasValue)
    if (this.nullable && !this.hasValue && this.differs() && !findings.errors.length)
      findings.say('fillOrUntick')
    if (findings.errors.length && !this.hasValue) return
    const validators = value == null ? [] : [...this.validators, ...(this.binding?.validators ?? [])]
    for (const validator of validators) findings.run(validator, value, draft)
    if (rules) runRules(rules, draft, value, findings)
  }

  /** @internal */
  protected planDraft(skipped?: Set<AbstractField>): Plan | undefined {
    const held = this.dialog?.held
    return held ? held.plan : this.planInner(skipped)
  }

  /** @internal */
  protected copyOut(copies: Copies, loaded: boolean): unknown {
    const held = this.dialog?.held
    if (held && !loaded) return held.value
    if (loaded ? this.base == null : !this.exists) return this.emptyValue
    return this.fault ? (copies.get(toRaw(this.target)!) ?? this.target) : this.copyInner(copies, loaded)
  }
}
