import type { ListOptions } from '../../decorators/list.js'
import type { Class } from '../../decorators/options.js'
import { checkArgument } from '../check-argument.js'
import { BindError } from '../errors.js'
import { attach } from '../fields/buffer.js'
import { FieldBuilderContext } from '../fields/builder/field-builder-context.js'
import { FieldBuilder } from '../fields/builder/field-builder.js'
import type { FieldOf, HoldsRows, Row, RowType } from '../fields/field-of.js'
import { FieldContainer } from '../fields/group/field-container.js'
import { containerOf, nodeOf } from '../fields/node-of.js'
import { outcomeCopy } from '../fields/outcome.js'
import type { Path, ValueAt } from '../fields/path.js'
import type { ListField } from '../kinds/list/list-field.js'
import { batch } from '../reactivity.js'
import { selectionIn } from '../scan/selection.js'
import type { Changes, ItemOf } from './binder.js'
import type { CreateBinderOptions } from './create-binder.js'
import { Editing, editingFor } from './editing.js'
import { ListRoot } from './list-root.js'
import { makeTransactional, type Transactional } from './transactional.js'

/** Options of `createListBinder`. `infer`, `include`, `exclude` and `properties` are about the rows' class. */
export interface ListBinderOptions<T>
  extends CreateBinderOptions<T>, Pick<ListOptions<T>, 'key' | 'rowLabel' | 'types'> {}

/** What a commit of a list binder would do. */
export interface ListChanges<T> {
  /** Detached copies that hold the new rows' drafts. */
  readonly added: readonly T[]
  /** Each edited item as it was loaded, with its changed properties. */
  readonly changed: readonly { readonly item: T; readonly changes: Changes<T> }[]
  /** The items whose rows were removed. */
  readonly removed: readonly T[]
}

/** All of a `ListBinder` but its CSV. */
export class RowsBinder<T extends object = object>
  extends FieldContainer<readonly T[]>
  implements HoldsRows<T>
{
  static {
    makeTransactional(this)
  }

  /** The class of the items. */
  readonly type: Class<T>
  readonly #list: ListField<T>

  /** @internal */
  constructor(type: Class<T>, options: ListBinderOptions<T> = {}) {
    const { key, rowLabel, types } = options
    const info = {
      owner: type,
      name: '',
      widget: 'List',
      options: { key, rowLabel, types, ...selectionIn(options), label: '' },
      type,
    }
    const root = new ListRoot(new FieldBuilderContext(new FieldBuilder(type, options), info, type))
    super(root)
    attach(root.list, root, '')
    new Editing(root, options)
    this.type = type
    this.#list = root.list.face as ListField<T>
    if (options.buffered === false) this.buffered = false
  }

  /** The array that a commit writes to, in place. Setting it drops the draft. */
  get items(): T[] {
    return containerOf(this).target as T[]
  }

  set items(items: T[]) {
    if (!Array.isArray(items))
      throw new BindError(`A list binder of ${this.type.name} needs an array, but got ${String(items)}.`)
    editingFor(this).load(items)
  }

  /** `items`, by the name that a `Binder` has for it. */
  get item(): T[] {
    return this.items
  }

  set item(item: T[]) {
    this.items = item
  }

  get rows(): readonly Row<T>[] {
    return this.#list.rows
  }

  get types(): readonly RowType[] {
    return this.#list.types
  }

  add(item?: ItemOf<T>, index?: number): Row<T> {
    return this.#list.add(item as T, index)
  }

  remove(row: Row<T>): void {
    this.#list.remove(row)
  }

  move(row: Row<T>, index: number): void {
    this.#list.move(row, index)
  }

  duplicate(row: Row<T>): Row<T> {
    return this.#list.duplicate(row)
  }

  /** The field at a path such as `'3.name'`. Throws a `BindError` if there is none. */
  getField<M extends object, P extends string>(
    this: RowsBinder<M>,
    path: Path<M[], P>,
  ): FieldOf<ValueAt<M[], P>> {
    const field = this.findField(path)
    if (!field) throw new BindError(`The list of ${this.type.name} has no field at "${path}".`)
    return field as FieldOf<ValueAt<M[], P>>
  }

  /** Detached instances that hold what a commit would leave in the array. */
  snapshot(): T[] {
    return outcomeCopy(nodeOf(this.#list), new Map()) as T[]
  }

  /** Drops the whole draft, and reads the array again. */
  discard(): void {
    batch(() => editingFor(this).load(this.items))
  }

  /** Merges a newer copy of the array, or with none its own present state, beneath the draft. Rows match by `key`. */
  refresh(newer?: ItemOf<T>[]): void {
    checkArgument(newer === undefined || Array.isArray(newer), 'refresh', 'a newer array, or nothing', newer)
    editingFor(this).refresh(newer)
  }
}

export interface RowsBinder<T extends object> extends Transactional<T[], ListChanges<T>> {}
