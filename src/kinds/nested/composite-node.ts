import { computed, toRaw, type ComputedRef } from 'vue'
import type { BuiltBinding } from '../../../decorators/binding.js'
import type { Validator } from '../../../decorators/validator.js'
import { isObject } from '../../classes.js'
import { mistake } from '../../errors.js'
import { Merge } from '../../features/refresh/merge.js'
import { follow, readSource } from '../../fields/buffer.js'
import { GroupNode } from '../../fields/group/group-node.js'
import { focusOutside } from '../../fields/interaction.js'
import { FieldNode } from '../../fields/node.js'
import { Rebase } from '../../fields/rebase.js'
import { valuePlan, type Plan } from '../../fields/transaction.js'
import { ruleDraftOf, rulesFor, validateRequired } from '../../fields/validation.js'
import { converts } from '../../fields/value/entry.js'
import type { Copies } from '../../objects/copy.js'
import { sameContent } from '../../objects/same-content.js'
import { observe, signal, track } from '../../reactivity.js'
import type { Errors } from '../../rules/errors.js'
import { withValue } from '../../rules/live-reads.js'
import { conditionsHold, runRules } from '../../rules/run-rules.js'
import type { BindingInfo } from '../../scan/binding-info.js'
import { rulesOf, type PropertyRules } from '../../scan/rules.js'
import { NONE } from '../../values.js'

/** How many levels of nested objects and lists a form edits. */
const MAX_DEPTH = 100

/** The buffer of a value that is edited through fields of its own: a nested object or a list. */
export abstract class CompositeNode extends FieldNode {
  /** Its own, so that adding a row does not render every field of the other rows. */
  override readonly configured = signal()
  #snapshot?: ComputedRef<unknown>

  /** Whether the draft has the object or list, as opposed to null. */
  abstract get exists(): boolean
  /** The object or array that the fields below read and write. */
  abstract get target(): object | undefined
  protected isChangedInPlace?(): boolean
  protected lacksEdited?(value: unknown): boolean
  /** What a commit would write, as the fields below stand now. */
  protected abstract planInner(skipped?: Set<FieldNode>): Plan | undefined
  protected abstract copyInner(copies: Copies, loaded: boolean): unknown

