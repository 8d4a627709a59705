import { shallowReactive, type ReactiveEffect } from 'vue'
import { FormTexts } from '../messages/form-texts.js'
import { History, type Step } from './history.js'
import type { Plan } from './transaction.js'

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
  /** Writes what an edit has made valid. A form has it once one of its fields writes through. */
  writeThrough?: (edited: Node) => void
  /** Throws if a commit's writes contradict each other, as only those of nested objects and lists can. */
  checkPlan?: (plan: Plan) => void
}
