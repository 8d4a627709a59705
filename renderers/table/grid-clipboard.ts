import { onBeforeUnmount, onMounted, type Ref } from 'vue'
import type { TableContext } from './context.js'

const EVENTS = ['copy', 'cut', 'paste'] as const

/** Copy, cut and paste while a cell has focus. An editor keeps its own. */
export function useClipboard(grid: Ref<HTMLElement | undefined>, { commands }: TableContext): void {
  function listener(event: ClipboardEvent) {
    const { activeElement } = grid.value!.getRootNode() as Document
    const { clipboardData, type } = event
    if (!clipboardData || !grid.value!.contains(activeElement) || !activeElement!.matches('[data-column]'))
      return
    event.preventDefault()
    if (type === 'paste') return commands.paste(clipboardData.getData('text/plain'))
    // An empty cell is copied as an empty line, since no text at all pastes nothing.
    clipboardData.setData('text/plain', commands.copy() || '\r\n')
    if (type === 'cut') commands.clear()
  }
  // On the document, since with no text selected a browser may send these to the body.
  onMounted(() => EVENTS.forEach((type) => document.addEventListener(type, listener)))
  onBeforeUnmount(() => EVENTS.forEach((type) => document.removeEventListener(type, listener)))
}
