import { writeThrough } from '../binder/write-through.js'
import type { Step } from '../binder/history.js'
import { batch } from '../reactivity.js'
import type { AbstractField } from './abstract-field.js'

/**
 * `'typing'` joins the step before it. `'revert'` is a field's own discard, which like a load clears no other field.
 * `'outcome'` is the late result of an earlier edit, such as an upload's value, and no step of its own.
 */
export type EditKind = 'typing' | 'revert' | 'outcome'

/**
 * Every change to a draft passes through here. With all that follows from it, it makes one step to undo and one
 * event for each listener.
 */
export function edit(field: AbstractField, change: () => void, kind?: EditKind): void {
  const { context } = field
  const apply = (step: Step) => {
    if (!step.has(field)) step.set(field, field.capture())
    change()
    field.noteEdit()
  }
  if (context.step) return apply(context.step)
  batch(() => {
    context.resets.settle(false)
    const step: Step = (context.step = new Map())
    try {
      apply(step)
      context.resets.settle(kind !== 'revert')
    } finally {
      context.step = undefined
    }
    if (kind !== 'outcome') field.history.record(step, kind === 'typing' ? field : undefined)
    writeThrough(field)
  })
}

/** Adds a field's descendants to the edit in progress, before it reloads them. */
export function rememberInner(field: AbstractField): void {
  const step = field.context.step
  if (!step) return
  for (const inner of field.inner?.built() ?? []) {
    if (!step.has(inner)) step.set(inner, inner.capture())
    rememberInner(inner)
  }
}
