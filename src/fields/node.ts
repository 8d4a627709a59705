// The tree of drafts: its two sorts of node, and the views that their parts have of each other.
import type { ComputedRef } from 'vue'
import type { BuiltBinding } from '../../decorators/binding.js'
import type { Validator } from '../../decorators/validator.js'
import type { SourceError } from '../errors.js'
import type { Copies } from '../objects/copy.js'
import { signal, track, trigger } from '../reactivity.js'
import { errorsAtOnce, type Errors } from '../rules/errors.js'
import type { Validation } from '../rules/validation.js'
import type { BindingInfo } from '../scan/binding-info.js'
import type { PropertyRules } from '../scan/rules.js'
import { NONE, sameValue } from '../values.js'
import type { FieldFace, GroupFace } from './face.js'
import { Form } from './form.js'
import type { Counts } from './group/counts.js'
import type { History, Step } from './history.js'
import { isFieldClass } from './node-of.js'
import type { FieldSettings } from './settings.js'
import type { OpenSource, Source } from './source.js'
import type { Plan, Transaction } from './transaction.js'

/** How a property can be reached: `'computed'` is a getter with no setter. */
export type Access = 'write' | 'read' | 'computed'

/** A field as its parent sees it for as long as its dialog is open, and the edits made in the meantime. */
export interface Held {
  readonly value: unknown
  readonly empty: boolean
  readonly plan: Plan | undefined
  readonly errors: readonly string[]
  readonly history: History<FieldNode>
}

/** What the tree needs of a `@DialogForm`. */
export interface DialogPart {
  readonly held: Held | undefined
  /** Whether it holds edits, which no `modified` above it counts until OK. */
  readonly modified: boolean
  /** Whether what it edits has left the draft. */
  readonly stranded: boolean
  open(): void
  cancel(): void
  /** Closes without a word on the edits, which the caller sees to. */
  close(): void
  trySubmit(): Promise<{ throwIfInvalid(): void }>
  /** Takes the dialog's edits out of the fields. `resume` puts them back. */
  suspend(): { edits: Step<FieldNode>; resume(): void }
}

/** For a conflict that is not simply a field's draft against its newer value. */
export interface Sides {
  mine?(): string
  theirs?(): string
  /** Whether there is still anything to decide. */
  stands?(): boolean
  /** Takes their side. */
  yield?(): void
  /** Tells several conflicts of one field apart. */
  about?: object
}

/** One reading of the model beneath the drafts: after our own write or, when `merging`, after someone else's. */
export interface Reread {
  readonly merging: boolean
  /** Whether it is someone else's change that a commit has found, which it takes in with no conflicts. */
  readonly catchingUp?: boolean
  /** The edits of the open dialogs, outermost first, while they are out of the fields. */
  readonly dialogEdits: readonly Step<FieldNode>[]
  /** Whether a field keeps its draft after this reading. */
  keeps(node: FieldNode): boolean
  /** Whether an open dialog has edited a field, or one below it. */
  editedInDialog(node: FieldNode): boolean
  /** The value beneath a field is another one now. */
  moved(node: FieldNode): void
  conflict(node: FieldNode, sides?: Sides): void
}

const NO_SETTINGS: FieldSettings = Object.freeze({})
let lastSerial = 0

/** One field's place in the tree, and its buffer. Its other parts are functions in the files beside this one. */
export abstract class FieldNode {
  /** Tells fields of one name apart, as the key of a component. It never reaches the page. */
  readonly serial = ++lastSerial
  face!: FieldFace
  parent?: Container
  key = ''
  access: Access = 'write'
  info?: BindingInfo
  declare binding?: BuiltBinding
  /** The widget, unless the settings name one. */
  widget?: string
  validators: readonly Validator[] = NONE
  /** Triggered when the draft or a setting changes: all that a rule may read. */
  readonly state = signal()
  /** Triggered by what concerns only the screen. */
  readonly display = signal()
  /** Triggered when a setting changes. It is `state` unless fields below inherit them. */
  readonly configured = this.state

  /** The value beneath the draft. */
  loaded: unknown = null
  /** Whether the `@NullifyCheckbox` is ticked, or a nested object is there. */
  ticked = false
  modified = false
  /** The form's clock at the last edit. */
  editedAt = 0

