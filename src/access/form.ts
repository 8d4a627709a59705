// What tables, admin screens, CSV and renderers may know of a whole form, beyond a binder's members.
import type { Ref } from 'vue'
import { editingFor } from '../binder/editing.js'
import type { Transactional } from '../binder/transactional.js'
import { isObject } from '../classes.js'
import type { CommitError } from '../errors.js'
import type { AbstractField } from '../fields/abstract-field.js'
import { undoOrRedo } from '../fields/edit.js'
import { standingConflicts } from '../fields/external-errors.js'
import type { Conflict } from '../fields/field-parts.js'
import type { FieldContainer } from '../fields/group/field-container.js'
import { CONTAINER, containerOf, NODE, nodeOf } from '../fields/node-of.js'
import type { FieldNode } from '../fields/node.js'
import type { FormTexts } from '../messages/form-texts.js'
import { fieldFor } from './field.js'

/** What all the fields of one form share. */
export interface FormState extends FormTexts {
  /** Whether a commit was tried since the last load. */
  readonly attempted: boolean
  /** The field that is to get focus as soon as it is on screen. */
  focusTarget?: AbstractField
  readonly openDialogs: readonly { readonly modified: boolean }[]
}

/** How a binder's commits have gone. */
export interface EditingState {
  readonly binder: AnyBinder
  /** The fields that stopped the last commit, or undefined if none was stopped since the last load. */
  readonly rejected: Readonly<Ref<readonly AbstractField[] | undefined>>
  /** Why the last commit failed, unless the fields say so themselves. */
  readonly failure: Ref<CommitError | undefined>
  /** Whether the last commit since the last load succeeded. */
  readonly saved: Ref<boolean>
  readonly running: Readonly<Ref<{ readonly done: Promise<void> } | undefined>>
  /** Lets go of all that the form's rules read. */
  release(): void
}

export type AnyBinder = FieldContainer<never> &
  Transactional<object, unknown> & { readonly item: object | null; discard(): void }

export const isFormPart = (value: unknown): value is AbstractField =>
  isObject(value) && (NODE in value || CONTAINER in value)

/** Of a field, a binder, or the inside of a nested field. */
export const formOf = (part: AbstractField | Pick<FieldContainer, 'findField'>): FormState =>
  (nodeOf(part) ?? containerOf(part)).form as never

export const editingOf = (binder: Pick<Transactional<never, never>, 'canUndo'>): EditingState =>
  editingFor(binder) as never

/** Every conflict of a form. */
export const conflictsOf = (form: FormState): Conflict[] =>
  [...(form as unknown as FieldNode['form']).conflicted].flatMap(standingConflicts) as never

/** Undoes or redoes one step. Returns the field whose edit began it. */
export const moveInHistory = (form: FormState, direction: 'undo' | 'redo'): AbstractField | undefined =>
  fieldFor(undoOrRedo(form as never, direction))
