import { h, type VNode } from 'vue'
import type { Field } from '../../src/fields/field.js'
import { leave } from '../form/focus.js'
import { frame, inputAttrs } from '../form/frame.js'
import { offer, type Draw } from './draw.js'

// Half a date reads as '' and so does no date, so the input must be told when the field drops it.
const revisions = new WeakMap<object, number>()
const incomplete = new WeakSet<object>()

/** A native date or time input. `problem` is the key of the message for one that is half filled in. */
export function dateInput(type: string, problem: string): Draw {
  function report(field: Field, input: HTMLInputElement): void {
    const { badInput } = input.validity
    if (badInput === incomplete.has(input) && (badInput || input.value === field.text)) return
    incomplete[badInput ? 'add' : 'delete'](input)
    offer(
      field,
      () => (badInput ? field.setProblem({ key: problem }) : field.setText(input.value)),
      () => overwrite(field, input),
    )
  }

  function overwrite(field: Field, input: HTMLInputElement): void {
    incomplete.delete(input)
    if (input.validity.badInput || input.value !== field.text) input.value = field.text
  }

  return (field, id) => {
    const { revision } = field
    const current = (input: HTMLInputElement) => revisions.get(input) === field.revision
    const onEvent = ({ target }: Event) =>
      current(target as HTMLInputElement) && report(field, target as HTMLInputElement)
    const sync = ({ el }: VNode) => {
      if (revisions.get(el!) !== revision) overwrite(field, el as HTMLInputElement)
      revisions.set(el!, revision)
    }
    const attrs = {
      type,
      // Without it the year takes six digits, and typing runs on into it.
      max: type === 'time' ? undefined : type === 'date' ? '9999-12-31' : '9999-12-31T23:59',
      ...inputAttrs(field, id),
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
}
