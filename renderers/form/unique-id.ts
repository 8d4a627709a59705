import { getCurrentInstance, ssrContextKey, useId } from 'vue'

let count = 0

/** `useId` agrees between server and client, but repeats across two apps on one page, so it serves only there. */
export function useUniqueId(): string {
  const { vnode, appContext } = getCurrentInstance()!
  const hydrating = !!vnode.el
  return hydrating || ssrContextKey in appContext.provides ? useId() : `fw-${count++}`
}
