import { getCurrentInstance, onMounted } from 'vue'

let checked = false

/** Warns once if the component is laid out without the stylesheet. Callers check `NODE_ENV`, so that a build drops it. */
export function useStylesheetCheck(): void {
  if (checked) return
  const instance = getCurrentInstance()!

  function check() {
    const element: unknown = instance.vnode.el
    // It has no width while it is hidden, or where nothing does layout.
    if (checked || !(element instanceof Element) || !element.getBoundingClientRect().width) return
    checked = true
    if (!getComputedStyle(element).getPropertyValue('--_fw-size'))
      console.warn(
        "[fieldwright] The stylesheet is missing. Add to your entry file: import 'fieldwright/style.css'",
      )
  }

  onMounted(() => {
    if (typeof window === 'undefined') return
    // A linked stylesheet may still be on its way.
    if (document.readyState === 'complete') check()
    else window.addEventListener('load', check, { once: true })
  })
}