  // The state of the parts, each made when first needed. What is only declared costs the other fields no memory.
  declare conditions?: {
    enabled?: ComputedRef<boolean>
    visible?: ComputedRef<boolean>
    keepsValue?: boolean
  }
  interaction?: { touched?: boolean; revealed?: boolean; stopStatus?(): void }
  validation?: Validation
  declare required?: ComputedRef<boolean>
  /** The form's clock when an async rule last rejected the draft of this field while it was disabled. */
  declare rejectedAt?: number
  /** Messages from a server or a source. They last until the next edit or commit. */
  declare external?: {
    readonly messages: readonly string[]
    readonly error?: SourceError
    readonly onRead?: boolean
  }
  /** Also those that have nothing to decide just now, as when the field is hidden. */
  conflicts: readonly { readonly stands: boolean; readonly dormant: boolean; readonly sides: Sides }[] = NONE
  /** What a field with no binder has in its place. */
  declare alone?: { form?: Form<FieldNode, DialogPart>; given?: Source<unknown>; source?: OpenSource }

  constructor(public settings = NO_SETTINGS) {}

  /** The draft, as rules get it. */
  abstract get liveValue(): unknown
  /** Whether it holds anything. Unlike for `empty`, false counts. */
  abstract get hasValue(): boolean
  /** What clearing the field would give. */
  abstract get emptyValue(): unknown
  /** What was loaded, as `displayText` would show it. */
  abstract get loadedText(): string
  abstract differs(): boolean
  /** Makes `value` both what was loaded and the draft. */
  abstract take(value: unknown): void
  /** Makes `value` what was loaded, and with `keep` leaves the draft. */
  abstract rebase(value: unknown, keep: boolean, reread: Reread): void
  /** Empties the input, as unticking does. */
  abstract resetInput(): void
  /** Runs the rules on the draft, whether they count or not. */
  abstract validate(errors: Errors): void
  /** How to write the draft. Fields whose drafts it leaves out go into `skipped`. */
  abstract planDraft(skipped?: Set<FieldNode>): Plan | undefined
  /** A detached copy of the draft, or of what was loaded. */
  abstract copy(copies: Copies, loaded: boolean): unknown
  /** Its own part of the draft, for undo. */
  abstract capture(): unknown
  abstract restore(state: unknown): void
  abstract observeValue(listener: (value: unknown, previous: unknown) => void): () => void

  // What only some sorts of field have.
  buildInner?(): Container | undefined
  /** Whether it is certain, at little cost, that the field has no errors. */
  passesBuiltInRules?(): boolean
  /** A source's value, as the field holds it. */
  read?(value: unknown): unknown
  /** Runs before each edit, and before each read of the draft. */
  beforeEdit?(): void
  beforeRead?(): void
  /** Takes in what others have done to the object or array beneath the draft. */
  catchUp?(): void
  /** `focus()` is on its way to this field, or to one below it. */
  onUncover?(): void
  onRelease?(): void

  get form(): Form<FieldNode, DialogPart> {
    return this.parent?.form ?? ((this.alone ??= {}).form ??= new Form())
  }

  get owner(): FieldNode | undefined {
    return this.parent?.owner
  }

  get label(): string {
    return this.face.label
  }

  get nullable(): boolean {
    return !!this.info?.nullifyCheckbox
  }

  /** A getter with no setter, shown as the draft makes it. */
  get computed(): boolean {
    return this.access === 'computed'
  }

  /** The fields that edit the same thing elsewhere in the form, where one object is held in two places. */
  get twins(): readonly FieldNode[] {
    return this.parent?.twinsOf?.(this) ?? NONE
  }

  /** Takes a decorator's options, which win over a subclass's own. */
  adopt(options: Readonly<FieldSettings>, widget: string | undefined): void {
    const own = this.settings
    const component = isFieldClass(options.implementation) && { implementation: own.implementation }
    this.widget = widget
    // Shared where possible: most fields never change an option.
    this.settings = own === NO_SETTINGS && !component ? options : { ...own, ...options, ...component }
  }

  describe(info: BindingInfo, binding: BuiltBinding | undefined): void {
    this.info = info
    if (binding) this.binding = binding
    const label = info.formLayout?.label
    if (label !== undefined) this.settings = { ...this.settings, label }
  }

