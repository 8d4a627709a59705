import { effectScope } from 'vue'
import { raiseConflict } from '../refresh/conflict.js'
import { dropSettledConflicts, edit } from '../../fields/edit.js'
import { standingConflicts } from '../../fields/external-errors.js'
import type { Step } from '../../fields/history.js'
import { reveal } from '../../fields/interaction.js'
import type { FieldNode } from '../../fields/node.js'
import { outOfDraft } from '../../fields/tree.js'
import type { Task } from '../../fields/value/entry.js'
import type { ValueNode } from '../../fields/value/value-node.js'
import { addEnglishTexts } from '../../messages/catalogue.js'
import { uploadTexts } from '../../messages/en/uploads.js'
import { batch, observe } from '../../reactivity.js'
import type { Errors } from '../../rules/errors.js'
import { copyContainer } from '../../values.js'
import { holding, listOf, readDraft, writeDraft, type UploadDraft } from './upload-draft.js'
import type { Upload } from './upload.js'

const isDone = ({ status }: Upload) => status.is === 'done'

/** Runs the uploads that a field's draft holds, aborts those that leave it, and enters their values. */
export class UploadQueue {
  /** The upload that each value came from, for its file's name and type. */
  readonly sources = new Map<unknown, Upload>()
  readonly #running = new Set<Upload>()
  readonly #task: Task = { validate: (errors) => this.#validate(errors), release: () => this.#release() }
  /** The undo step of the last edit, which also takes back what the uploads go on to cause. */
  #step?: Step<FieldNode>
  #loaded: unknown
  #watching = false
  #nextChange!: Promise<void>
  #announceChange = () => {}

  constructor(private readonly node: ValueNode) {
    addEnglishTexts(uploadTexts)
    this.#renewPromise()
  }

  get uploads(): readonly Upload[] {
    return readDraft(this.node).uploads
  }

  /** Sets the uploads, and with `stored` the values before them, as one step to undo. */
  set(uploads: readonly Upload[], stored?: readonly unknown[]): void {
    const { node } = this
    batch(() => {
      this.#watchDraft()
      const { beneath } = readDraft(node)
      dropSettledConflicts(node)
      this.#loaded = node.loaded
      edit(
        node,
        () => {
          this.#step = node.form.step
          writeDraft(
            node,
            { uploads, beneath: stored ? holding(node, stored, beneath) : beneath },
            this.#task,
          )
        },
        'input',
      )
    })
  }

  /** The message for an upload that failed. */
  errorOf({ status, file }: Upload): string | undefined {
    if (status.is !== 'failed') return
    const { form } = this.node
    const { cause } = status
    return form.text('uploadFailed', {
      name: file.name,
      cause: typeof cause === 'string' ? form.translate(cause) : form.text(cause.key),
    })
  }

  /**
   * Detached, to outlive the component that chose the file. It hears of a batch at its end, and so overlooks an open
   * dialog's edits stepping aside for a refresh.
   */
  #watchDraft(): void {
    if (this.#watching) return
    this.#watching = true
    effectScope(true).run(() =>
      observe(
        () => this.#readDependencies(),
        () => false,
        () => batch(() => this.#reconcile()),
      ),
    )
  }

  get #locked(): boolean {
    return !this.node.face.inputEnabled || this.node.face.readOnly
  }

  get #outOfDraft(): boolean {
    return outOfDraft(this.node)
  }

  #readDependencies(): unknown {
    const { uploads } = this
    return uploads.length && [this.#locked, this.#outOfDraft, uploads.map(({ status }) => status)]
  }

  #reconcile(): void {
    const { node } = this
    this.#followRefresh()
    this.#enterFinished()
    // An upload that only left the draft starts again when an undo brings it back.
    const wanted = this.#outOfDraft ? [] : this.uploads
    for (const upload of this.#running) {
      if (upload.status.is === 'running' && wanted.includes(upload)) continue
      this.#running.delete(upload)
      if (upload.status.is === 'running') upload.reset()
    }
    for (const upload of wanted) {
      if (upload.status.is === 'failed') reveal(node)
      if (upload.status.is !== 'waiting') continue
      this.#running.add(upload)
      upload.start(node.options.upload!)
    }
    this.#renewPromise()
  }

  /** A value waits for those chosen before it. A locked field gives up all that are unfinished. */
  #enterFinished(): void {
    const { node } = this
    const { uploads: all, beneath } = readDraft(node)
    const kept = all.length && this.#locked ? all.filter(isDone) : all
    const uploads = [...kept]
    const values: string[] = []
    while (uploads[0]?.status.is === 'done') {
      values.push(uploads[0].status.value)
      this.sources.set(values.at(-1), uploads.shift()!)
    }
    if (uploads.length === all.length) return
    const items = [...listOf(node.input), ...values]
    this.#amend({ uploads, beneath: values.length ? holding(node, items, beneath) : beneath })
  }

  /** A value that only an upload is about to change takes a refresh's newer one, so that Cancel returns to that. */
  #followRefresh(): void {
    const { node } = this
    const { uploads, beneath } = readDraft(node)
    const { loaded } = node
    const before = this.#loaded
    this.#loaded = loaded
    if (!uploads.length || node.same(before, loaded) || !standingConflicts(node).length) return
    const names = () => this.uploads.map(({ file }) => file.name)
    const mine = () => [(node.options.multiple || !names().length) && node.face.displayText, ...names()]
    raiseConflict(node, { mine: () => mine().filter(Boolean).join('\n') })
    if (node.same(beneath[0], before))
      this.#amend({ uploads, beneath: [copyContainer(loaded), undefined, loaded != null] })
  }

  #amend(draft: UploadDraft): void {
    const { node } = this
    let step!: Step<FieldNode>
    const change = () => {
      step = node.form.step!
      writeDraft(node, draft, this.#task)
    }
    edit(node, change, 'late')
    // The new value may have disabled other fields, and so cleared them.
    for (const [other, state] of step) if (!this.#step?.has(other)) this.#step?.set(other, state)
  }

  #validate(errors: Errors): void {
    for (const upload of this.uploads) {
      const error = this.errorOf(upload)
      if (error) errors.put(error)
    }
    // One that has arrived behind a failure is not entered until that is settled, so there is nothing to wait for.
    const isSettled = this.uploads.every(
      (upload, i) => upload.status.is === 'failed' || (i > 0 && isDone(upload)),
    )
    if (isSettled) return
    // As an async rule, which a commit waits for. It never answers: the field is asked again after each change.
    errors.ask(this, true, this.#nextChange, () => this.#nextChange)
  }

  #renewPromise(): void {
    this.#announceChange()
    this.#nextChange = new Promise((resolve) => (this.#announceChange = resolve))
  }

  /** The form is closing. If its binder is used again, a commit must fail, and not wait or go without the file. */
  #release(): void {
    if (!this.#outOfDraft) batch(() => this.#running.forEach((upload) => upload.interrupt()))
  }
}
