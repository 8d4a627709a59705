import { watch, type ShallowRef } from 'vue'

const GAP = 4
const TALLEST = 288

function place(popup: HTMLElement, anchor: Element): void {
  const { top, bottom, left, width } = anchor.getBoundingClientRect()
  const height = document.documentElement.clientHeight
  const below = height - bottom
  const up = below < TALLEST && top > below
  Object.assign(popup.style, {
    left: `${left}px`,
    width: `${width}px`,
    top: up ? 'auto' : `${bottom + GAP}px`,
    bottom: up ? `${height - top + GAP}px` : 'auto',
    maxHeight: `${Math.min(TALLEST, (up ? top : below) - GAP * 3)}px`,
  })
}

/**
 * Shows a `popover` element against the box around it while it is mounted. In the top layer no dialog or table
 * clips it, and as a descendant of a modal dialog it is not inert, as one moved to the body would be.
 */
export function usePopup(popup: ShallowRef<HTMLElement | undefined>): void {
  watch(
    popup,
    (element, _, onCleanup) => {
      if (!element) return
      const anchor = element.closest('.fw-box') ?? element.parentElement!
      const follow = () => place(element, anchor)
      const listening = new AbortController()
      const sizes = new ResizeObserver(follow)
      follow()
      element.showPopover()
      sizes.observe(anchor)
      for (const type of ['scroll', 'resize'])
        addEventListener(type, follow, { capture: true, passive: true, signal: listening.signal })
      onCleanup(() => {
        listening.abort()
        sizes.disconnect()
      })
    },
    { flush: 'post' },
  )
}