  same(a: unknown, b: unknown): boolean {
    return sameValue(a, b)
  }

  /** Announces a new draft. */
  changed(): void {
    // In this order, since the outcome depends on `modified`, and an effect may read it as soon as it hears.
    this.recount()
    trigger(this.state)
  }

  reconfigured(): void {
    trigger(this.state)
    if (this.configured !== this.state) trigger(this.configured)
  }

  /** Keeps `modified` current here and above, with no search. */
  recount(): void {
    if (this.dialog?.held || this.modified === this.differs()) return
    this.modified = !this.modified
    trigger(this.display)
    this.parent?.noteModified(this, this.modified)
  }
}

/** What only some sorts of field have, each as a getter. */
export interface FieldNode {
  /** The fields below, if they are built. */
  get inner(): Container | undefined
  /** Whether the fields below belong to the draft. */
  get holdsInner(): boolean | undefined
  /** Whether class-validator would not descend to the fields below. */
  get skipsInnerRules(): boolean | undefined
  get dialog(): DialogPart | undefined
  /** Whether its input is its value, as text. */
  get holdsText(): boolean | undefined
  /** Whether its input holds something that gives no value. */
  get unparsed(): boolean | undefined
}

/** A node that holds fields: the properties of an object, or the rows of a list. */
export abstract class Container {
  face!: GroupFace
  enabled = true
  readOnly = false
  buffered = true
  added: readonly Validator[] = NONE
  readonly modifiedFields = new Set<FieldNode>()
  /** Triggered when the item, the set of fields or a setting above changes. */
  readonly changed = signal()
  readonly modifiedChanged = signal()
  validation?: Validation
  counts?: Counts<FieldNode>
  #form?: Form<FieldNode, DialogPart>

  /** `owner` is the field whose value these fields edit. A binder has none. */
  constructor(readonly owner?: FieldNode) {}

  /** The fields that validation must see. */
  abstract members(): Iterable<FieldNode>
  /** The fields that exist so far. */
  abstract built(): Iterable<FieldNode>
  abstract member(name: string): FieldNode | undefined
  /** The object that the fields are written to. */
  abstract get target(): object | null
  /** What rules get to read: the outcome of each field. */
  abstract get view(): object
  abstract read(node: FieldNode): unknown
  abstract accessTo(node: FieldNode): Access
  abstract rulesFor(node: FieldNode): PropertyRules | undefined

  /** Whether the item cannot be written at all. */
  locked = false
  write?(transaction: Transaction, node: FieldNode, value: unknown): void
  /** The label of a field that has none of its own. */
  labelFor?(node: FieldNode): string
  /** Whether a field of its own is out of the draft, as a removed row is. */
  lacks?(node: FieldNode): boolean
  /** Whether a field's value is one that the model does not hold yet. */
  isNew?(node: FieldNode): boolean
  /** Whether a field's errors do not count towards this container's. */
  overlooks?(node: FieldNode): boolean
  twinsOf?(node: FieldNode): readonly FieldNode[]

  get form(): Form<FieldNode, DialogPart> {
    return this.owner?.form ?? (this.#form ??= new Form())
  }

  get label(): string {
    return this.owner?.label ?? ''
  }

  /** What a field's rules get as the object that holds its value. */
  get ruleDraft(): object {
    return this.view
  }

  /** The rules on the whole. */
  get validators(): readonly Validator[] {
    track(this.changed)
    return this.added
  }

  /** Runs the rules on the whole, whether they count or not. */
  validate(errors: Errors): void {
    const breaks = (node: FieldNode) =>
      errorsAtOnce(
        node,
        (found) => node.face.enabled && node.face.visible && !node.face.readOnly && node.validate(found),
        true,
      ).length
    // A rule on the whole may take its parts for granted, as in `this.start.getTime()`.
    const partsBroken = () => [...this.members()].some(breaks)
    const { view } = this
    for (const validator of this.validators) errors.run(validator, view, view, partsBroken)
  }

  noteModified(node: FieldNode, modified: boolean): void {
    const before = this.modifiedFields.size > 0
    this.modifiedFields[modified ? 'add' : 'delete'](node)
    if (before === this.modifiedFields.size > 0) return
    trigger(this.modifiedChanged)
    this.owner?.recount()
  }
}
