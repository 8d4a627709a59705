import { isReadonly, toRaw, unref } from 'vue'
import type { Class } from '../../../decorators/options.js'
import type { ValidationResult, Validator } from '../../../decorators/validator.js'
import { accessorsOf, classOf, findDescriptor, isObject, readQuietly, type Bean } from '../../classes.js'
import { detach, setOnCopy, shallowCopy, type Copies } from '../../objects/copy.js'
import { batch, signal, track, trigger } from '../../reactivity.js'
import { isAsyncFunction } from '../../rules/errors.js'
import { rulesOf, type PropertyRules } from '../../scan/rules.js'
import { attach, reload } from '../buffer.js'
import type { AbstractFieldBuilder, Host } from '../builder/abstract-field-builder.js'
import { Field } from '../field.js'
import { nodeOf } from '../node-of.js'
import { Container, type Access, type FieldNode, type Reread } from '../node.js'
import { outcomeCopy, outcomePlan } from '../outcome.js'
import type { Transaction } from '../transaction.js'
import { checkBindings } from './check-bindings.js'
import { createDraftView } from './draft-view.js'
import { ObjectPlan } from './object-plan.js'

declare const process: { env: { NODE_ENV?: string } }

const validateBean: Validator = (draft) => (draft as { validateBean(): ValidationResult }).validateBean()
const validateBeanLater: Validator = async (draft, context) => validateBean(draft, context)

/** The fields of one object: a binder's item, or a nested one. */
export class GroupNode extends Container implements Host {
  readonly plainField = Field
  /** The last builder that bound fields here. */
  builder?: AbstractFieldBuilder
  /** Hears of each field that is bound here. */
  onBound?: (field: never) => void
  item: object | null = null
  /** The item's own class, which may be a subclass of `type`. */
  modelClass: Class
  readonly #fields = new Map<string, FieldNode>()
  /** Apart from `changed`, so that an effect that looks a field up does not run again on each load. */
  readonly #bound = signal()
  #view?: object
  /** Runs the item's `validateBean()`, if it has one. */
  #ownRule?: Validator

  constructor(
    readonly type: Class,
    owner?: FieldNode,
  ) {
    super(owner)
    this.modelClass = type
  }

  /** Binds all the fields or, after a mistake, none. */
  bindAll(
    fields: readonly object[],
    infos: readonly { readonly name: string }[],
    builder?: AbstractFieldBuilder,
  ): void {
    batch(() => {
      if (process.env.NODE_ENV !== 'production') checkBindings(this, fields, infos)
      this.builder = builder ?? this.builder
      fields.forEach((field, i) => this.#fields.set(infos[i]!.name, nodeOf(field)))
      fields.forEach((field, i) => {
        attach(nodeOf(field), this, infos[i]!.name)
        this.counts?.add(nodeOf(field))
      })
      trigger(this.#bound)
      trigger(this.changed)
      for (const field of fields) this.onBound?.(field as never)
    })
  }

  remove(node: FieldNode): void {
    this.#fields.delete(node.key)
    this.counts?.delete(node)
    this.noteModified(node, false)
    trigger(this.#bound)
    trigger(this.changed)
  }

  /** Drops every draft, or with `reread` those that it does not keep. */
  load(item: object | null, reread?: Reread): void {
    if (item !== this.item || !reread) {
      const own = (item instanceof this.type && classOf(item)) || this.type
      if (own !== this.modelClass) this.#view = undefined
      this.modelClass = own
      this.item = item
      // Only a nested object has a parent that can hold its replacement.
      this.locked = !!item && (isReadonly(item) || (!this.owner && Object.isFrozen(item)))
      const method = this.peek('validateBean') ?? (own.prototype as Bean).validateBean
      this.#ownRule =
        typeof method !== 'function' ? undefined : isAsyncFunction(method) ? validateBeanLater : validateBean
      trigger(this.changed)
    }
    for (const node of this.#fields.values()) reload(node, reread)
  }

  plan(skipped?: Set<FieldNode>): ObjectPlan {
    const plan = new ObjectPlan(this.target!, !!this.owner)
    for (const node of this.members()) {
      const part = outcomePlan(node, skipped)
      if (part) plan.add(node, part)
    }
    return plan
  }

  /** A detached instance that holds each field's outcome. An object that is held in two places gets one copy. */
  copy(copies: Copies): Bean {
    const item = toRaw(this.target ?? {}) as Bean
    const known = copies.get(item)
    const isKnown = known instanceof this.modelClass && !Object.isFrozen(item)
    const copy = isKnown ? (known as Bean) : shallowCopy(this.item ?? item, this.modelClass)
    copies.set(item, copy)
    const drafts: [string, unknown][] = []
    for (const node of this.members()) {
      const value = node.computed ? undefined : outcomeCopy(node, copies)
      if (!node.computed && !Object.is(value, this.peek(node.key))) drafts.push([node.key, value])
    }
    for (const key of isKnown ? [] : Object.keys(copy)) {
      if (isObject(copy[key]) && !this.member(key)) Reflect.set(copy, key, detach(copy[key], copies))
    }
    for (const [name, value] of drafts) setOnCopy(copy, item, name, value)
    return copy
  }

  /** A loaded value, for finding out its class. The field reports a getter that throws. */
  peek(name: string): unknown {
    return this.item ? unref(readQuietly(toRaw(this.item), name)) : undefined
  }

  members(): Iterable<FieldNode> {
    track(this.#bound)
    return this.#fields.values()
  }

  built(): Iterable<FieldNode> {
    return this.#fields.values()
  }

  member(name: string): FieldNode | undefined {
    track(this.#bound)
    return this.#fields.get(name)
  }

  get target(): object | null {
    track(this.changed)
    return this.item
  }

  get view(): object {
    track(this.changed)
    // For the fields of an object that a getter makes, that object as the draft makes it now.
    if (this.owner?.computed) return readQuietly(this.owner.face, 'value') ?? {}
    return (this.#view ??= createDraftView(this, this.modelClass))
  }

  read({ key }: FieldNode): unknown {
    return (this.item as Bean | null)?.[key]
  }

  override write(transaction: Transaction, { key }: FieldNode, value: unknown): void {
    const inPlace = isObject(value) && toRaw(value) === toRaw(this.peek(key))
    if (!inPlace) transaction.set(this.item!, key, value)
  }

  accessTo({ key }: FieldNode): Access {
    const inherited = accessorsOf(this.modelClass.prototype as object).get(key)
    if ((inherited && !inherited.set) || this.owner?.computed) return 'computed'
    const item = toRaw(this.item)
    const descriptor = item && findDescriptor(item, key)
    return !descriptor || descriptor.set || descriptor.writable || Object.isFrozen(item) ? 'write' : 'read'
  }

  rulesFor({ key }: FieldNode): PropertyRules | undefined {
    track(this.changed)
    return rulesOf(this.modelClass, this.form.options.groups).get(key)
  }

  override get validators(): readonly Validator[] {
    const added = super.validators
    return this.#ownRule ? [this.#ownRule, ...added] : added
  }
}
