import { getCurrentInstance, ssrContextKey, useId } from 'vue'

let count = 0

/** Whether the current component is making new elements, as opposed to HTML on a server or updates to elements. */
export function isCreatingElements(): boolean {
  const { vnode, isMounted, appContext } = getCurrentInstance()!
  return !isMounted && !vnode.el && !(ssrContextKey in appContext.provides)
}

/** `useId` agrees between server and client, but repeats across two apps on one page, so it serves only there. */
export const useUniqueId = (): string => (isCreatingElements() ? `fw${count++}` : useId())
