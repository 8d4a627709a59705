import { effectScope } from 'vue'
import type { ValidationStatus } from '../../../decorators/binding.js'
import { batch, observe, track, trigger } from '../../reactivity.js'
import { NONE } from '../../rules/validation.js'
import { sameValue } from '../../values.js'
import { ValidatedField } from './validated-field.js'

/** What the person at the form has done with a field, and so which of its messages they see. */
export abstract class ShownField<V> extends ValidatedField<V> {
  #touched = false
  #revealed = false
  #stopStatus?: () => void

  /** Whether the field has lost focus, or has failed a commit, since it was loaded. */
  get touched(): boolean {
    track(this.display)
    return this.#touched
  }

  /** False keeps the field's messages off the screen. They still block a commit. */
  get validationVisible(): boolean {
    return this.options.validationVisible !== false
  }

  set validationVisible(validationVisible: boolean) {
    this.configure({ validationVisible })
  }

  /** The errors to show now: by default, none before the first blur or commit. */
  get shownErrors(): readonly string[] {
    const urgent = this.urgentErrors
    return this.#showsMessages ? this.errors : urgent
  }

  /** The warnings to show now. */
  get shownWarnings(): readonly string[] {
    track(this.display)
    return this.#showsMessages ? this.warnings : NONE
  }

  /** Whether the person has got far enough with the field to be told about it. @internal */
  get revealed(): boolean {
    track(this.display)
    return this.#revealed
  }

  /** Tells the field that it lost focus. */
  blur(): void {
    batch(() => {
      this.self.history.endRun()
      this.#touched = true
      // Passing through an empty, optional field is no reason for an error the moment that it becomes required.
      if (this.context.options.showErrors !== 'commit')
        this.#revealed = !this.empty || this.errors.length + this.warnings.length > 0
      trigger(this.display)
      this.#watchStatus()
    })
  }

  /** Moves focus to the field's input, opening the dialogs and sections around it. */
  focus(): void {
    this.focusOutside()
  }

  /** @internal The same, but a field with a dialog of its own leaves that shut. */
  focusOutside(): void {
    batch(() => {
      this.self.uncover()
      this.context.focusTarget = this.self
      trigger(this.display)
    })
  }

  /** @internal Whether `focus()` is waiting for the input to be on screen. */
  get wantsFocus(): boolean {
    track(this.display)
    return this.context.focusTarget === this.self
  }

  /** @internal */
  reveal(): void {
    this.#touched = this.#revealed = true
    trigger(this.display)
    this.#watchStatus()
  }

  /** @internal */
  untouch(): void {
    if (!this.#touched && !this.#revealed) return
    this.#touched = this.#revealed = false
    trigger(this.display)
  }

  /** @internal */
  protected revealAfterEdit(): void {
    this.#watchStatus()
    if (this.#revealed) return
    const { attempted, options } = this.context
    if (!attempted && options.showErrors !== 'input' && (!this.#touched || options.showErrors === 'commit'))
      return
    this.#revealed = true
    trigger(this.display)
  }

  /** @internal */
  protected stopStatus(): void {
    this.#stopStatus?.()
    this.#stopStatus = undefined
  }

  get #showsMessages(): boolean {
    return (
      this.#revealed &&
      this.validationVisible &&
      !this.binding?.validationStatusHandler &&
      this.info?.nullifyCheckbox?.displayErrorMessages !== false
    )
  }

  #watchStatus(): void {
    const { binding } = this
    if (!binding?.validationStatusHandler || this.#stopStatus) return
    const read = (): ValidationStatus => {
      const { path, errors, warnings } = this
      return { path, valid: !errors.length, errors, warnings }
    }
    const tell = (status: ValidationStatus) => binding.validationStatusHandler!(status)
    this.#stopStatus = effectScope(true).run(() => observe(read, sameValue, tell))
    try {
      tell(read())
    } catch (error) {
      // As for any listener: its fault must not break off the edit.
      console.error(error)
    }
  }
}
