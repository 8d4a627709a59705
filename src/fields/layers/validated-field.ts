import { computed, type ComputedRef } from 'vue'
import type { Validator } from '../../../decorators/validator.js'
import type { Conflict } from '../../binder/conflict.js'
import { batch, track, trigger } from '../../reactivity.js'
import { checkArgument } from '../../check-argument.js'
import type { PropertyRules } from '../../scan/rules.js'
import type { Findings } from '../../rules/errors.js'
import { errorsAtOnce, FINE, Judge, NONE } from '../../rules/validation.js'
import { isSelfContained, runRules } from '../../rules/run-rules.js'
import { withValue } from '../draft/draft-view.js'
import type { FieldContainer } from '../group/field-container.js'
import { FieldNode } from './field-node.js'

/** What a field's rules say about its draft. */
export abstract class ValidatedField<V> extends FieldNode {
  #validators: readonly Validator[] = NONE
  #external: readonly string[] = NONE
  #conflicts: readonly Conflict[] = NONE
  #judge?: Judge
  #required?: ComputedRef<boolean>

  /** Whether the field holds nothing: null, `''`, an unticked checkbox, an empty list. */
  abstract get empty(): boolean
  /** @internal What clearing the field would give. */
  abstract get emptyValue(): unknown
  /** @internal */
  abstract get rules(): PropertyRules | undefined
  /** @internal The object that rules find the value in. */
  abstract get owningDraft(): object
  /** @internal Whether its rules count now. */
  abstract get checked(): boolean
  /** @internal The fields below, if their rules count now. */
  abstract get checkedInner(): FieldContainer | undefined
  /** @internal The messages of the object or list that it holds, as opposed to those of its property. */
  protected abstract innerMessages(warning: boolean): readonly string[]
  /** @internal Runs the rules, whether they count or not. */
  protected abstract examineValue(findings: Findings): void

