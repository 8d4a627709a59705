import { markRaw, shallowRef } from 'vue'
import { follow } from '../../fields/buffer.js'
import { isChecked } from '../../fields/conditions.js'
import { edit, revert } from '../../fields/edit.js'
import { clearExternalErrors } from '../../fields/external-errors.js'
import type { Dialog } from '../../fields/field-parts.js'
import { History, type Step } from '../../fields/history.js'
import { uncover, untouch } from '../../fields/interaction.js'
import type { DialogPart, FieldNode, Held } from '../../fields/node.js'
import { outcomeCopy, outcomePlan } from '../../fields/outcome.js'
import { forEachBuilt, historyOf, isWithin, outOfDraft } from '../../fields/tree.js'
import { validateThen, ValidationPass } from '../../fields/validation-pass.js'
import { batch } from '../../reactivity.js'

/** What is edited while it is open joins the parent's draft only on OK. Until then the parent sees what is `held`. */
export class ObjectDialog implements Dialog, DialogPart {
  /** Runs if this opening ends in Cancel. */
  onCancel?: () => void
  readonly #held = shallowRef<Held>()
  readonly #node: FieldNode
  /** Runs as part of the edit that OK makes. */
  readonly #onSubmit: () => void
  #touched = new Set<FieldNode>()

  constructor(node: FieldNode, onSubmit: () => void) {
    markRaw(this)
    this.#node = node
    this.#onSubmit = onSubmit
  }

  get held(): Held | undefined {
    return this.#held.value
  }

  get isOpen(): boolean {
    return !!this.held
  }

  get modified(): boolean {
    follow(this.#node)
    return !!this.held?.history.canUndo && this.#node.differs()
  }

  get stranded(): boolean {
    return !this.held?.history.canUndo && (!this.#node.holdsInner || outOfDraft(this.#node))
  }

  open(): void {
    const node = this.#node
    const { face } = node
    batch(() => {
      if (this.isOpen) return
      this.onCancel = undefined
      uncover(node)
      historyOf(node).endRun()
      this.#touched = new Set()
      forEachBuilt(node, (inner) => inner.interaction?.touched && this.#touched.add(inner))
      this.#hold(new History())
      node.form.openDialogs.push(this)
      if (node.nullable && face.enabled && !face.readOnly) face.present = true
      // Undoing that would leave an open dialog with nothing to edit.
      historyOf(node).seal()
    })
  }

  async submit(): Promise<boolean> {
    const { errors, invalid } = await this.trySubmit()
    invalid[0]?.face.focus()
    return !errors.length
  }

  cancel(): void {
    batch(() => {
      const { held } = this
      if (!held) return
      this.#cancelInner()
      revert(held.history.drain())
      this.close()
      this.#node.recount()
      forEachBuilt(this.#node, (inner) => this.#touched.has(inner) || untouch(inner))
      this.onCancel?.()
    })
  }

  trySubmit(): Promise<ValidationPass> {
    const node = this.#node
    const history = this.held?.history
    // It may be cancelled, and even opened again, while a rule is awaited.
    const current = () => !!history && this.held?.history === history
    batch(() => {
      this.#cancelInner()
      forEachBuilt(node, clearExternalErrors)
    })
    return validateThen(
      (pass) => (current() && isChecked(node) ? pass.draft(node) : pass),
      (pass) => {
        if (!pass.reveal().errors.length && current()) batch(() => this.#accept(history!))
        return pass
      },
    )
  }

  close(): void {
    const open = this.#node.form.openDialogs
    if (open.includes(this)) open.splice(open.indexOf(this), 1)
    this.#held.value = undefined
  }

  suspend(): { edits: Step<FieldNode>; resume(): void } {
    const { history } = this.held!
    const step = history.drain()
    // Stepping aside is no edit: a value that a commit wrote must give way to what the model made of it.
    const times = [...step.keys()].filter((node) => !node.inner).map((node) => [node, node.editedAt] as const)
    const forward = revert(step)
    for (const [node, editedAt] of times) node.editedAt = editedAt
    this.#held.value = undefined
    this.#node.recount()
    const resume = () => {
      if (!this.#node.form.openDialogs.includes(this)) return
      this.#hold(history)
      if (forward.size) history.record(revert(forward))
    }
    return { edits: forward, resume }
  }

  #hold(history: History<FieldNode>): void {
    const node = this.#node
    const { errors, waits } = new ValidationPass(false, false, true).field(node)
    this.#held.value = {
      value: outcomeCopy(node, new Map()),
      empty: node.face.empty,
      plan: outcomePlan(node),
      errors: [
        ...errors.map(({ message }) => message),
        ...(waits.length ? [node.form.text('checking')] : []),
      ],
      history,
    }
  }

  #accept(history: History<FieldNode>): void {
    const { face, form } = this.#node
    const step = history.drain()
    // First, since an open dialog makes even a null object look present.
    this.close()
    if (!step.size && (face.present || face.readOnly || !face.enabled)) return
    edit(
      this.#node,
      () => {
        step.forEach((state, inner) => {
          form.step!.set(inner, state)
          // They reach the parent's draft only now, which matters to a commit that began in the meantime.
          inner.editedAt = ++form.clock
        })
        this.#onSubmit()
      },
      'input',
    )
  }

  #cancelInner(): void {
    for (const dialog of this.#node.form.openDialogs.toReversed())
      if (isWithin((dialog as ObjectDialog).#node.owner, this.#node)) dialog.cancel()
  }
}
