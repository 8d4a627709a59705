import { shallowRef } from 'vue'
import { editingOf, formOf } from '../access/form.js'
import type { Binder, Changes } from '../binder/binder.js'
import { createBinder } from '../binder/create-binder.js'
import { sameOrigin } from '../json/wire.js'
import { kindOf } from '../sources/data-source-error.js'
import type { DataSourceEvent } from '../sources/data-source.js'
import { isBlank, sameData } from '../values.js'
import { describeFailure, worded } from './failure.js'
import { ignoredEdits, reportIgnored, type IgnoredEdit } from './ignored-edits.js'
import { copyOf, newRequestId } from './records.js'
import type { Schema } from './schema.js'

/** One record's form, from opening it to closing it. */
export class RecordEditor<T extends object> {
  /** For Vue's `key`. */
  readonly serial = Symbol()
  readonly binder: Binder<T>
  /** Undefined until a new record is saved. */
  readonly id = shallowRef<string>()
  /** Why the record could not be loaded. */
  readonly failure = shallowRef<{ readonly error: unknown }>()
  /** Whether someone else has deleted it. */
  readonly gone = shallowRef(false)
  /** Whether someone else has changed it since it was opened or saved. */
  readonly updated = shallowRef(false)
  /** Whether it was created, and the source could not tell its id. Saving it again would make a second one. */
  readonly untraceable = shallowRef(false)
  /** About the last save. */
  readonly warning = shallowRef('')
  readonly #closing = new AbortController()
  #requestId = newRequestId()
  #saving?: Promise<boolean>
  #saves = 0
  #ignored: IgnoredEdit[] = []
  /** What was heard during a save. Only the reply tells our own write from others', and a new record's id. */
  #held?: DataSourceEvent<T>[]

  /** `known` is the list's copy, which shows until the source's arrives. */
  constructor(
    private readonly schema: Schema<T>,
    /** Hears what this editor learns from the source. */
    private readonly tell: (event: DataSourceEvent<T>) => void,
    id?: string,
    known?: T,
  ) {
    const { type } = schema.options
    this.id.value = id
    this.binder = createBinder(
      type,
      known ? copyOf(known, type) : id ? null : undefined,
      schema.binderOptions,
    )
    this.applyPermissions()
    if (id) void this.load()
  }

  /** An open dialog's edits count too. */
  get modified(): boolean {
    const { binder } = this
    return binder.modified || formOf(binder).openDialogs.some((dialog) => dialog.modified)
  }

  /** The record as the source last had it. Undefined while it is new, loading or deleted. */
  get stored(): T | undefined {
    return (this.id.value && !this.gone.value && this.binder.item) || undefined
  }

  get readOnly(): boolean {
    const { stored, schema } = this
    if (this.untraceable.value) return true
    return stored ? !schema.allows('edit', stored) : this.gone.value && !schema.creatable
  }

  /** The save under way. */
  get saving(): Promise<boolean> | undefined {
    return this.#saving
  }

  applyPermissions(): void {
    if (this.binder.readOnly !== this.readOnly) this.binder.readOnly = this.readOnly
  }

