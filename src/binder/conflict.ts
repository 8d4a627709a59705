import { BindError } from '../errors.js'
import type { AbstractField } from '../fields/abstract-field.js'
import { inRemovedRow } from '../fields/walk.js'
import { batch } from '../reactivity.js'
import { writeThrough } from './write-through.js'

/** For a conflict that is not simply a field's draft against its newer value. */
export interface Sides {
  mine?(): string
  theirs?(): string
  /** Whether there is still anything to decide. */
  stands?(): boolean
  /** Takes their side. */
  yield?(): void
  /** Tells several conflicts of one field apart. */
  about?: object
}

/** Something that the draft and a newer copy both changed, differently. It blocks a commit until it is resolved. */
export class Conflict {
  /** @internal */
  constructor(
    /** The field that shows it. */
    readonly field: AbstractField,
    private readonly sides: Sides = {},
  ) {}

  /** The path of its field. */
  get path(): string {
    return this.field.path
  }

  /** The draft, as text. */
  get mine(): string {
    return this.sides.mine?.() ?? this.field.displayText
  }

  /** The newer value, as text. */
  get theirs(): string {
    return this.sides.theirs?.() ?? this.field.loadedText
  }

  /** Keeps the draft, or takes the newer value. */
  resolve(choice: 'mine' | 'theirs'): void {
    if (choice !== 'mine' && choice !== 'theirs')
      throw new BindError(`Resolve with 'mine' or 'theirs', not ${String(choice)}.`)
    const { field, sides } = this
    batch(() => {
      if (!field.conflicts.includes(this)) return
      field.setConflicts(field.allConflicts.filter((other) => other !== this))
      if (choice === 'mine') return writeThrough(field)
      if (sides.yield) return sides.yield()
      field.dialog?.cancel()
      field.discard()
    })
  }

  /** @internal An edit that a commit leaves out overwrites nothing, until it is back. */
  get dormant(): boolean {
    const { field } = this
    return !(field.visible || field.clearing) || !field.inDraft || inRemovedRow(field)
  }

  /** @internal */
  get stands(): boolean {
    const { field } = this
    return !this.dormant && (this.sides.stands?.() ?? (field.follow(), field.differs()))
  }

  /** @internal */
  raise(): void {
    const { field, sides } = this
    field.setConflicts([...field.allConflicts.filter((other) => other.sides.about !== sides.about), this])
  }
}