  /** What was loaded while nothing is modified; otherwise a detached copy that holds the draft. */
  get value(): unknown {
    follow(this)
    return this.face.modified
      ? (this.#snapshot ??= computed(() => (follow(this), this.copy(new Map(), false)))).value
      : this.loaded
  }

  /** Whether setting `value` to this would only give back what it returned. */
  holds(value: unknown): boolean {
    return this.modified ? !!this.#snapshot && value === this.#snapshot.value : value === this.loaded
  }

  get empty(): boolean {
    return this.dialog?.held?.empty ?? !this.hasValue
  }

  get loadedText(): string {
    return this.form.text(this.loaded == null ? 'deleted' : 'theirVersion')
  }

  /** Whether the fields below are to be on screen. */
  get expanded(): boolean {
    return !this.fault
  }

  /** Why the value cannot be edited, as the key of a message. */
  get fault(): 'cyclic' | 'tooDeep' | undefined {
    track(this.state)
    const target = toRaw(this.target)
    let depth = 0
    for (let above = this.parent; target && above; above = above.owner?.parent) {
      if (toRaw(above.target) === target) return 'cyclic'
      depth++
    }
    return depth > MAX_DEPTH ? 'tooDeep' : undefined
  }

  override get holdsInner(): boolean {
    return (this.exists || (!this.nullable && !!this.dialog?.held)) && !this.fault
  }

  /** class-validator does not descend where the property's `@ValidateIf` fails, or its `@ValidateNested` is in another group. */
  override get skipsInnerRules(): boolean {
    if (this.owner?.skipsInnerRules) return true
    const { parent } = this
    const rules = parent?.rulesFor(this)
    const isGrouped = !rules?.nested && parent instanceof GroupNode && this.form.options.groups
    if (isGrouped && rulesOf(parent.modelClass).get(this.key)?.nested) return true
    if (!rules || !this.descends(rules) || rules.conditions.every((rule) => rule.name === 'isOptional'))
      return false
    try {
      const value = this.buildInner!()?.view
      return !conditionsHold(rules, withValue(parent!.ruleDraft, this.key, value), value)
    } catch {
      // This field's own verdict reports it.
      return false
    }
  }

  get emptyValue(): unknown {
    track(this.state)
    return this.loaded === undefined ? undefined : null
  }

  get liveValue(): unknown {
    follow(this)
    if (this.fault) return this.target
    return this.holdsInner ? this.buildInner!()!.view : this.emptyValue
  }

  /** Goes to the first invalid field below. If the fault is in the whole, it goes to the one edited last. */
  focus(): void {
    const { dialog } = this
    const ownControl = this.nullable ? !this.ticked : !!dialog && !this.exists
    const outside = !dialog?.held && (ownControl || (dialog && this.face.valid) || !this.expanded)
    const usable = [...((!outside && this.buildInner!()?.members()) || NONE)].filter(
      ({ face }) => face.visible && face.enabled && !face.readOnly,
    )
    const lastEdited = usable.reduce((a, b) => (a && a.editedAt >= b.editedAt ? a : b), usable[0])
    const target = usable.find(({ face }) => !face.valid) ?? lastEdited
    if (target) target.face.focus()
    else focusOutside(this)
  }

  override describe(info: BindingInfo, binding: BuiltBinding | undefined): void {
    if (converts({ binding }) || binding?.nullRepresentation !== undefined)
      throw mistake('noInputToConvert', `${info.owner.name}.${info.name}`)
    super.describe(info, binding)
  }

  /** Compares copies, since `value` is a new object with no edit, and the same one after a write. */
  observeValue(listener: (value: unknown, previous: unknown) => void): () => void {
    return observe(
      () => {
        const { value } = this.face
        return { value, copy: this.computed ? value : this.copy(new Map(), false) }
      },
      (a, b) => sameContent(a.copy, b.copy),
      ({ value }, previous) => listener(value, previous.copy),
    )
  }

  validate(errors: Errors): void {
    const value = this.liveValue
    const { fault, ownRules: rules, face, binding } = this
    if (this.nullable && !this.ticked) return
    if (fault) return errors.say(fault, { 0: MAX_DEPTH })
    // `required` asks for input, which nobody can give a disabled field.
    if ((binding || face.options.required || this.nullable) && (this.hasValue || face.enabled)) {
      validateRequired(this, errors, value, !this.hasValue)
      if (this.nullable && !this.hasValue && this.differs() && !errors.count) errors.say('fillOrUntick')
      if (errors.count && !this.hasValue) return
    }
    const draft = ruleDraftOf(this)
    const validators =
      value == null ? NONE : [...(face.validators as Validator[]), ...(binding?.validators ?? NONE)]
    for (const validator of validators) errors.run(validator, value, draft)
    if (rules) runRules(rules, draft, value, errors)
  }

  /** Another object in the property, or other items in the array, are no edit of ours to undo. */
  override catchUp(): void {
    const read = () => readSource(this, this.loaded)
    const value = this.modified && this.loaded ? read() : undefined
    // Twice, since a getter may make a new one each time.
    const replaced = isObject(value) && toRaw(value) !== toRaw(this.loaded) && value === read()
    if (!replaced && !this.isChangedInPlace?.()) return
    const next = replaced ? value : this.loaded
    // If they took away something that has an edit, only the person can decide.
    const reread = this.lacksEdited?.(next)
      ? new Merge(this.form)
      : Object.assign(new Rebase(this.form), { catchingUp: true })
    reread.skipped.add(this)
    reread.run(() => this.rebase(next, true, reread))
  }

  planDraft(skipped?: Set<FieldNode>): Plan | undefined {
    const held = this.dialog?.held
    return held ? held.plan : this.exists ? this.planInner(skipped) : valuePlan(null)
  }

  copy(copies: Copies, loaded: boolean): unknown {
    const held = this.dialog?.held
    if (held && !loaded) return held.value
    if (loaded ? this.loaded == null : !this.exists) return this.emptyValue
    return this.fault ? (copies.get(toRaw(this.target)!) ?? this.target) : this.copyInner(copies, loaded)
  }

  /** Those of the property's rules that the fields below do not run. */
  protected get ownRules(): PropertyRules | undefined {
    return rulesFor(this)
  }

  /** Whether the rules of the fields below hang on the property's conditions. */
  protected descends(rules: PropertyRules): boolean {
    return !!rules.nested
  }
}
