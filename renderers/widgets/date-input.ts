import { h, type VNode } from 'vue'
import { stateOf } from '../../src/access/field.js'
import type { Field } from '../../src/fields/field.js'
import { leave } from '../form/focus.js'
import { frame, inputAttrs } from '../form/frame.js'
import { BUILT_IN_WIDGETS } from './built-in.js'
import { offer, type Draw } from './draw.js'

/** By the input's type, the key of the message for one that is half filled in. */
const PROBLEMS: Readonly<Record<string, string>> = {
  date: 'dateIncomplete',
  time: 'timeIncomplete',
  'datetime-local': 'dateTimeIncomplete',
}

// Half a date reads as '' and so does no date, so the input must be told when the field drops it.
const revisions = new WeakMap<object, number>()
const incomplete = new WeakSet<object>()

export const isDateInput = ({ type }: HTMLInputElement): boolean => type in PROBLEMS

function overwrite(field: Field, input: HTMLInputElement): void {
  incomplete.delete(input)
  if (input.validity.badInput || input.value !== field.text) input.value = field.text
}

/** Hands the field what the input holds, be it half a date. */
export function reportDate(field: Field, input: HTMLInputElement): void {
  if (revisions.get(input) !== stateOf(field).revision) return
  const { badInput } = input.validity
  if (badInput === incomplete.has(input) && (badInput || input.value === field.text)) return
  incomplete[badInput ? 'add' : 'delete'](input)
  offer(
    field,
    () =>
      badInput
        ? stateOf(field).enter({ text: '', problem: { key: PROBLEMS[input.type]! } }, 'typing')
        : field.setText(input.value),
    () => overwrite(field, input),
  )
}

/** After each render: shows a draft that did not come from the input. */
export function syncDate(field: Field, input: HTMLInputElement, revision = stateOf(field).revision): void {
  if (revisions.get(input) !== revision) overwrite(field, input)
  revisions.set(input, revision)
}

/** A native date or time input. */
export const dateInput: Draw = (field, id) => {
  const { revision } = stateOf(field)
  const onEvent = ({ target }: Event) => reportDate(field, target as HTMLInputElement)
  const sync = ({ el }: VNode) => syncDate(field, el as HTMLInputElement, revision)
  const attrs = {
    ...inputAttrs(field, id, BUILT_IN_WIDGETS.get(field.widget)!.box!(field)),
    value: field.text,
    onInput: onEvent,
    onChange: onEvent,
    // Going between no date and half a date fires no `input`.
    onKeyup: onEvent,
    onKeydown: (event: KeyboardEvent) => void (event.key === 'Enter' && onEvent(event)),
    onBlur(event: FocusEvent) {
      onEvent(event)
      leave(field, event)
    },
    onVnodeMounted: sync,
    onVnodeUpdated: sync,
  }
  return frame(field, id, attrs, h('input', { ...attrs, class: ['fw-input', field.options.attrs?.class] }))
}
