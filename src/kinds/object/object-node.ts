import { toRaw } from 'vue'
import type { Class } from '../../../decorators/options.js'
import { isObject, type Bean } from '../../classes.js'
import { BindError } from '../../errors.js'
import { follow, readSource } from '../../fields/buffer.js'
import { change, remember } from '../../fields/edit.js'
import { FieldGroup } from '../../fields/group/field-group.js'
import { GroupNode } from '../../fields/group/group-node.js'
import { untouch } from '../../fields/interaction.js'
import type { FieldNode, Reread } from '../../fields/node.js'
import type { FieldSettings } from '../../fields/settings.js'
import type { Plan } from '../../fields/transaction.js'
import { depthOf, forEachBuilt, isAtOrAbove } from '../../fields/tree.js'
import type { Copies } from '../../objects/copy.js'
import { batch } from '../../reactivity.js'
import { NONE, sameData } from '../../values.js'
import { CompositeNode } from '../nested/composite-node.js'
import { copyModel, isSealedValue } from '../nested/copy-model.js'
import { recordOf } from '../nested/record-of.js'
import { noteEditor, noteHolder, otherEditors } from '../nested/shared-objects.js'
import { ObjectDialog } from './dialog.js'

/** Undo steps share it, so they follow when a commit puts a copy or a proxy in the object's place. */
interface Slot {
  object?: object
}

type State = readonly [slot: Slot, ticked: boolean]

/** What the public field's hooks give its node. */
interface Hooks {
  newBean(): object
  /** Binds the fields of a new group. */
  build(group: GroupNode): void
  layout(): readonly unknown[] | undefined
}

class NestedGroup extends GroupNode {
  declare readonly owner: FieldNode

  override twinsOf({ key }: FieldNode): readonly FieldNode[] {
    const others = otherEditors(this)
    return others.length ? others.flatMap((other) => other.member(key) ?? []) : NONE
  }

  override isNew(): boolean {
    return toRaw(this.item) !== toRaw(this.owner.loaded)
  }

  override noteModified(node: FieldNode, modified: boolean): void {
    super.noteModified(node, modified)
    noteEditor(this, this.modifiedFields.size ? this.item : undefined)
  }

  override load(item: object | null, reread?: Reread): void {
    super.load(item, reread)
    noteHolder(this)
    noteEditor(this, this.modifiedFields.size ? item : undefined)
  }
}

/** The buffer of a nested object. */
export class ObjectNode extends CompositeNode {
  hooks!: Hooks
  #group?: GroupNode
  #dialog?: ObjectDialog
  /** What was loaded, what `value` was set to, or a new object that joins the model once it is edited. */
  #slot: Slot = {}
  /** The slot that a commit wrote, until the model is read again. */
  #written?: Slot
  /** What the loaded object held when it was first set or removed as a whole. */
  #seen?: { readonly data: unknown }

  constructor(
    readonly type: Class,
    options?: FieldSettings,
  ) {
    super(options)
  }

  /** The fields below, built when first needed. */
  get group(): GroupNode {
    const { fault } = this
    if (fault) throw new BindError(this.form.text(fault, { label: this.face.path, 0: depthOf(this) }))
    return this.#group ?? batch(() => this.#build())
  }

  override get inner(): GroupNode | undefined {
    return this.#group
  }

  override buildInner(): GroupNode | undefined {
    follow(this)
    return this.fault ? undefined : this.group
  }

