import {
  getCurrentInstance,
  onActivated,
  onDeactivated,
  onMounted,
  onScopeDispose,
  toValue,
  watch,
  type MaybeRefOrGetter,
} from 'vue'
import { formOf, isFormPart, type FormState } from '../../src/access/form.js'
import { BindError } from '../../src/errors.js'
import { FormTexts, providedOptions } from '../../src/messages/form-texts.js'

/** What the guard reads of a vue-router route. */
interface GuardedRoute {
  readonly path: string
  readonly fullPath: string
  readonly redirectedFrom?: object
}

interface Router {
  beforeEach(guard: (to: GuardedRoute, from: GuardedRoute) => Promise<boolean>): () => void
}

/** Options of `useUnsavedGuard`. */
export interface UnsavedGuardOptions {
  /** Asks whether to leave, and answers true if so. Defaults to `window.confirm`. Closing the tab never uses it. */
  confirm?(message: string): boolean | PromiseLike<boolean>
  /** Whether a navigation would lose the edits. By default, one to another path does. */
  leaves?(to: GuardedRoute, from: GuardedRoute): boolean
}

type Guarded = { readonly modified: boolean } | boolean | null | undefined

const contextOf = (guarded: Guarded): FormState | undefined =>
  isFormPart(guarded) ? formOf(guarded) : undefined

function isUnsaved(guarded: Guarded): boolean {
  if (!guarded || guarded === true) return !!guarded
  return guarded.modified || !!contextOf(guarded)?.openDialogs.some((dialog) => dialog.modified)
}

/**
 * While there are unsaved edits, asks before the tab closes, and before the app's vue-router goes to another path.
 * It takes a binder, anything else with `modified`, or a getter of one of those or of a boolean.
 *
 * @example
 * useUnsavedGuard(binder)
 */
export function useUnsavedGuard(source: MaybeRefOrGetter<Guarded>, options: UnsavedGuardOptions = {}): void {
  const instance = getCurrentInstance()
  if (!instance) throw new BindError("Call useUnsavedGuard in a component's setup, so that it ends with it.")
  const { $router: router } = instance.appContext.config.globalProperties as { $router?: Router }
  const { confirm = (message) => window.confirm(message), leaves = (to, from) => to.path !== from.path } =
    options
  const fallback = new FormTexts()
  fallback.options = providedOptions() ?? {}
  const unsaved = () => isUnsaved(toValue(source))
  let active = true
  let allowed: object | undefined
  let question: Promise<boolean> | undefined

  async function ask(): Promise<boolean> {
    return !!(await confirm((contextOf(toValue(source)) ?? fallback).text('leaveUnsaved')))
  }

  async function mayLeave(to: GuardedRoute, from: GuardedRoute): Promise<boolean> {
    // A later guard's redirect runs this one again, for what is to the person the same navigation.
    const navigation = to.redirectedFrom ?? to
    if (!active || navigation === allowed || !unsaved() || !leaves(to, from)) return true
    const answer = await (question ??= ask().finally(() => (question = undefined)))
    if (answer) allowed = navigation
    return answer
  }

  // Under KeepAlive the edits outlive the route, though not the tab.
  onActivated(() => (active = true))
  onDeactivated(() => (active = false))
  // A server never gets here.
  onMounted(() => {
    if (router) onScopeDispose(router.beforeEach(mayLeave))
    // Only while it is needed, since some browsers keep a page that listens out of their back/forward cache.
    watch(
      unsaved,
      (on, _, onCleanup) => {
        if (!on) return
        const hold = (event: Event) => event.preventDefault()
        addEventListener('beforeunload', hold)
        onCleanup(() => removeEventListener('beforeunload', hold))
      },
      // At once, for code that saves and then sets `location`.
      { immediate: true, flush: 'sync' },
    )
  })
}
