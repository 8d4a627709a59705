import { markRaw, shallowRef } from 'vue'
import type { DataSourceEvent } from '../sources/data-source.js'
import { BulkEdit } from './bulk-edit.js'
import { Leaving, type Work } from './leaving.js'
import type { CrudOptions, CrudState } from './options.js'
import { CurrentPage } from './page.js'
import { RecordEditor } from './record-editor.js'
import { Removal } from './removal.js'
import { Schema } from './schema.js'
import { listPart, recordPart, StateFormat } from './state.js'

type Patch = Readonly<Record<string, string | undefined>>

const NO_RECORD: Patch = { edit: undefined, new: undefined }

/** An admin screen: one page of a source, the record that is open, and the moves between them. */
export class Crud<T extends object = object> {
  static {
    markRaw(this.prototype)
  }

  readonly schema: Schema<T>
  readonly page: CurrentPage<T>
  readonly bulk: BulkEdit<T>
  readonly editor = shallowRef<RecordEditor<T>>()
  readonly removal = shallowRef<Removal<T>>()
  readonly inBulk = shallowRef(false)
  readonly leaving = new Leaving(() => this.work)
  /** What to tell of the last action. */
  readonly notice = shallowRef('')
  readonly #format: StateFormat<T>
  readonly #state = shallowRef<CrudState>({})
  /** The states that the owner was told of and has not handed back yet, as a router does only later. */
  #sent: string[] = []
  #published: string
  #subscriptions?: ((() => void) | undefined)[]

  /** `options` is reactive, as a component's props are. Nothing is fetched until `start`. */
  constructor(readonly options: CrudOptions<T>) {
    this.schema = new Schema(options)
    this.#format = new StateFormat(this.schema)
    this.page = new CurrentPage(this.schema, (last) => this.#enter({ ...this.state, page: String(last) }))
    this.bulk = new BulkEdit(this.schema, this.page)
    this.#state.value = this.#format.read(options.state)
    this.#published = JSON.stringify(this.state)
  }

  get state(): CrudState {
    const state = this.#state.value
    const id = this.editor.value?.id.value
    // A new record gets its id from its first save.
    return id && id !== state.edit ? this.#format.read({ ...state, edit: id }) : state
  }

  get work(): Work | undefined {
    return this.inBulk.value ? this.bulk : this.editor.value
  }

  start(): void {
    this.#subscriptions = [
      this.options.source.subscribe?.(this.#receive),
      ...[...this.schema.relations.values()].map((related) =>
        related.relation.source.subscribe?.((event) => related.receive(event)),
      ),
    ]
    void this.reload()
    this.#openEditor(this.state)
  }

  stop(): void {
    for (const end of this.#subscriptions ?? []) end?.()
    this.#subscriptions = undefined
    this.leaving.cancel()
    this.page.stop()
    this.editor.value?.close()
  }

  reload(): Promise<void> {
    return this.page.load(this.#format.query(this.state))
  }

  /** Searches, filters or sorts, which leads to the first page, or turns the page. Resolves to whether it did. */
  list(patch: Patch): Promise<boolean> {
    const next = { ...this.state, page: undefined, ...patch }
    const same = listPart(this.#format.read(next)) === listPart(this.state)
    return same ? Promise.resolve(true) : this.#go(() => ({ ...this.state, page: undefined, ...patch }))
  }

  open(item: T): Promise<boolean> {
    return this.#go(() => ({ ...this.state, ...NO_RECORD, edit: this.schema.records.keyOf(item) }))
  }

  create(): Promise<boolean> {
    return this.#go(() => ({ ...this.state, ...NO_RECORD, new: 'true' }))
  }

  close(): Promise<boolean> {
    return this.#go(() => ({ ...this.state, ...NO_RECORD }))
  }

  /** Takes up the owner's `state`, as after the browser's Back. If the move is called off, the owner is told. */
  async follow(): Promise<void> {
    const next = this.#format.read(this.options.state)
    const text = JSON.stringify(next)
    if (this.#sent.splice(0, this.#sent.indexOf(text) + 1).length || text === this.#published) return
    this.#sent = []
    this.#published = text
    await this.#go(() => next)
  }

  /** Saves the open record. */
  async save(): Promise<boolean> {
    const editor = this.editor.value
    const saved = !!(await editor?.save())
    if (editor?.untraceable.value && editor === this.editor.value && !editor.modified) {
      this.#enter({ ...this.state, ...NO_RECORD })
      this.notice.value = this.schema.text('saved')
    }
    this.#publish()
    return saved
  }

  async startBulk(): Promise<void> {
    if (await this.close()) this.inBulk.value = this.page.pinned = true
  }

  /** Drops the table's edits. */
  endBulk(): void {
    if (!this.inBulk.value) return
    if (this.bulk.modified) this.bulk.discard()
    this.inBulk.value = this.page.pinned = false
    this.page.reloadSoon()
  }

  askToRemove(item: T): void {
    const removal: Removal<T> = new Removal(this.schema, item, this.#receive, () => {
      if (this.removal.value === removal) this.removal.value = undefined
      if (this.state.edit === this.schema.records.keyOf(item)) this.#enter({ ...this.state, ...NO_RECORD })
      this.notice.value = this.schema.text('recordDeleted', { name: removal.name })
    })
    this.removal.value = removal
  }

  readonly #receive = (event: DataSourceEvent<T>): void => {
    if (!this.#subscriptions) return
    this.page.receive(event)
    this.editor.value?.receive(event)
  }

  /** `target` is asked again after a question, since a save may have changed the state. */
  async #go(target: () => Patch): Promise<boolean> {
    const next = this.#format.read(target())
    const movesRecord = recordPart(next) !== recordPart(this.state)
    const leaves = movesRecord || (this.inBulk.value && listPart(next) !== listPart(this.state))
    if (leaves && this.leaving.free) this.leaving.cancel()
    else if (leaves && !(await this.leaving.ask())) {
      if (!this.leaving.question.value) this.#publish()
      return false
    }
    this.notice.value = ''
    this.#enter(target())
    return true
  }

  #enter(patch: Patch): void {
    const before = this.state
    const next = this.#format.read(patch)
    if (recordPart(next) !== recordPart(before)) this.#openEditor(next)
    this.#state.value = next
    if (listPart(next) !== listPart(before) && this.#subscriptions) void this.reload()
    this.#publish()
  }

  #openEditor({ edit, new: isNew }: CrudState): void {
    const { schema } = this
    const known = this.page.items.find((item) => schema.records.keyOf(item) === edit)
    this.editor.value?.close()
    this.editor.value = edit || isNew ? new RecordEditor(schema, this.#receive, edit, known) : undefined
    if (this.editor.value) this.endBulk()
  }

  #publish(): void {
    const { state, options } = this
    const text = JSON.stringify(state)
    if (text === this.#published || !this.#subscriptions) return
    this.#published = text
    if (options.state) this.#sent.push(text)
    options['onUpdate:state']?.(this.#format.write(state, options.state))
  }
}
