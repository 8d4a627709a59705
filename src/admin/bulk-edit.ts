import { editingOf, formOf } from '../access/form.js'
import type { ListChanges } from '../binder/rows-binder.js'
import { readServerErrors } from '../rules/server-errors.js'
import { DataSourceError, kindOf } from '../sources/data-source-error.js'
import { worded } from './failure.js'
import { ignoredEdits, reportIgnored, type IgnoredEdit } from './ignored-edits.js'
import type { CurrentPage } from './page.js'
import { newRequestId } from './records.js'
import type { Schema } from './schema.js'

const PLACE = /^(added|changed)(?:\.(\d+)|\[(\d+)\])/

type Indexes = Readonly<Record<string, readonly number[]>>

/** A source counts within each part of a batch, and a table counts its rows. */
function byRow(error: unknown, indexes: Indexes): unknown {
  if (!(error instanceof DataSourceError) || !error.errors) return error
  const move = (text: string) =>
    text.replace(PLACE, (all, part: string, dotted?: string, bracketed?: string) =>
      String(indexes[part]![Number(dotted ?? bracketed)] ?? all),
    )
  const errors = readServerErrors(error.errors, (path) => PLACE.test(path))?.map(({ path, message }) =>
    path === undefined ? move(message) : { path: move(path), message },
  )
  return new DataSourceError(error.kind, error.message, { status: error.status, errors, cause: error })
}

/** Saves the edits made in the table as one batch. */
export class BulkEdit<T extends object> {
  #requestId = newRequestId()
  #saved?: { readonly added: readonly T[]; readonly changed: readonly T[] }
  #ignored: IgnoredEdit[] = []

  constructor(
    private readonly schema: Schema<T>,
    private readonly page: CurrentPage<T>,
  ) {}

  get modified(): boolean {
    const { rows } = this.schema
    return rows.modified || formOf(rows).openDialogs.some((dialog) => dialog.modified)
  }

  get saving(): Promise<unknown> | undefined {
    return editingOf(this.schema.rows).running.value?.done.catch(() => {})
  }

  /** The `save` of the table's commit. Call `settle` when that has ended. */
  readonly send = async (_: unknown, { added, changed, removed }: ListChanges<T>): Promise<void> => {
    const { rows, records, options, context } = this.schema
    const indexes = {
      added: rows.rows.filter((row) => row.isNew).map((row) => row.index),
      changed: changed.map(({ item }) => rows.rows.findIndex((row) => row.item === item)),
    }
    // The only new rows are those that someone else deleted, and that were kept.
    const batch = {
      added: added.map((item) => records.withoutIdentity(item, options.type)),
      changed,
      removed,
    }
    try {
      this.#saved = await records.source.batch!(batch, { requestId: this.#requestId })
      this.#requestId = newRequestId()
      const replies = new Map(this.#saved.changed.map((item) => [records.keyOf(item), item]))
      this.#ignored = changed.flatMap(({ item, changes }, i) =>
        ignoredEdits(item, changes, replies.get(records.keyOf(item)) ?? {}, `${indexes.changed[i]}.`),
      )
    } catch (error) {
      throw worded(await this.#explain(byRow(error, indexes)), context)
    }
  }

  /** Shows the source's reply, and then what others did meanwhile. Returns a warning about the save, or ''. */
  settle(): string {
    const { page, schema } = this
    const { rows, records } = schema
    const saved = this.#saved
    const unsaved = rows.modified
    this.#saved = undefined
    if (saved) {
      const replies = new Map(saved.changed.map((item) => [records.keyOf(item), item]))
      rows.refresh(rows.items.map((item) => replies.get(records.keyOf(item)) ?? item))
      // What the source made of our own values must not compete with what was typed since.
      for (const conflict of rows.conflicts) conflict.resolve('mine')
      for (const item of saved.changed) page.receive({ type: 'updated', item })
      page.append(saved.added)
    }
    page.show()
    // The source has all of a draft that seemed to fail: only an earlier reply was lost.
    if (unsaved && !rows.modified) editingOf(rows).failure.value = undefined
    return reportIgnored(editingOf(rows), this.#ignored.splice(0))
  }

  async save(): Promise<boolean> {
    const { rows } = this.schema
    await rows.commit(this.send).catch(() => {})
    this.settle()
    return !rows.modified
  }

  discard(): void {
    this.schema.rows.discard()
    this.#requestId = newRequestId()
  }

  async #explain(error: unknown): Promise<unknown> {
    if (kindOf(error) !== 'conflict' && kindOf(error) !== 'notFound') return error
    const { page, schema } = this
    this.#requestId = newRequestId()
    try {
      await page.catchUp()
    } catch (next) {
      return next
    }
    const sent = schema.rows.items
    const moved =
      page.items.length !== sent.length ||
      page.items.some((item, i) => item !== sent[i] && schema.records.hasMovedOn(sent[i]!, item, error))
    return moved ? new Error(schema.text('savedFirst'), { cause: error }) : error
  }
}