  async load(): Promise<void> {
    const { stored, schema } = this
    const id = this.id.value
    const { signal } = this.#closing
    const saves = this.#saves
    this.failure.value = undefined
    try {
      const item = await schema.records.source.get(stored ? schema.records.idOf(stored) : id!, { signal })
      if (signal.aborted || id !== this.id.value) return
      // With no versions, nothing else tells that this reply is from before a save.
      if (saves !== this.#saves && !schema.records.isVersioned(item)) return
      const held = this.binder.item
      // A list may hold only part of each record, so the same version can still have more to show.
      if (held && !this.#held && !schema.records.isOlder(item, held)) this.#merge(item)
      else this.receive({ type: 'updated', item })
    } catch (error) {
      if (signal.aborted) return
      if (!this.binder.item) this.failure.value = { error }
      else if (kindOf(error) === 'notFound') this.receive({ type: 'removed', id: id! })
    }
  }

  receive(event: DataSourceEvent<T>): void {
    if (this.#held) return void this.#held.push(event)
    const { records, options } = this.schema
    const { binder, id, gone } = this
    if (!id.value || gone.value) return
    if (event.type === 'missed') return void this.load()
    if (records.subjectOf(event) !== id.value) return
    if (event.type === 'removed') gone.value = true
    else if (!binder.item) binder.item = copyOf(event.item, options.type)
    else if (records.isNewer(event.item, binder.item)) this.#merge(event.item)
    this.applyPermissions()
  }

  /** Resolves to whether the source now has what was to be saved. A second call meanwhile joins the first. */
  save(): Promise<boolean> {
    return (this.#saving ??= this.#save().finally(() => (this.#saving = undefined)))
  }

  discard(): void {
    this.binder.discard()
    this.updated.value = false
  }

  close(): void {
    this.#closing.abort()
    editingOf(this.binder).release()
  }

  async #save(): Promise<boolean> {
    const { binder, schema } = this
    if (!binder.item || this.readOnly) return false
    const held: DataSourceEvent<T>[] = (this.#held = [])
    let saved: T | undefined
    const done = await binder
      .commit(async (snapshot, changes) => (saved = await this.#send(snapshot, changes)))
      .then(
        () => true,
        () => false,
      )
    if (saved) this.#adopt(saved)
    const ignored = this.#ignored.splice(0)
    this.#held = undefined
    for (const event of held) this.receive(event)
    if (this.untraceable.value) this.tell({ type: 'missed' })
    else if (saved) this.tell({ type: 'updated', item: copyOf(saved, schema.options.type) })
    this.warning.value = reportIgnored(editingOf(binder), ignored)
    return (done && ignored.every(({ isLeftOut }) => isLeftOut)) || editingOf(binder).saved.value
  }

  async #send(snapshot: T, changes: Changes<T>): Promise<T | undefined> {
    const { stored, schema } = this
    const { records, context } = schema
    try {
      if (stored) return Object.keys(changes).length ? await this.#update(stored, changes) : undefined
      const item = this.gone.value ? records.withoutIdentity(snapshot, schema.options.type) : snapshot
      const saved = await records.source.create(item, { requestId: this.#requestId })
      this.#ignored = ignoredEdits(this.binder.item!, changes, saved)
      return saved
    } catch (error) {
      if (!stored && /^(network|timeout)$/.test(kindOf(error) ?? '')) {
        this.tell({ type: 'missed' })
        throw new Error(`${describeFailure(error, context)} ${schema.text('maybeSaved')}`, { cause: error })
      }
      throw worded(stored ? await this.#explain(error, stored) : error, context)
    }
  }

  async #update(item: T, changes: Changes<T>): Promise<T> {
    const { records } = this.schema
    const replied = await records.source.update({ item, changes })
    if (!ignoredEdits(item, changes, replied).length) return replied
    // Some servers reply with the record as it was before.
    const saved = await records.source.get(records.idOf(replied)).catch(() => replied)
    this.#ignored = ignoredEdits(item, changes, saved)
    return saved
  }

  /** After a conflict, fetches what the source has. The save fails all the same, so that its author sees that first. */
  async #explain(error: unknown, sent: T): Promise<unknown> {
    const { records } = this.schema
    const id = records.idOf(sent)
    if (kindOf(error) === 'notFound') this.tell({ type: 'removed', id })
    if (kindOf(error) !== 'conflict') return error
    try {
      const item = await records.source.get(id)
      if (!records.hasMovedOn(sent, item, error)) return error
      this.tell({ type: 'updated', item })
      return new Error(this.schema.text('savedFirst'), { cause: error })
    } catch (next) {
      if (kindOf(next) === 'notFound') this.tell({ type: 'removed', id })
      return next
    }
  }

  #adopt(saved: T): void {
    const { binder } = this
    const { records } = this.schema
    this.#saves++
    this.untraceable.value = isBlank(records.idOf(saved))
    this.id.value = this.untraceable.value ? undefined : records.keyOf(saved)
    this.gone.value = this.updated.value = false
    this.#requestId = newRequestId()
    binder.refresh(saved)
    // What the source made of our own values must not compete with what was typed since.
    for (const conflict of binder.conflicts) conflict.resolve('mine')
    this.applyPermissions()
  }

  #merge(item: T): void {
    const { binder, schema } = this
    if (this.gone.value || (sameData(item, binder.item) && sameOrigin(item, binder.item!))) return
    const { failure, saved } = editingOf(binder)
    const unsaved = binder.modified && failure.value
    const isNews = schema.records.isOlder(binder.item!, item)
    binder.refresh(copyOf(item, schema.options.type))
    // The source has all of a draft that seemed to fail: only the reply was lost.
    saved.value = !!unsaved && !binder.modified
    if (saved.value) failure.value = undefined
    else if (isNews) this.updated.value = true
    this.applyPermissions()
  }
}
