import { describePicture, NOT_A_PICTURE } from './pictures.js'

/** By address, the `blob:` URL that holds the picture. */
const kept = new Map<string | null, string>()

/** No server answers a kept picture's address, so its thumbnail and its link are pointed at the copy in memory. */
function redirect(event: Event) {
  const failed = event.type === 'error'
  const attribute = failed ? 'src' : 'href'
  const element = event.target instanceof Element && event.target.closest(`[${attribute}]`)
  const copy = element && kept.get(element.getAttribute(attribute))
  if (!copy) return
  element.setAttribute(attribute, copy)
  if (failed) event.stopPropagation()
}

/** Stands in for the server's picture route, until the page is closed. */
export async function keepInMemory(file: File): Promise<string> {
  const picture = describePicture(new Uint8Array(await file.slice(0, 16).arrayBuffer()), file.name)
  if (!picture) throw new Error(NOT_A_PICTURE)
  kept.set(picture.address, URL.createObjectURL(new Blob([file], { type: picture.type })))
  for (const type of ['error', 'click', 'auxclick']) addEventListener(type, redirect, { capture: true })
  return picture.address
}
