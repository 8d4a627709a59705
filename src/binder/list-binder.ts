import type { ListOptions } from '../../decorators/list.js'
import type { Class } from '../../decorators/options.js'
import type { Validator } from '../../decorators/validator.js'
import type { CsvInput, CsvOptions, CsvReport } from '../csv/options.js'
import { writeCsv } from '../csv/write-csv.js'
import { BindError } from '../errors.js'
import type { AbstractField } from '../fields/abstract-field.js'
import type { Row } from '../fields/list/row.js'
import type { RowType } from '../fields/list/row-types.js'
import type { FieldOf, Path, ValueAt } from '../fields/path.js'
import { batch } from '../reactivity.js'
import { checkArgument } from '../check-argument.js'
import { FieldBuilder } from '../scan/field-builder.js'
import { selectionIn } from '../scan/selection.js'
import type { CommitHandler, Save } from './commit.js'
import type { Conflict } from './conflict.js'
import type { CreateBinderOptions, ItemOf } from './create-binder.js'
import { Editing } from './editing.js'
import { ListRoot, type ListChanges } from './list-root.js'
import { providedOptions } from './provided-options.js'
import type { ServerErrors } from './server-errors.js'

/** Options of `createListBinder`. `infer`, `include`, `exclude` and `properties` are about the rows' class. */
export interface ListBinderOptions<T>
  extends CreateBinderOptions<T>, Pick<ListOptions<T>, 'key' | 'rowLabel' | 'types'> {}

/**
 * Edits an array of objects as one transaction. It has a list field's members and a binder's.
 * Only new and edited rows are validated, and a row has no fields until they are asked for.
 */
export class ListBinder<T extends object = object> extends ListRoot<T> {
  /** @internal */
  readonly editing: Editing<T[]> = new Editing<T[]>(this, {
    plan: (rebase) => this.plan(rebase.skipped),
    snapshot: () => this.snapshot(),
    committed: (rebase) => rebase.run(() => this.load(this.target, rebase)),
  })

  /** @internal */
  constructor(type: Class<T>, options: ListBinderOptions<T> = {}) {
    const { key, rowLabel, types } = options
    super(type, new FieldBuilder(type, options), { key, rowLabel, types, ...selectionIn(options) })
    this.context.options = { ...providedOptions(), ...options }
    if (options.buffered === false) this.buffered = false
  }

  /** The array that a commit writes to, in place. Setting it drops the draft. */
  get items(): T[] {
    return this.target!
  }

  set items(items: T[]) {
    if (!items)
      throw new BindError(`A list binder of ${this.type.name} needs an array, but got ${String(items)}.`)
    this.editing.load(() => this.load(items))
  }

  /** `items`, by the name that a `Binder` has for it. */
  get item(): T[] {
    return this.items
  }

  set item(items: T[]) {
    this.items = items
  }

  /** The rows of the draft, in order. */
  get rows(): readonly Row<T>[] {
    return this.list.rows
  }

  /** The subclasses that can be added. Empty if there is no choice to make. */
  get types(): readonly RowType[] {
    return this.list.types
  }

  /** Setting it rewrites messages and numbers at once, and keeps the draft. */
  get locale(): string {
    return this.context.locale
  }

  set locale(locale: string) {
    this.editing.setLocale(locale)
  }

  /** Messages about the whole list, and those from a server that belong to no field. */
  override get errors(): readonly string[] {
    return this.editing.errors
  }

  /** The rows that a commit would add, change and remove. */
  get changes(): ListChanges<T> {
    return this.plan().changes as ListChanges<T>
  }

  /** What `refresh` could not merge. A commit fails until each is resolved. */
  get conflicts(): readonly Conflict[] {
    return this.context.conflicts
  }

  /** Whether a commit is under way. */
  get committing(): boolean {
    return this.editing.committing
  }

  /** Whether `undo()` would do anything. */
  get canUndo(): boolean {
    return this.editing.history.canUndo
  }

  /** Whether `redo()` would do anything. */
  get canRedo(): boolean {
    return this.editing.history.canRedo
  }

  /** Adds a row, at the end unless `index` says where. With no item, it starts from a new instance. */
  add(item?: ItemOf<T>, index?: number): Row<T> {
    return this.list.add(item as T, index)
  }

  /** Takes a row out of the draft. */
  remove(row: Row<T>): void {
    this.list.remove(row)
  }

