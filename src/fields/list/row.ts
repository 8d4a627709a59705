import { markRaw, type Raw } from 'vue'
import { BindError } from '../../errors.js'
import type { AbstractField } from '../abstract-field.js'
import type { FieldOf, Path, ValueAt } from '../path.js'
import type { Rows } from './rows.js'

/**
 * One item of a list. Its draft, errors and key stay with it wherever it moves.
 * It has no fields until they are asked for, and few members, since a table may hold 100,000.
 */
export class Row<Item = unknown> {
  static {
    markRaw(this.prototype)
  }

  /** @internal */
  built: AbstractField | undefined = undefined
  /** @internal Its place in the draft, or -1. */
  position: number

  /** @internal */
  constructor(
    /** @internal */ readonly rows: Rows,
    /** Unique in its list, for Vue's `:key`. */
    readonly key: number,
    /** @internal */ public source: unknown,
    /** @internal Its place in the loaded array, or -1. */ public origin: number,
  ) {
    this.position = origin
  }

  /** What a commit writes this row's edits to. It holds none of them until then. */
  get item(): Item {
    this.rows.trackOrder()
    return this.rows.itemOf(this) as Item
  }

  /** Its place in the draft, or -1 once removed. */
  get index(): number {
    this.rows.trackOrder()
    return this.position
  }

  /** Whether it was added since the list was loaded. */
  get isNew(): boolean {
    this.rows.trackOrder()
    return this.origin < 0
  }

  /** Whether it is out of the draft. `revert()` brings it back. */
  get removed(): boolean {
    return this.index < 0
  }

  /** Whether it is new, or has an edit. */
  get modified(): boolean {
    return this.isNew || !!this.rows.peekField(this)?.modified
  }

  /** The field for the whole item: a nested field, or in a list of plain values the input. */
  get field(): FieldOf<Item> {
    return this.rows.fieldOf(this) as FieldOf<Item>
  }

  /** The field at a path in this row. */
  getField<M, P extends string>(this: Row<M>, path: Path<M, P>): FieldOf<ValueAt<M, P>> {
    const whole = this.rows.fieldOf(this)
    const field = whole.buildInner()?.resolve(path)
    if (!field) throw new BindError(`Row "${whole.path}" has no field at "${path}".`)
    return field as FieldOf<ValueAt<M, P>>
  }

  /** Takes back all that was done to this row: its edits, its removal, or its adding. */
  revert(): void {
    this.rows.list.revert(this)
  }
}

// Tells the compiler what `markRaw` tells Vue, so that it keeps its type inside a `ref`.
export interface Row<Item> extends Raw<unknown> {}
