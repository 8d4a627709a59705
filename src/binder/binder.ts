import type { Class } from '../../decorators/options.js'
import { isObject } from '../classes.js'
import { mistake } from '../errors.js'
import type { AbstractField } from '../fields/abstract-field.js'
import { FieldGroup } from '../fields/group/field-group.js'
import { GroupNode } from '../fields/group/group-node.js'
import { containerOf } from '../fields/node-of.js'
import type { PropertyOf } from '../fields/path.js'
import { forEachBuilt } from '../fields/tree.js'
import { batch } from '../reactivity.js'
import { Editing, editingFor } from './editing.js'
import { makeTransactional, type BinderOptions, type Transactional } from './transactional.js'

type Whole = Date | Blob | readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>

/** The changed properties of a `T`. An object that was edited in place lists only its own changed properties. */
export type Changes<T> = T extends Whole ? T : T extends object ? { [K in PropertyOf<T>]?: Changes<T[K]> } : T

/** An instance of `T`, or plain data of its shape. */
export type ItemOf<T> = T | Partial<Data<T>>

type Data<T> = T extends Date | Blob | ReadonlySet<unknown>
  ? T
  : T extends readonly (infer Item)[]
    ? ItemOf<Item>[]
    : T extends object
      ? { [K in keyof T]?: Data<T[K]> }
      : T

/**
 * Edits one object as a transaction: it does not change until `commit()`, and then changes whole or not at all.
 *
 * @example
 * const binder = new Binder(Contract)
 * binder.item = contract
 * new FieldBuilder(Contract).bindFields(binder)
 */
export class Binder<T extends object = object> extends FieldGroup<T> {
  static {
    makeTransactional(this)
  }

  constructor(type: Class<T>, options: BinderOptions = {}) {
    if (typeof type !== 'function') throw mistake('noClass', type)
    const root = new GroupNode(type)
    super(root)
    new Editing(root, options)
    root.onBound = (field) => this.configureField(field)
    if (options.buffered === false) this.buffered = false
  }

  /** The object that a commit writes to. Setting it drops the draft. It may be plain JSON, or `reactive()`. */
  override get item(): T | null {
    return super.item
  }

  override set item(item: T | null | undefined) {
    if (item != null && (!isObject(item) || Array.isArray(item))) throw mistake('badItem', this.type.name)
    editingFor(this).load(item ?? null)
  }

  /** A detached instance of the class that holds what a commit would write. */
  snapshot(): T {
    return containerOf<GroupNode>(this).copy(new Map()) as T
  }

  /** Drops the whole draft, and reads the item again. Throws a `SourceError` if one of its getters does. */
  discard(): void {
    const editing = editingFor(this)
    batch(() => editing.load(this.item))
    for (const top of editing.root.built()) {
      forEachBuilt(top, ({ external }) => {
        if (external?.error) throw external.error
      })
    }
  }

  /**
   * Merges a newer copy beneath the draft, and makes it the `item`. With none, it reads the item again.
   * Untouched fields take the newer value, edited ones keep the draft, and what both changed goes into `conflicts`.
   */
  refresh(newer?: ItemOf<T>): void {
    if (newer !== undefined && (!isObject(newer) || Array.isArray(newer)))
      throw mistake('badNewer', this.type.name)
    editingFor(this).refresh(newer)
  }

  /** Hook: runs once for each field, just after it is bound here by hand or by a builder. */
  protected configureField(_field: AbstractField): void {}
}

export interface Binder<T extends object> extends Transactional<T, Changes<T>> {}