  override get dialog(): ObjectDialog | undefined {
    // Accepting a new object's defaults is an edit too.
    const accept = () =>
      (this.ticked ||= !this.exists && [...this.group.members()].some((node) => node.hasValue))
    return this.info?.dialogForm && (this.#dialog ??= new ObjectDialog(this, accept))
  }

  get layout(): readonly unknown[] | undefined {
    return this.hooks.layout()
  }

  get target(): object | undefined {
    return this.#slot.object
  }

  get exists(): boolean {
    follow(this)
    if (this.ticked || this.nullable) return this.ticked
    // With no fields yet there is nothing to subscribe to, so this field's own flag stands in.
    return this.#group ? this.#group.face.modified : this.face.modified && this.loaded == null
  }

  /** A type that refers to itself would go on showing empty levels for ever. */
  override get expanded(): boolean {
    return super.expanded && (this.holdsInner || !this.recursive)
  }

  get recursive(): boolean {
    return isAtOrAbove(this, ({ parent }) => parent instanceof GroupNode && parent.type === this.type)
  }

  /** An object with nothing to fill in counts as filled. */
  get hasValue(): boolean {
    if (!this.holdsInner) return this.exists
    const editable = [...this.group.members()].filter((node) => !node.computed)
    return !editable.length || editable.some((node) => node.hasValue)
  }

  setValue(value: object | null): void {
    change(this, () => {
      forEachBuilt(this, remember)
      this.ticked = value != null
      this.#point((value && this.same(value, this.loaded) ? (this.loaded as object) : value) ?? undefined)
    })
  }

  override beforeEdit(): void {
    this.#seen ??= { data: recordOf(this.loaded, this.type, this) }
  }

  capture(): State {
    return [this.#slot, this.ticked]
  }

  restore(state: unknown): void {
    const [slot, ticked] = state as State
    this.ticked = ticked
    if (slot === this.#slot) return
    this.#slot = slot
    this.#loadInner()
  }

  differs(): boolean {
    const edited = !!this.#group?.face.modified
    if (!this.ticked && (this.nullable || !edited)) return this.loaded != null
    return edited || !this.#slot.object || toRaw(this.#slot.object) !== toRaw(this.loaded)
  }

  take(value: unknown): void {
    this.#seen = undefined
    this.loaded = this.computed ? readSource(this) : value
    this.ticked = this.loaded != null
    this.#point(isObject(this.loaded) ? this.loaded : undefined)
  }

  rebase(value: unknown, keep: boolean, reread: Reread): void {
    const target = toRaw(this.#slot.object)
    const foreign = target !== toRaw(this.loaded) && target !== toRaw(value) && this.#slot !== this.#written
    this.#written = undefined
    keep ||= reread.merging && value == null && this.exists && reread.editedInDialog(this)
    // Where one side has set or removed the whole object, there is nothing to merge field by field.
    const whole = keep && (foreign || !this.exists || value == null)
    if (this.#movesTo(value, reread, whole) && whole) reread.conflict(this)
    this.loaded = value
    if (!keep) this.ticked = value != null
    // A kept draft over an object that is not in the model has nothing to catch up with.
    if (!keep || (isObject(value) && !foreign)) {
      this.#slot.object = isObject(value) ? value : undefined
      this.#loadInner(reread)
    }
    this.changed()
  }

  /** The object stays, so that ticking again keeps its identity and what it has no field for. */
  resetInput(): void {
    if (!this.nullable || this.fault) {
      forEachBuilt(this, remember)
      return this.#point(undefined)
    }
    const defaults = this.hooks.newBean() as Bean
    const nodes = [...this.group.built()]
    for (const { face, key } of nodes) if (!face.readOnly) face.value = defaults[key]
    nodes.forEach(untouch)
  }

  protected planInner(skipped?: Set<FieldNode>): Plan | undefined {
    if (this.fault) return undefined
    const plan = this.group.plan(skipped)
    const slot = this.#slot
    if (toRaw(slot.object) === toRaw(this.loaded)) return plan.isEmpty ? undefined : plan
    return {
      changes: this.copyInner(new Map(), false),
      claim: (claim) => plan.claim(claim),
      write: (transaction) => {
        this.#written = slot
        return plan.write(transaction)
      },
    }
  }

  protected copyInner(copies: Copies, loaded: boolean): unknown {
    const asLoaded = loaded || (!this.face.modified && (!this.#group || isSealedValue(this.loaded)))
    return asLoaded ? copyModel(this.loaded, this.type, copies) : this.group.copy(copies)
  }

  /** Whether a merge brings another object, or finds this one changed in place. */
  #movesTo(value: unknown, reread: Reread, matters: boolean): boolean {
    if (!this.#seen && !(reread.merging && (matters || reread.editedInDialog(this)))) return false
    const before = this.#seen ? this.#seen.data : recordOf(this.loaded, this.type, this)
    this.#seen = { data: recordOf(value, this.type, this) }
    const moves = reread.merging && !sameData(before, this.#seen.data)
    if (moves) reread.moved(this)
    return moves
  }

  #point(object: object | undefined): void {
    if (!object || object !== this.#slot.object) this.#slot = { object }
    this.#loadInner()
  }

  #loadInner(reread?: Reread): void {
    // The fields of a value that cannot be edited wait over an empty one.
    this.#group?.load(
      this.fault ? this.hooks.newBean() : (this.#slot.object ??= this.hooks.newBean()),
      reread,
    )
  }

  #build(): GroupNode {
    const group = (this.#group = new NestedGroup(this.type, this))
    try {
      new FieldGroup(group)
      this.#loadInner()
      this.hooks.build(group)
      return group
    } catch (error) {
      // So that the next use reports the mistake too, and does not find a group with no fields.
      this.#group = undefined
      throw error
    }
  }
}
