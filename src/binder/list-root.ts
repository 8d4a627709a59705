import { isReadonly } from 'vue'
import { BindError } from '../errors.js'
import { reload } from '../fields/buffer.js'
import type { FieldBuilderContext } from '../fields/builder/field-builder-context.js'
import { Container, type Access, type FieldNode, type Reread } from '../fields/node.js'
import { outcomePlan } from '../fields/outcome.js'
import type { Plan } from '../fields/transaction.js'
import { ListField } from '../kinds/list/list-field.js'
import { ListNode } from '../kinds/list/list-node.js'
import type { ListPlan } from '../kinds/list/list-plan.js'
import { track, trigger } from '../reactivity.js'
import type { Root } from './commit.js'

const NO_CHANGES = Object.freeze({ added: [], changed: [], removed: [] })

class RootList extends ListNode {
  override readonly checksEditedRowsOnly = true

  // Its array is also the root's, which is no cycle.
  override get fault(): undefined {
    return undefined
  }

  // It is no property, so it has no rules. The binder's validators are those of the whole.
  override validate(): void {}

  protected override describeChanges({ edits }: ListPlan): unknown {
    const { order } = this.inner
    return {
      added: order?.filter((row) => row.origin < 0).map((row) => this.copyRow(row, new Map())) ?? [],
      changed: [...edits]
        .filter(([row]) => row.origin >= 0)
        .map(([{ item }, { changes }]) => ({ item, changes })),
      removed: order ? this.inner.loaded.filter((row) => row.position < 0).map((row) => row.item) : [],
    }
  }
}

/** The root of a field tree whose one field is a list. */
export class ListRoot extends Container implements Root {
  readonly list: ListNode
  #items: object | null = null

  constructor(private readonly context: FieldBuilderContext) {
    super()
    this.list = new RootList(context)
    new ListField(context, this.list)
    this.list.adopt(context.info.options, 'List')
  }

  load(items: object | null, reread?: Reread): void {
    if (items !== this.#items) {
      this.#items = items
      this.locked = isReadonly(items)
      trigger(this.changed)
    }
    reload(this.list, reread)
  }

  plan(skipped?: Set<FieldNode>): Plan {
    const plan = outcomePlan(this.list, skipped)
    const items = this.#items
    return {
      changes: plan?.changes ?? NO_CHANGES,
      claim: (claim) => plan?.claim?.(claim),
      write: (transaction) => plan && this.write(transaction, this.list, plan.write(transaction), items),
    }
  }

  members(): Iterable<FieldNode> {
    return [this.list]
  }

  built(): Iterable<FieldNode> {
    return [this.list]
  }

  /** Paths start at the row: `'3.name'`. */
  member(name: string): FieldNode | undefined {
    return this.list.inner.member(name)
  }

  get target(): object | null {
    track(this.changed)
    return this.#items
  }

  get view(): object {
    return this.list.inner.view
  }

  /** Making the view takes a pass over all rows, which no row's own rule should cost. */
  override get ruleDraft(): object {
    return this.context.type!.prototype as object
  }

  /** A row that nobody edited is not validated, so a message on one of its cells is the list's too. */
  override overlooks(node: FieldNode): boolean {
    return node.parent === this.list.inner
      ? !this.list.inner.rowOf(node).modified
      : this.overlooks(node.owner!)
  }

  read(): unknown {
    return this.#items
  }

  /** The array is written in place, since there is no property to put another one in. */
  override write(_transaction: unknown, _node: unknown, value: unknown, items = this.#items): void {
    if (value !== items) throw new BindError('The array is frozen, and so are its items. Pass a copy of it.')
  }

  accessTo(): Access {
    return this.#items ? 'write' : 'read'
  }

  rulesFor(): undefined {
    return undefined
  }
}
