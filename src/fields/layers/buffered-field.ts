import { writeField, writeThrough } from '../../binder/write-through.js'
import { BindError, InvalidValueError } from '../../errors.js'
import { batch, observe, trigger } from '../../reactivity.js'
import { checkArgument } from '../../check-argument.js'
import { errorsAtOnce } from '../../rules/validation.js'
import { edit, rememberInner, type EditKind } from '../edit.js'
import type { FieldSettings } from './field-node.js'
import { inspect, Inspection } from '../inspection.js'
import { SourcedField } from './sourced-field.js'
import { forEachBuilt } from '../walk.js'

/** When a field's draft and its source meet: commit, discard, read-through and write-through. */
export abstract class BufferedField<V> extends SourcedField<V> {
  /** @internal Announces a new draft. */
  protected abstract changed(): void

  /** Whether an unmodified field follows its source. Turning it on reads, and may throw a `SourceError`. */
  get readThrough(): boolean {
    return (
      this.options.readThrough ??
      (!!this.parent && (!this.parent.buffered || !!this.parent.owner?.readThrough))
    )
  }

  set readThrough(readThrough: boolean) {
    batch(() => {
      this.self.follow()
      this.configure({ readThrough })
      this.self.follow()
      if (readThrough && !this.self.modified && this.sourceError) throw this.sourceError
    })
  }

  /**
   * Whether each valid edit is written at once. An invalid one stays in the field.
   * Turning it on commits, and throws what `commit()` would.
   */
  get writeThrough(): boolean {
    if (this.parent?.owner) return this.parent.owner.writeThrough
    return this.options.writeThrough ?? this.parent?.buffered === false
  }

  set writeThrough(on: boolean) {
    batch(() => {
      this.configure({ writeThrough: on })
      if (!on || !this.self.modified || this.parent?.owner) return
      const inspection = new Inspection().alone(this.self)
      inspection.reveal()
      inspection.throwIfInvalid()
      if (inspection.waits.length) writeThrough(this.self)
      else writeField(this.self)
    })
  }

  /** True when neither reading nor writing goes through, which is the default. Setting it sets both. */
  get buffered(): boolean {
    return !this.readThrough && !this.writeThrough
  }

  set buffered(buffered: boolean) {
    batch(() => {
      // First, so that both modes are set even if reading throws.
      this.configure({ writeThrough: !buffered })
      this.readThrough = !buffered
      this.writeThrough = !buffered
    })
  }

  override configure(options: FieldSettings): void {
    if (options.writeThrough) this.context.writesThrough = true
    super.configure(options)
  }

  /**
   * Validates the draft and writes it to the source, or to the binder's item. Inside a nested object it stays in
   * that object's draft, and on a `@DialogForm` field this is the dialog's OK.
   * Rejects with an `InvalidValueError` or a `SourceError`, and keeps the edit.
   */
  async commit(): Promise<void> {
    const { self, parent } = this
    if (self.dialog?.isOpen) (await self.dialog.trySubmit()).throwIfInvalid()
    if (self.dialog && parent) return
    batch(() => forEachBuilt(self, (field) => field.setExternalErrors()))
    await inspect(
      (inspection) => inspection.alone(self),
      (inspection) => {
        inspection.reveal()
        inspection.throwIfInvalid()
        if (!parent?.owner) writeField(self)
      },
    )
  }

  /**
   * Drops the draft and reads the source again. While the field's dialog is open, this is its Cancel.
   * Throws a `SourceError` if the source does.
   */
  discard(): void {
    const { self } = this
    let error: unknown
    const reload = () => {
      rememberInner(self)
      self.load()
      error = this.sourceError
    }
    batch(() => {
      if (self.dialog?.isOpen) return self.dialog.cancel()
      if (self.modified) edit(self, reload, 'revert')
      else reload()
      forEachBuilt(self, (field) => field.untouch())
      if (error) throw this.failSource(error, true)
    })
  }

  /** Calls `listener` once for each change of `value`, whatever caused it. Returns a function that stops it. */
  onValueChange(listener: (value: V, previous: V) => void): () => void {
    checkArgument(typeof listener === 'function', 'onValueChange', 'a function', listener)
    return this.observeValue(listener)
  }

  /** Calls `listener` once for each change of `readOnly`. Returns a function that stops it. */
  onReadOnlyChange(listener: (readOnly: boolean) => void): () => void {
    checkArgument(typeof listener === 'function', 'onReadOnlyChange', 'a function', listener)
    return observe(
      () => this.readOnly,
      Object.is,
      (readOnly) => listener(readOnly),
    )
  }

  /** @internal */
  protected observeValue(listener: (value: V, previous: V) => void): () => void {
    const { self } = this
    return observe(
      () => self.value as V,
      (a, b) => self.same(a, b),
      listener,
    )
  }

  /** @internal An edit by the user, or by their code. */
  protected change(action: () => void, kind?: EditKind): void {
    const { self } = this
    // One that an earlier edit settled must not come back with this one.
    if (this.allConflicts.length)
      batch(() => this.setConflicts(this.allConflicts.filter((it) => it.dormant || it.stands)))
    this.spared = false
    const tryAction = () => {
      const before = self.capture()
      action()
      trigger(this.state)
      const errors = errorsAtOnce(this, (findings) => this.examine(findings))
      if (!errors.length) return
      self.restore(before)
      this.changed()
      throw new InvalidValueError(errors.map((message) => ({ path: this.path, message })))
    }
    batch(() => {
      if (this.readOnly)
        throw new BindError(`"${this.path || this.label}" is read-only, so its value cannot be set.`)
      // Typing what a source held earlier is an edit, even if nobody has read the field since it moved on.
      self.follow()
      edit(self, this.invalidAllowed ? action : tryAction, kind)
    })
  }

  /** @internal Gives up its own modes for its binder's. */
  followBuffering(): void {
    this.self.follow()
    const { readThrough, writeThrough } = this.options
    if ((readThrough ?? writeThrough) !== undefined)
      this.configure({ readThrough: undefined, writeThrough: undefined })
  }
}
