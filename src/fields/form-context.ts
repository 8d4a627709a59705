import { shallowReactive } from 'vue'
import type { Conflict } from '../binder/conflict.js'
import { History, type Step } from '../binder/history.js'
import { FormTexts } from '../messages/form-texts.js'
import type { AbstractField } from './abstract-field.js'
import type { Dialog } from './nested/dialog.js'
import { Resets } from './resets.js'

/** What all the fields of one form share. */
export class FormContext extends FormTexts {
  readonly history = new History(1000)
  readonly resets = new Resets()
  /** Outermost first. */
  readonly openDialogs: Dialog[] = shallowReactive([])
  readonly conflicted = shallowReactive(new Set<AbstractField>())
  /** Counts edits, so that a commit can tell which came after it began. */
  clock = 0
  /** Counts the times that a section was shown, which tells the selected tab. */
  sectionClock = 0
  /** The edit in progress. */
  step?: Step
  /** The field that is to get focus as soon as it is on screen. */
  focusTarget?: AbstractField
  /** Whether a commit was tried since the last load. */
  attempted = false
  /** Spares a commit the search for a server's or a source's messages, until there has been one. */
  hadExternalErrors = false
  /** Spares buffered forms the search for fields to write after each edit. */
  writesThrough = false
  get conflicts(): Conflict[] {
    return [...this.conflicted].flatMap((field) => field.conflicts)
  }
}
