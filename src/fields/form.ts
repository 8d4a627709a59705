import { shallowReactive, type ReactiveEffect } from 'vue'
import { FormTexts } from '../messages/form-texts.js'
import { History, type Step } from './history.js'

/** What all the fields of one form share. */
export class Form<Node, Dialog> extends FormTexts {
  readonly history = new History<Node>(1000)
  /** The fields that an edit clears by disabling them: those being watched, and those to look at again. */
  readonly resets = {
    watched: new Map<Node, { effect: ReactiveEffect<boolean>; enabled: boolean }>(),
    stale: new Set<Node>(),
  }
  /** Outermost first. */
  readonly openDialogs: Dialog[] = shallowReactive([])
  readonly conflicted = shallowReactive(new Set<Node>())
  /** Counts edits and loads, so that a commit can tell what came after it began. */
  clock = 0
  /** The clock at the last edit that came from code, and not from an input. */
  setAt = 0
  /** The edit in progress. */
  step?: Step<Node>
  /** The public field that is to get focus as soon as it is on screen. */
  focusTarget?: object
  /** Whether a commit was tried since the last load. */
  attempted = false
  /** Spares a commit the search for a server's or a source's messages, until there has been one. */
  hadExternalErrors = false
  /** Spares buffered forms the search for fields to write after each edit. */
  writesThrough = false
}
