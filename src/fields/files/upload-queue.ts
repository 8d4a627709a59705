import { effectScope } from 'vue'
import { Conflict } from '../../binder/conflict.js'
import type { Step } from '../../binder/history.js'
import { batch, observe } from '../../reactivity.js'
import type { Findings } from '../../rules/errors.js'
import { addEnglishTexts } from '../../messages/catalogue.js'
import { copyContainer } from '../../values.js'
import { edit } from '../edit.js'
import type { Field } from '../field.js'
import type { Task } from '../value/entry.js'
import { inRemovedRow } from '../walk.js'
import type { Upload } from './upload.js'
import { holding, listOf, readDraft, writeDraft, type UploadDraft } from './upload-draft.js'
import { uploadTexts } from '../../messages/en/uploads.js'

const isDone = ({ status }: Upload) => status.is === 'done'

/** Runs the uploads that a field's draft holds, aborts those that leave it, and enters their values. */
export class UploadQueue {
  /** The upload that each value came from, for its file's name and type. */
  readonly sources = new Map<unknown, Upload>()
  readonly #running = new Set<Upload>()
  readonly #task: Task = { examine: (findings) => this.#examine(findings), release: () => this.#release() }
  /** The undo step of the last edit, which also takes back what the uploads go on to cause. */
  #step?: Step
  #loaded: unknown
  #watching = false
  #nextChange!: Promise<void>
  #announceChange = () => {}

  constructor(private readonly field: Field) {
    addEnglishTexts(uploadTexts)
    this.#renewPromise()
  }

  get uploads(): readonly Upload[] {
    return readDraft(this.field).uploads
  }

  /** Sets the uploads, and with `stored` the values before them, as one step to undo. */
  set(uploads: readonly Upload[], stored?: readonly unknown[]): void {
    const { field } = this
    batch(() => {
      this.#watchDraft()
      const { beneath } = readDraft(field)
      // A conflict that an earlier edit settled would stand again as soon as the field differs.
      field.setConflicts(field.allConflicts.filter((conflict) => conflict.dormant || conflict.stands))
      this.#loaded = field.loaded
      edit(field, () => {
        this.#step = field.context.step
        writeDraft(
          field,
          { uploads, beneath: stored ? holding(field, stored, beneath) : beneath },
          this.#task,
        )
      })
    })
  }

  /** The message for an upload that failed. */
  errorOf({ status, file }: Upload): string | undefined {
    if (status.is !== 'failed') return
    const { context } = this.field
    const { cause } = status
    return context.text('uploadFailed', {
      name: file.name,
      cause: typeof cause === 'string' ? context.translate(cause) : context.text(cause.key),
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
    return !this.field.inputEnabled || this.field.readOnly
  }

  get #outOfDraft(): boolean {
    return !this.field.inDraft || inRemovedRow(this.field)
  }

  #readDependencies(): unknown {
    const { uploads } = this
    return uploads.length && [this.#locked, this.#outOfDraft, uploads.map(({ status }) => status)]
  }

  #reconcile(): void {
    const { field } = this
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
      if (upload.status.is === 'failed') field.reveal()
      if (upload.status.is !== 'waiting') continue
      this.#running.add(upload)
      upload.start(field.options.upload!)
    }
    this.#renewPromise()
  }

  /** A value waits for those chosen before it. A locked field gives up all that are unfinished. */
  #enterFinished(): void {
    const { field } = this
    const { uploads: all, beneath } = readDraft(field)
    const kept = all.length && this.#locked ? all.filter(isDone) : all
    const uploads = [...kept]
    const values: string[] = []
    while (uploads[0]?.status.is === 'done') {
      values.push(uploads[0].status.value)
      this.sources.set(values.at(-1), uploads.shift()!)
    }
    if (uploads.length === all.length) return
    const items = [...listOf(field.inputValue), ...values]
    this.#amend({ uploads, beneath: values.length ? holding(field, items, beneath) : beneath })
  }

  /** A value that only an upload is about to change takes a refresh's newer one, so that Cancel returns to that. */
  #followRefresh(): void {
    const { field } = this
    const { uploads, beneath } = readDraft(field)
    const { loaded } = field
    const before = this.#loaded
    this.#loaded = loaded
    if (!uploads.length || field.same(before, loaded) || !field.conflicts.length) return
    const names = () => this.uploads.map(({ file }) => file.name)
    const mine = () => [(field.options.multiple || !names().length) && field.displayText, ...names()]
    new Conflict(field, { mine: () => mine().filter(Boolean).join('\n') }).raise()
    if (field.same(beneath[0], before))
      this.#amend({ uploads, beneath: [copyContainer(loaded), undefined, loaded != null] })
  }

  #amend(draft: UploadDraft): void {
    const { field } = this
    let step!: Step
    const change = () => {
      step = field.context.step!
      writeDraft(field, draft, this.#task)
    }
    edit(field, change, 'outcome')
    // The new value may have disabled other fields, and so cleared them.
    for (const [other, state] of step) if (!this.#step?.has(other)) this.#step?.set(other, state)
  }

  #examine(findings: Findings): void {
    for (const upload of this.uploads) {
      const error = this.errorOf(upload)
      if (error) findings.put(error)
    }
    // One that has arrived behind a failure is not entered until that is settled, so there is nothing to wait for.
    const isSettled = this.uploads.every(
      (upload, i) => upload.status.is === 'failed' || (i > 0 && isDone(upload)),
    )
    if (isSettled) return
    // As an async rule, which a commit waits for. It never answers: the field is asked again after each change.
    findings.ask(this, true, this.#nextChange, () => this.#nextChange)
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