  /** The current messages, shown or not. */
  get errors(): readonly string[] {
    track(this.display)
    return join(this.urgentErrors, this.#messages(this.#verdict.errors, false))
  }

  /** Messages that do not block a commit. */
  get warnings(): readonly string[] {
    return this.#messages(this.#verdict.warnings, true)
  }

  /** Whether neither this field nor one below it has an error. */
  get valid(): boolean {
    return !this.errors.length && (this.checkedInner?.valid ?? true)
  }

  /** Whether an async rule, here or below, has yet to answer. */
  get pending(): boolean {
    return this.#verdict.pending || (this.checkedInner?.pending ?? false)
  }

  /** True when it was set so, or when the field's rules reject the empty value. */
  get required(): boolean {
    const { rules, binding } = this
    if (this.options.required) return true
    if (rules?.rejectsBlank && !rules.conditions.length && this.holdsText) return true
    if (!binding && (!rules || isSelfContained(rules))) return this.#rejectsEmpty()
    return (this.#required ??= computed(() => this.#rejectsEmpty())).value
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
    track(this.display)
    return this.#conflicts.length ? this.#conflicts.filter((conflict) => conflict.stands) : NONE
  }

  /** Those added to the field, then those of its source. */
  get validators(): readonly Validator<NonNullable<V>>[] {
    track(this.state)
    return this.#validators
  }

  /** Adds a rule. It returns a message or nothing, may be async, and is skipped on null, `''` and an empty selection. */
  addValidator<T = unknown>(validator: Validator<NonNullable<V>, T>): void {
    checkArgument(typeof validator === 'function', 'addValidator', 'a function', validator)
    this.#validators = Object.freeze([...this.#validators, validator as Validator])
    batch(() => trigger(this.state))
  }

  /** Removes a rule that `addValidator` added. */
  removeValidator(validator: Validator<NonNullable<V>, never>): void {
    this.#validators = Object.freeze(this.#validators.filter((other) => other !== validator))
    batch(() => trigger(this.state))
  }

  /** @internal Also those that have nothing to decide just now, as when the field is hidden. */
  get allConflicts(): readonly Conflict[] {
    return this.#conflicts
  }

  /** @internal */
  setConflicts(conflicts: readonly Conflict[]): void {
    if (!conflicts.length && !this.#conflicts.length) return
    this.#conflicts = conflicts
    this.context.conflicted[conflicts.length ? 'add' : 'delete'](this.self)
    trigger(this.display)
  }

  /** @internal The errors that show at once, since they are not about what was just typed. */
  get urgentErrors(): readonly string[] {
    if (!this.conflicts.length) return this.#external
    return [this.context.text('conflict', { label: this.label }), ...this.#external]
  }

  /** @internal Messages from a server or a source. They last until the next edit or commit. */
  get externalErrors(): readonly string[] {
    track(this.display)
    return this.#external
  }

  /** @internal */
  setExternalErrors(messages: readonly string[] = NONE): void {
    if (messages === this.#external) return
    this.#external = messages
    this.context.hadExternalErrors = true
    trigger(this.display)
  }

  /** @internal */
  protected get holdsText(): boolean {
    return false
  }

  /** @internal */
  get committedAnyway(): boolean {
    return this.invalidCommitted
  }

  /** @internal */
  get brokenAtOnce(): boolean {
    return errorsAtOnce(this, (findings) => this.examine(findings)).length > 0
  }

  /** @internal */
  examine(findings: Findings): void {
    if (this.checked) this.examineValue(findings)
  }

  /** @internal A shortcut for a commit of many plain fields. False only means that `recheck` must decide. */
  get validAtAGlance(): boolean {
    return false
  }

  /** @internal Whether nothing but its rules could be at fault, and no verdict is cached that could go stale. */
  protected get judgedByRulesAlone(): boolean {
    if (this.#judge || this.#external.length || this.#conflicts.length || this.#validators.length)
      return false
    for (let above = this.parent; above; above = above.owner?.parent) if (above.targeted.length) return false
    return !!this.parent && !this.binding && !this.settings.required
  }

  /** @internal `errors`, with every rule run afresh. */
  recheck(waits: Promise<void>[], retry: boolean): readonly string[] {
    const { errors } = (this.#judge ??= new Judge(this)).recheck(waits, retry)
    return join(this.urgentErrors, this.#messages(errors, false))
  }

  /** @internal */
  protected cancelChecks(): void {
    this.#judge?.cancel()
  }

  /** @internal Says so if the field was set as required and `empty` is true. */
  examineRequired(findings: Findings, input: unknown, empty: boolean): void {
    const { required, requiredValidator } = this.binding ?? {}
    if (requiredValidator) findings.run(requiredValidator, input, this.owningDraft)
    if (!empty) return
    if (typeof required === 'function') return findings.run(required, input, this.owningDraft)
    if (!required && !this.options.required) return
    const message = typeof required === 'string' ? required : this.requiredMessage
    if (message) findings.add(message)
    else findings.say(input === false ? 'mustTick' : 'required')
  }

  /** @internal Whether class-validator would accept `value` in this field's place. */
  protected rulesAccept(value: unknown): boolean {
    const { rules } = this
    if (!rules) return true
    // Built-in rules never look at the object, so most fields are spared the proxy.
    const draft = isSelfContained(rules) ? rules : withValue(this.owningDraft, this.name, value)
    return !errorsAtOnce(this, (findings) => runRules(rules, draft, value, findings), true).length
  }

  get #verdict() {
    return this.checked ? (this.#judge ??= new Judge(this)).verdict : FINE
  }

  #rejectsEmpty(): boolean {
    if (this.options.required) return true
    const empty = this.emptyValue
    if (this.binding && errorsAtOnce(this, (findings) => this.examineRequired(findings, empty, true)).length)
      return true
    return !this.rulesAccept(empty === '' && this.rules?.optional ? null : empty)
  }

  /** Adds what rules on the objects above say about this field. */
  #messages(own: readonly string[], warning: boolean): readonly string[] {
    let all = join(own, this.innerMessages(warning))
    for (let above = this.parent; above; above = above.owner?.parent) {
      for (const issue of above.targeted) {
        if (!issue.warning !== warning && above.addressee(issue) === this.self)
          all = join(all, [issue.message])
      }
    }
    return all
  }
}

const join = (a: readonly string[], b: readonly string[]) =>
  a.length && b.length ? [...a, ...b] : a.length ? a : b
