import type { UploadContext } from 'fieldwright/model'

// The server imports this too, so it uses nothing of the browser until a picture is uploaded.

export const MAX_PICTURE_SIZE = 2_000_000

/** Each format with the bytes that its files start with. SVG is left out, because it can hold scripts. */
const FORMATS = [
  { type: 'image/png', extension: 'png', start: /^89504e470d0a1a0a0000000d49484452/ },
  { type: 'image/jpeg', extension: 'jpg', start: /^ffd8ff/ },
  { type: 'image/gif', extension: 'gif', start: /^474946383[79]61/ },
  { type: 'image/webp', extension: 'webp', start: /^52494646.{8}57454250/ },
]

export const PICTURE_TYPES = FORMATS.map(({ type }) => type)
export const PICTURE_ADDRESS = /^\/api\/pictures\/[\da-f-]{36}\/[\w-]{1,60}\.(png|jpg|gif|webp)$/
export const NOT_A_PICTURE = 'It is not a PNG, JPEG, GIF or WebP picture.'

/** A new address for a picture, and its type by its bytes, whatever its name says. Undefined if it is no picture. */
export function describePicture(bytes: Uint8Array, name: string) {
  const start = Array.from(bytes.subarray(0, 16), (byte) => byte.toString(16).padStart(2, '0')).join('')
  const format = FORMATS.find((each) => each.start.test(start))
  const words = name
    .replace(/\.\w*$/, '')
    .replaceAll('ß', 'ss')
    .normalize('NFD')
    .replace(/\p{Mark}/gu, '')
    .match(/\w+/g)
  const slug = words?.join('-').slice(0, 60) ?? 'picture'
  return (
    format && {
      type: format.type,
      address: `/api/pictures/${crypto.randomUUID()}/${slug}.${format.extension}`,
    }
  )
}

/** With XMLHttpRequest, because `fetch` does not tell how much it has sent. */
function sendToServer(file: File, { signal, onProgress }: UploadContext): Promise<string> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest()
    request.open('POST', `/api/pictures?${new URLSearchParams({ name: file.name })}`)
    request.responseType = 'json'
    request.upload.onprogress = onProgress
    request.onload = () =>
      request.status === 201
        ? resolve(request.response.url)
        : reject(new Error(request.response?.message ?? `The server answered ${request.status}.`))
    request.onerror = () => reject(new Error('The server could not be reached.'))
    request.onabort = () => reject(signal.reason)
    signal.addEventListener('abort', () => request.abort())
    request.send(file)
  })
}

/** Where pictures go. Without a server, `sources.ts` puts another `send` here. */
export const pictureStore = { send: sendToServer }
