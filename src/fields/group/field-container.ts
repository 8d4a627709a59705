import { computed, markRaw, type ComputedRef, type Raw } from 'vue'
import type { Validator } from '../../../decorators/validator.js'
import { checkCodeArgument } from '../../check-argument.js'
import { batch, track, trigger } from '../../reactivity.js'
import type { AbstractField } from '../abstract-field.js'
import { need } from '../features.js'
import { CONTAINER } from '../node-of.js'
import type { Container, FieldNode } from '../node.js'
import { resolve } from '../tree.js'
import { countedWholeVerdict, wholeMessagesOf } from '../validation.js'
import { Counts } from './counts.js'

const stateOf = ({ dialog, face }: FieldNode) =>
  dialog?.held ? ([!dialog.held.errors.length, false] as const) : ([face.valid, face.pending] as const)

/** Which of a container's fields are invalid or pending. */
export const countsOf = (container: Container): Counts<FieldNode> =>
  (container.counts ??= new Counts(container.members(), stateOf)).count()

/** Holds fields: the properties of an object, or the rows of a list. Its rules on the whole get a `Whole`. */
export class FieldContainer<Whole = object> {
  static {
    markRaw(this.prototype)
  }

  readonly #node: Container
  #valid?: ComputedRef<boolean>
  #pending?: ComputedRef<boolean>

  /** @internal */
  constructor(node: Container) {
    ;(this as { [CONTAINER]?: Container })[CONTAINER] = this.#node = node
    node.face = this
  }

  /** False disables every field. True leaves each to its own setting and conditions. */
  get enabled(): boolean {
    const node = this.#node
    track(node.changed)
    return node.enabled && (node.owner?.face.inputEnabled ?? true)
  }

  set enabled(enabled: boolean) {
    this.#change({ enabled })
  }

  /** True makes every field read-only, as an item that cannot be written does. False leaves each to its own setting. */
  get readOnly(): boolean {
    const node = this.#node
    track(node.changed)
    return node.readOnly || node.locked || !!node.owner?.face.readOnly
  }

  set readOnly(readOnly: boolean) {
    this.#change({ readOnly })
  }

  /** False makes every field read and write through, and writes the valid edits made so far. */
  get buffered(): boolean {
    track(this.#node.changed)
    return this.#node.buffered
  }

  set buffered(buffered: boolean) {
    need('write-through').setBuffered(this.#node, buffered)
  }

  /** Whether any field differs from what was loaded. */
  get modified(): boolean {
    track(this.#node.modifiedChanged)
    return this.#node.modifiedFields.size > 0
  }

  /** Whether no error is known, shown or not. */
  get valid(): boolean {
    return (this.#valid ??= computed(() => !this.errors.length && !countsOf(this.#node).invalid.size)).value
  }

  /** Whether an async rule has yet to answer. */
  get pending(): boolean {
    const node = this.#node
    return (this.#pending ??= computed(
      () => countsOf(node).pending.size > 0 || countedWholeVerdict(node).pending,
    )).value
  }

  /** Messages about the whole, as opposed to one field. */
  get errors(): readonly string[] {
    return wholeMessagesOf(this.#node, 'errors')
  }

  /** Warnings about the whole. They do not block a commit. */
  get warnings(): readonly string[] {
    return wholeMessagesOf(this.#node, 'warnings')
  }

  /** The field at a path known only at run time, if there is one. */
  findField(path: string): AbstractField | undefined {
    return resolve(this.#node, path)?.face as AbstractField | undefined
  }

  /** Adds a rule on the whole object or list. It gets the live draft. */
  addValidator(validator: Validator<Whole, Whole>): void {
    checkCodeArgument(typeof validator === 'function', 'addValidator', 'a function', validator)
    this.#change({ added: [...this.#node.added, validator as Validator] })
  }

  /** Removes a rule that `addValidator` added. */
  removeValidator(validator: Validator<Whole, Whole>): void {
    this.#change({ added: this.#node.added.filter((other) => other !== validator) })
  }

  #change(settings: Partial<Container>): void {
    batch(() => trigger(Object.assign(this.#node, settings).changed))
  }
}

// Tells the compiler what `markRaw` tells Vue, so that it keeps its type inside a `ref`.
export interface FieldContainer<Whole> extends Raw<unknown> {}