  /** Moves a row, so that it ends up at `index`. */
  move(row: Row<T>, index: number): void {
    this.list.move(row, index)
  }

  /** Adds a copy of a row's draft after it, without the key that identifies the original. */
  duplicate(row: Row<T>): Row<T> {
    return this.list.duplicate(row)
  }

  /**
   * Adds a CSV file's rows to the draft, as one step to undo. A bad cell keeps its text and shows its error.
   * A fault in the file as a whole rejects with a `CsvError`, and adds nothing.
   */
  async importCsv(input: CsvInput, options?: CsvOptions): Promise<CsvReport> {
    const { prepareImport } = await import('../csv/import-csv.js')
    const { report, add } = await prepareImport(this as never, input, options)
    add()
    return report
  }

  /** The draft as CSV, with a byte-order mark for Excel. Passwords are left out. */
  toCsv(): string {
    return writeCsv(this.list)
  }

  /** The field at a path such as `'3.name'`. Throws a `BindError` if there is none. */
  getField<M extends object, P extends string>(
    this: ListBinder<M>,
    path: Path<M[], P>,
  ): FieldOf<ValueAt<M[], P>> {
    const field = this.resolve(path)
    if (!field) throw new BindError(`The list of ${this.type.name} has no field at "${path}".`)
    return field as FieldOf<ValueAt<M[], P>>
  }

  /** The field at a path known only at run time, if there is one. */
  findField(path: string): AbstractField | undefined {
    return this.resolve(path)
  }

  /** Detached instances that hold what a commit would leave in the array. */
  snapshot(): T[] {
    return this.list.detached(new Map()) as T[]
  }

  /** Runs the rules of the new and edited rows, waits for the async ones, and shows the errors. */
  validate(): Promise<boolean> {
    return this.editing.validate()
  }

  /** Writes all rows or none. `save` runs just before the write. Rejects with a `CommitError`, and keeps every edit. */
  commit(save?: Save<T[], ListChanges<T>>): Promise<void> {
    return this.editing.commit(save)
  }

  /** Drops the whole draft, and reads the array again. */
  discard(): void {
    this.editing.load(() => this.load(this.target))
  }

  /** Merges a newer copy of the array, or with none its own present state, beneath the draft. Rows match by `key`. */
  refresh(newer?: ItemOf<T>[]): void {
    checkArgument(newer === undefined || Array.isArray(newer), 'refresh', 'a newer array, or nothing', newer)
    this.editing.refresh((merge) => this.load((newer as T[] | undefined) ?? this.target, merge))
  }

  /** Takes back the last edit, with all that followed from it. */
  undo(): boolean {
    return this.editing.move('undo')
  }

  /** Makes the last undone edit again. */
  redo(): boolean {
    return this.editing.move('redo')
  }

  /** Shows a server's messages, by paths such as `'3.name'`. */
  setErrors(errors: ServerErrors): void {
    this.editing.setErrors(errors)
  }

  /** Adds a rule on the whole list. It gets each row's live draft. */
  addValidator(validator: Validator<readonly T[]>): void {
    batch(() => (this.validators = [...this.validators, validator as Validator]))
  }

  /** Removes a rule that `addValidator` added. */
  removeValidator(validator: Validator<readonly T[]>): void {
    batch(() => (this.validators = this.validators.filter((other) => other !== validator)))
  }

  /** Adds a handler to every later commit. They run in the order added. */
  addCommitHandler(handler: CommitHandler<T[], ListChanges<T>>): void {
    this.editing.addHandler(handler)
  }

  /** Removes a handler that `addCommitHandler` added. */
  removeCommitHandler(handler: CommitHandler<T[], ListChanges<T>>): void {
    this.editing.removeHandler(handler)
  }

  /** The commit handlers, in the order added. */
  getCommitHandlers(): CommitHandler<T[], ListChanges<T>>[] {
    return [...this.editing.handlers]
  }
}

/**
 * A binder for an array of `type`, for an `AutoTable` or your own rows.
 *
 * @example
 * const binder = createListBinder(Product, products)
 */
export function createListBinder<T extends object>(
  type: Class<T>,
  items: readonly NoInfer<ItemOf<T>>[],
  options?: NoInfer<ListBinderOptions<T>>,
): ListBinder<T> {
  // So that an effect or a render that creates it does not run again, and create another, on its first change.
  return batch(() => {
    const binder = new ListBinder(type, options)
    binder.items = items as T[]
    return binder
  })
}
