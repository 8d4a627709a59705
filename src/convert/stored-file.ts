/** How to show a value that stands for a file which is stored elsewhere. */
export interface StoredFile {
  readonly name: string
  /** The value, if it is safe to link to. */
  readonly href?: string
  /** Whether `href` is worth trying as a thumbnail. */
  readonly image: boolean
}

const IMAGE = /^image\/|\.(a?png|avif|bmp|gif|ico|jpe?g|jfif|svg|webp)$/i
/** A `data:` address may be megabytes long. */
const LONGEST_NAME = 200

/** The parser decides, since a browser overlooks case, tabs and leading spaces in a scheme. */
function webAddress(value: string): URL | undefined {
  try {
    const url = new URL(value, 'https://relative.invalid/')
    return value.trim() && /^https?:$/.test(url.protocol) ? url : undefined
  } catch {
    return undefined
  }
}

function lastSegment({ pathname }: URL): string {
  const segment = pathname.split('/').findLast(Boolean) ?? ''
  try {
    return decodeURIComponent(segment)
  } catch {
    return segment
  }
}

const onlyImages = (accept = '') => !!accept.match(/[^\s,]+/g)?.every((pattern) => IMAGE.test(pattern))

/** Only http, https and relative addresses get an `href`. `source` is the file that was uploaded, if it is known. */
export function storedFile(value: string, accept?: string, source?: File): StoredFile {
  const url = webAddress(value)
  const name = source?.name || (url && lastSegment(url)) || value
  return {
    name: name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name,
    href: url && value,
    image: !!url && (IMAGE.test(url.pathname) || IMAGE.test(source?.type ?? '') || onlyImages(accept)),
  }
}
