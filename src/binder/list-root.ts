import { isReadonly } from 'vue'
import type { Class } from '../../decorators/options.js'
import { fieldClasses } from '../fields/nested/field-builder-custom-field.js'
import { FieldContainer, type Access } from '../fields/group/field-container.js'
import type { AbstractField } from '../fields/abstract-field.js'
import { ListField } from '../fields/list/list-field.js'
import type { ListPlan } from '../fields/list/list-plan.js'
import { BindError } from '../errors.js'
import { track, trigger } from '../reactivity.js'
import type { AbstractFieldBuilder } from '../scan/abstract-field-builder.js'
import { FieldBuilderContext } from '../scan/field-builder-context.js'
import type { Changes } from './binder.js'
import type { Rebase } from './rebase.js'
import type { Plan } from './transaction.js'

/** What a commit of a list binder would do. */
export interface ListChanges<T> {
  /** Detached copies that hold the new rows' drafts. */
  readonly added: readonly T[]
  /** Each edited item as it was loaded, with its changed properties. */
  readonly changed: readonly { readonly item: T; readonly changes: Changes<T> }[]
  /** The items whose rows were removed. */
  readonly removed: readonly T[]
}

const NO_CHANGES: ListChanges<never> = Object.freeze({ added: [], changed: [], removed: [] })

class RootList<T> extends ListField<T> {
  override get checksEditedRowsOnly(): boolean {
    return true
  }

  // Its array is also the root's, which is no cycle.
  override get fault(): undefined {
    return undefined
  }

  // It is no property, so it has no rules. The binder's validators judge the whole.
  protected override examineValue(): void {}

  protected override describeChanges({ edits }: ListPlan): ListChanges<unknown> {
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
export abstract class ListRoot<T extends object> extends FieldContainer {
  /** @internal */
  readonly list: ListField<T>
  #items: T[] | null = null

  /** @internal */
  constructor(
    /** The class of the items. */
    readonly type: Class<T>,
    /** @internal */ readonly builder: AbstractFieldBuilder,
    options: object,
  ) {
    super(fieldClasses)
    const info = { owner: type, name: '', widget: 'List', options: { ...options, label: '' }, type }
    this.list = new RootList<T>(new FieldBuilderContext(builder, info, type))
    this.list.adopt(info.options, 'List')
    this.list.attach(this, '')
  }

  /** @internal */
  load(items: T[] | null, rebase?: Rebase): void {
    if (items !== null && !Array.isArray(items)) {
      throw new BindError(`A list binder of ${this.type.name} needs an array, but got ${String(items)}.`)
    }
    if (items !== this.#items) {
      this.#items = items
      trigger(this.changed)
    }
    if (rebase) this.list.rebase(rebase)
    else this.list.load()
  }

  /** @internal */
  plan(skipped?: Set<AbstractField>): Plan {
    const plan = this.list.plan(skipped)
    const items = this.#items
    return {
      changes: plan?.changes ?? NO_CHANGES,
      claim: (claims) => plan?.claim?.(claims),
      write: (transaction) => plan && this.write(transaction, this.list, plan.write(transaction), items),
    }
  }

  /** @internal */
  members(): Iterable<AbstractField> {
    return [this.list]
  }

  /** @internal */
  built(): Iterable<AbstractField> {
    return [this.list]
  }

  /** @internal Paths start at the row: `'3.name'`. */
  member(name: string): AbstractField | undefined {
    return this.list.inner.member(name)
  }

  /** @internal */
  get target(): T[] | null {
    track(this.changed)
    return this.#items
  }

  /** @internal */
  get view(): object {
    return this.list.inner.view
  }

  /** @internal Making the view takes a pass over all rows, which no row's own rule should cost. */
  override get ruleDraft(): object {
    return this.type.prototype as object
  }

  /** @internal A row that nobody edited is not validated, so a message on one of its cells is the list's too. */
  protected override validates(field: AbstractField): boolean {
    let whole = field
    while (whole.parent !== this.list.inner) whole = whole.parent!.owner!
    return this.list.inner.rowOf(whole).modified
  }

  /** @internal */
  read(): unknown {
    return this.#items
  }

  /** @internal The array is written in place, since there is no property to put another one in. */
  write(_transaction: unknown, _field: unknown, value: unknown, items = this.#items): void {
    if (value !== items) throw new BindError('The array is frozen, and so are its items. Pass a copy of it.')
  }

  /** @internal */
  accessTo(): Access {
    return this.#items && !isReadonly(this.#items) ? 'write' : 'read'
  }

  /** @internal */
  rulesFor(): undefined {
    return undefined
  }
}
