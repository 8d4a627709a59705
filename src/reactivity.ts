import {
  computed,
  effectScope,
  getCurrentScope,
  ReactiveEffect,
  shallowRef,
  triggerRef,
  type ComputedRef,
  type ShallowRef,
} from 'vue'
import { sameValue } from './values.js'

/** Stands for several plain properties, so that a field costs two refs however much it holds. */
export type Signal = ShallowRef<undefined>

export const signal = (): Signal => shallowRef()
export const track = (source: Signal): undefined => source.value
export const trigger: (source: Signal) => void = triggerRef

/** A `computed` that keeps its identity while its content stays the same, so that its readers do not re-run. */
export const steady = <T>(read: () => T): ComputedRef<T> =>
  computed((previous) => {
    const next = read()
    return sameValue(previous, next) ? previous! : next
  })

/** Runs `read` and calls `onChange` whenever what it read may have changed. It outlives the current component. */
export function probe<T>(read: () => T, onChange?: () => void): ReactiveEffect<T> {
  const effect = getCurrentScope()
    ? effectScope(true).run(() => new ReactiveEffect(read))!
    : new ReactiveEffect(read)
  effect.scheduler = onChange ?? ignore
  return effect
}

function ignore(): void {}

/** Keeps an action's reads from its caller: a `watchEffect` that loads an item must not re-run on each edit. */
export function untracked<T>(action: () => T): T {
  const effect = probe(action)
  try {
    return effect.run()
  } finally {
    effect.stop()
  }
}

// Both are empty again before any other code gets to run, so nothing passes between forms.
let depth = 0
const jobs = new Set<() => void>()

/** Runs an action as one change: listeners hear of it once, after it is complete. */
export function batch<T>(action: () => T): T {
  if (depth++) {
    try {
      return action()
    } finally {
      depth--
    }
  }
  return untracked(() => {
    try {
      return action()
    } finally {
      depth--
      for (const job of jobs) if (jobs.delete(job)) job()
    }
  })
}

/** Calls a listener. The change is complete, and a listener's fault must not undo it or silence the others. */
export function tell(listener: () => void): void {
  try {
    listener()
  } catch (error) {
    console.error(error)
  }
}

/** Calls `listener` after each change to what `read` returns. Like `watch`, it ends with the current scope. */
export function observe<T>(
  read: () => T,
  same: (a: T, b: T) => boolean,
  listener: (value: T, previous: T) => void,
): () => void {
  const effect = new ReactiveEffect(read)
  let last = effect.run()
  const job = () => {
    const previous = last
    last = effect.run()
    if (same(last, previous)) return
    tell(() => listener(last, previous))
  }
  effect.scheduler = () => batch(() => jobs.add(job))
  return () => {
    effect.stop()
    jobs.delete(job)
  }
}
