import { markRaw } from 'vue'
import { mistake } from '../../errors.js'
import type { FieldNode } from '../../fields/node.js'
import { resolve } from '../../fields/tree.js'

/** What a row needs of its list. */
export interface RowHolder {
  trackOrder(): void
  itemOf(row: RowNode): unknown
  fieldOf(row: RowNode): FieldNode
  peekField(row: RowNode): FieldNode | undefined
  revert(row: RowNode): void
}

/** A `Row`. It has few members, since a table may hold 100,000. */
export class RowNode {
  static {
    markRaw(this.prototype)
  }

  built: FieldNode | undefined = undefined
  /** Its place in the draft, or -1. */
  position: number

  constructor(
    readonly rows: RowHolder,
    readonly key: number,
    public source: unknown,
    /** Its place in the loaded array, or -1. */
    public origin: number,
  ) {
    this.position = origin
  }

  get item(): unknown {
    this.rows.trackOrder()
    return this.rows.itemOf(this)
  }

  get index(): number {
    this.rows.trackOrder()
    return this.position
  }

  get isNew(): boolean {
    this.rows.trackOrder()
    return this.origin < 0
  }

  get removed(): boolean {
    return this.index < 0
  }

  get modified(): boolean {
    return this.isNew || !!this.rows.peekField(this)?.face.modified
  }

  get field(): object {
    return this.rows.fieldOf(this).face
  }

  getField(path: string): object {
    const whole = this.rows.fieldOf(this)
    const inner = whole.buildInner?.()
    const node = inner && resolve(inner, path)
    if (!node) throw mistake('noRowField', whole.face.path, path)
    return node.face
  }

  revert(): void {
    this.rows.revert(this)
  }
}
