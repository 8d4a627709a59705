import { InvalidValueError } from '../errors.js'
import { untracked } from '../reactivity.js'
import type { AbstractField } from './abstract-field.js'
import type { FieldContainer } from './group/field-container.js'
import type { FormContext } from './form-context.js'

/** One pass over a tree of fields that runs every rule afresh. */
export class Inspection {
  /** In layout order. */
  readonly invalid: AbstractField[] = []
  readonly errors: { path: string; message: string }[] = []
  /** Async rules that have yet to answer. Until there are none, the pass is not final. */
  readonly waits: Promise<void>[] = []

  constructor(
    /** Whether async rules that threw get another chance. */
    private readonly retry = false,
    /** Whether to leave out what a server or a source said, which the next commit forgets. */
    private readonly rulesOnly = false,
  ) {}

  field(field: AbstractField): this {
    if (field.validAtAGlance || !field.checked) return this
    const held = field.dialog?.held
    // An open dialog's edits are not in its parent's draft, which is as valid as when it opened.
    if (held) return this.#note(field, held.errors)
    return this.draft(field)
  }

  /** A field as it is on screen, also in an open dialog. */
  draft(field: AbstractField): this {
    const inner = field.checkedInner
    // First, since its rules may name the fields below.
    inner?.recheck(this.waits, this.retry)
    const errors = field.recheck(this.waits, this.retry)
    if (!field.committedAnyway)
      this.#note(field, this.rulesOnly ? errors.slice(field.externalErrors.length) : errors)
    for (const member of inner?.members() ?? []) this.field(member)
    return this
  }

  /** A field that is to be written on its own, which must not break a rule on the whole object either. */
  alone(field: AbstractField): this {
    const { parent } = field
    if (parent && !parent.owner) {
      parent.recheck(this.waits, this.retry)
      for (const message of parent.ownErrors) this.errors.push({ path: '', message })
    }
    return this.field(field).#conflicts(field.context, (other) =>
      `${other.path}.`.startsWith(field.path && `${field.path}.`),
    )
  }

  form(form: FieldContainer): this {
    form.recheck(this.waits, this.retry)
    for (const message of form.errors) this.errors.push({ path: '', message })
    for (const member of form.members()) this.field(member)
    return this.#conflicts(form.context, () => true)
  }

  /** Makes the invalid fields show their errors. */
  reveal(): void {
    for (const field of this.invalid) field.reveal()
  }

  throwIfInvalid(): void {
    if (this.errors.length) throw new InvalidValueError(this.errors)
  }

  /** A disabled field is not validated, but it is written. */
  #conflicts({ conflicted }: FormContext, counts: (field: AbstractField) => boolean): this {
    for (const field of conflicted) {
      if (field.conflicts.length && counts(field) && !this.invalid.includes(field))
        this.#note(field, field.urgentErrors)
    }
    return this
  }

  #note(field: AbstractField, errors: readonly string[]): this {
    if (errors.length) this.invalid.push(field)
    for (const message of errors) this.errors.push({ path: field.path, message })
    return this
  }
}

/**
 * Inspects until no answer is outstanding, then calls `finish` in the same tick, so that no edit slips in between
 * the verdict and what is done with it. With nothing to wait for, all of it happens before this returns.
 */
export async function inspect<T>(
  pass: (inspection: Inspection) => Inspection,
  finish: (inspection: Inspection) => T,
): Promise<Awaited<T>> {
  for (let first = true; ; first = false) {
    const inspection = untracked(() => pass(new Inspection(first)))
    if (!inspection.waits.length) return await untracked(() => finish(inspection))
    await Promise.all(inspection.waits)
  }
}
