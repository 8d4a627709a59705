// What tables, admin screens, CSV and renderers may know of a field, beyond its public members.
import type { BuiltBinding } from '../../decorators/binding.js'
import type { ListOptions } from '../../decorators/list.js'
import type { Bean } from '../classes.js'
import type { TextConverter } from '../convert/text-converter.js'
import type { AbstractField } from '../fields/abstract-field.js'
import { features } from '../fields/features.js'
import type { Row } from '../fields/field-of.js'
import { Field } from '../fields/field.js'
import type { FieldGroup } from '../fields/group/field-group.js'
import { focusOutside, isRevealed, reveal } from '../fields/interaction.js'
import { kindFor, type Kind } from '../fields/kind.js'
import type { LayoutItem } from '../fields/layout-item.js'
import { nodeOf } from '../fields/node-of.js'
import type { FieldNode } from '../fields/node.js'
import { depthOf } from '../fields/tree.js'
import { checkedInner, rulesFor } from '../fields/validation.js'
import { acceptsLoaded, type Entry } from '../fields/value/entry.js'
import type { ValueNode } from '../fields/value/value-node.js'
import type { ListField } from '../kinds/list/list-field.js'
import type { RowTypes } from '../kinds/list/row-types.js'
import type { BinderCustomField } from '../kinds/object/binder-custom-field.js'
import type { Copies } from '../objects/copy.js'
import { track, type Signal } from '../reactivity.js'
import type { PropertyRules } from '../scan/rules.js'
import { NONE } from '../values.js'

export type { Entry } from '../fields/value/entry.js'

/** These change with the draft, so read them together with a member of the field, or after `followDraft`. */
export interface FieldState {
  /** Tells fields of one name apart, as the key of a component. */
  readonly serial: number
  /** Whether it has a `@NullifyCheckbox`. */
  readonly nullable: boolean
  /** The value beneath the draft. */
  readonly loaded: unknown
  readonly binding?: BuiltBinding
  /** Whether its input holds something that gives no value. */
  readonly unparsed: boolean | undefined
}

/** Of a field with one input. An input is what the widget holds, before the converters of a `@Binding`. */
export interface InputState extends FieldState {
  /** Counts the drafts that did not come from the input. */
  readonly revision: number
  /** Its input when cleared. */
  readonly blank: unknown
  readonly converter: TextConverter<unknown> | undefined
  format(input: unknown): string
  parse(text: string): Entry
  toModel(input: unknown): Entry
  toInput(value: unknown): Entry
  displayTextOf(value: unknown): string
  enter(entry: Entry, kind: 'typing'): void
}

/** Of a nested object or a list. */
export interface NestedState extends FieldState {
  /** Why the value cannot be edited, as the key of a message. */
  readonly fault: string | undefined
  /** Whether the draft has the object or list, as opposed to null. */
  readonly exists: boolean
  /** Whether the fields below belong to the draft. */
  readonly holdsInner: boolean
  /** Whether they are to be on screen. */
  readonly expanded: boolean
}

export interface ObjectState extends NestedState {
  /** Whether an object above it has the same class. */
  readonly recursive: boolean
  readonly layout: readonly LayoutItem[] | undefined
}

export interface ListState extends NestedState {
  readonly listOptions: ListOptions<Bean>
  readonly rowTypes: RowTypes
  /** Triggered when `focus()` is on its way to one of its cells. */
  readonly uncovered: Signal
  /** A row that is in no draft. Its fields format and parse values for the rows that have none. */
  readonly sampleRow: Row
  readonly rowsAndRemoved: readonly Row[]
  readonly inner: {
    readonly length: number
    /** The draft's own order, if it has one. */
    readonly order: readonly Row[] | undefined
    /** A copy of the loaded array. Each load makes another. */
    readonly items: readonly unknown[]
    readonly modifiedFields: { readonly size: number }
    at(index: number): Row | undefined
    trackOrder(): void
  }
  rowLabel(index: number): string
  copyRow(row: Row, copies: Copies): unknown
  /** Appends items that are known to be valid, and builds no fields for them. */
  append(items: readonly unknown[]): Row[]
}

export function stateOf(field: Field): InputState
export function stateOf(field: BinderCustomField): ObjectState
export function stateOf(field: ListField): ListState
export function stateOf(field: BinderCustomField | ListField): NestedState
export function stateOf(field: AbstractField): FieldState
export function stateOf(field: AbstractField): FieldState {
  return nodeOf(field)
}

export const fieldFor = (node: FieldNode | undefined) => node?.face as AbstractField | undefined

export const kindOf = ({ widget, options }: AbstractField): Kind => kindFor(widget, options)

/** The class-validator rules of its property. */
export const rulesOfField = (field: AbstractField): PropertyRules | undefined => rulesFor(nodeOf(field))

/** Whether an unticked box may stand for the null that was loaded. */
export const acceptsLoadedValue = (field: Field): boolean => acceptsLoaded(nodeOf<ValueNode>(field))

// Its place in the tree

export const isList = (field: AbstractField | undefined): field is ListField =>
  !!field && 'rows' in field && !(field instanceof Field)

/** The nested object or list that it is in. */
export const ownerOf = (field: AbstractField): AbstractField | undefined => fieldFor(nodeOf(field).owner)

/** The binder, or the inside of a nested field, that it is bound to. */
export const groupOf = (field: AbstractField) => nodeOf(field).parent?.face as FieldGroup | undefined

export const depthOfField = (field: AbstractField): number => depthOf(nodeOf(field))

/** The fields below it, which this builds. With `checked`, only while their errors count. */
export function membersOf(field: AbstractField, checked?: boolean): AbstractField[] {
  const node = nodeOf(field)
  return Array.from((checked ? checkedInner(node) : node.buildInner?.())?.members() ?? NONE, (member) =>
    fieldFor(member)!,
  )
}

// What the person sees

/** Whether it is far enough on to show its messages. */
export const showsMessages = (field: AbstractField): boolean => isRevealed(nodeOf(field))

export const showMessages = (field: AbstractField): void => reveal(nodeOf(field))

/** `focus()`, but a field with a dialog of its own leaves that shut. */
export const focusControl = (field: AbstractField): void => focusOutside(nodeOf(field))

/** Whether `focus()` is waiting for its input to be on screen. */
export const wantsFocus = (field: AbstractField): boolean => (
  track(nodeOf(field).display),
  nodeOf(field).form.focusTarget === field
)

/** Has `open` called for a field, and for each one above it, when `focus()` is on its way there. */
export const onUncover = (open: (field: AbstractField) => void): void => void (features.sections = open)
