import { deferred } from '../deferred.js'

export const file = (name, type = '', content = 'x') => new File([content], name, { type, lastModified: 1 })

/** Lets promises and the listeners behind them run. */
export const flush = () => new Promise((resolve) => setTimeout(resolve))

/** An `upload` whose calls a test answers when it chooses. */
export function uploader() {
  const calls = []
  function upload(file, context) {
    const { promise, resolve, reject } = deferred()
    calls.push({
      name: file.name,
      ...context,
      finish: (value = `/files/${file.name}`) => (resolve(value), flush()),
      fail: (message) => (reject(new Error(message)), flush()),
    })
    return promise as Promise<string>
  }
  return { upload, calls }
}
