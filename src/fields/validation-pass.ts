import { InvalidValueError } from '../errors.js'
import { untracked } from '../reactivity.js'
import { Validation, type Recheck } from '../rules/validation.js'
import { NONE } from '../values.js'
import { isChecked } from './conditions.js'
import { standingConflicts, urgentErrors } from './external-errors.js'
import { reveal } from './interaction.js'
import type { Container, FieldNode } from './node.js'
import { inDraft, isWithin } from './tree.js'
import { checkedInner, isWholeChecked, messagesOf, wholeMessagesOf } from './validation.js'

/** One pass over a tree of fields that runs every sync rule afresh, and hurries the async ones. */
export class ValidationPass implements Recheck {
  /** In layout order. */
  readonly invalid: FieldNode[] = []
  readonly errors: { path: string; message: string }[] = []
  /** Until there are none, the pass is not final. */
  readonly waits: Promise<void>[] = []

  constructor(
    /** Whether the caller awaits the answers and acts on them, as a commit does. */
    private readonly isFinal = false,
    readonly retry = false,
    /** Whether to leave out what a server or a source said, which the next commit forgets. */
    private readonly rulesOnly = false,
  ) {}

  field(node: FieldNode): this {
    if (node.passesBuiltInRules?.()) return this
    const held = node.dialog?.held
    // An open dialog's edits are not in its parent's draft, which is as valid as when it opened.
    if (isChecked(node)) return held ? this.#note(node, held.errors) : this.draft(node)
    if (node.modified && !held && inDraft(node)) this.#disabled(node)
    return this
  }

  /** A field as it is on screen, also in an open dialog. */
  draft(node: FieldNode): this {
    const inner = checkedInner(node)
    // First, since its rules may name the fields below.
    if (inner) this.#whole(inner)
    const errors = messagesOf(node, 'errors', this.#recheck(node))
    if (!node.face.invalidCommitted || node.unparsed)
      this.#note(node, errors.slice(this.rulesOnly ? node.external?.messages.length : 0))
    for (const member of inner?.members() ?? NONE) this.field(member)
    return this
  }

  /** A field that is to be written on its own, which must not break a rule on the whole object either. */
  alone(node: FieldNode): this {
    if (node.parent && !node.owner) this.#root(node.parent)
    return this.field(node).#conflicts(node, node)
  }

  form(root: Container): this {
    this.#root(root, true)
    for (const member of root.members()) this.field(member)
    return this.#conflicts(root)
  }

  /** Makes the invalid fields show their errors. */
  reveal(): this {
    this.invalid.forEach(reveal)
    return this
  }

  throwIfInvalid(): void {
    if (this.errors.length) throw new InvalidValueError(this.errors)
  }

  #recheck(subject: FieldNode | Container, since?: number) {
    return (subject.validation ??= new Validation(subject)).recheck(this, since)
  }

  /** A rule on the whole may read fields in ways that we cannot follow, so a commit takes no answer from before an edit. */
  #whole(container: Container): void {
    if (container.validators.length) this.#recheck(container, this.isFinal ? container.form.clock : 0)
  }

  #root(root: Container, withServers?: boolean): void {
    if (isWholeChecked(root)) this.#whole(root)
    for (const message of withServers ? root.face.errors : wholeMessagesOf(root, 'errors'))
      this.errors.push({ path: '', message })
  }

  /** Its errors block nothing, but they decide whether its draft is written. */
  #disabled(node: FieldNode, isNew?: boolean): void {
    if (!node.face.visible || node.face.readOnly) return
    const inner = node.holdsInner && node.buildInner!()
    this.#recheck(node)
    if (!inner) return
    this.#whole(inner)
    for (const member of inner.members()) {
      const memberIsNew = isNew || inner.isNew?.(member)
      if (member.modified || memberIsNew) this.#disabled(member, memberIsNew)
    }
  }

  /** A disabled field is not validated, but it is written. */
  #conflicts({ form }: FieldNode | Container, within?: FieldNode): this {
    for (const node of form.conflicted) {
      if (
        standingConflicts(node).length &&
        (!within || isWithin(node, within)) &&
        !this.invalid.includes(node)
      )
        this.#note(node, urgentErrors(node))
    }
    return this
  }

  #note(node: FieldNode, errors: readonly string[]): this {
    if (errors.length) this.invalid.push(node)
    for (const message of errors) this.errors.push({ path: node.face.path, message })
    return this
  }
}

/**
 * Validates until no answer is outstanding, then calls `finish` in the same tick, so that no edit slips in between
 * the verdict and what is done with it. With nothing to wait for, all of it happens before this returns.
 */
export async function validateThen<T>(
  run: (pass: ValidationPass) => ValidationPass,
  finish: (pass: ValidationPass) => T,
): Promise<Awaited<T>> {
  for (let first = true; ; first = false) {
    const pass = untracked(() => run(new ValidationPass(true, first)))
    if (!pass.waits.length) return await untracked(() => finish(pass))
    await Promise.all(pass.waits)
  }
}
