import { isObject, type Bean } from '../classes.js'
import { stringifyJson } from '../json/json-text.js'

export const holdsFile = (value: unknown): boolean =>
  value instanceof Blob || (isObject(value) && Object.values(value).some(holdsFile))

/**
 * A part for each key, as an HTML form would send it: null is empty, and an array of files repeats its name. An object
 * or another array is JSON, unless it holds a file. Then its keys are parts too, named as in `lines[0][photo]`.
 */
export function formDataOf(body: Bean): FormData {
  const form = new FormData()
  function add(name: string, value: unknown): void {
    if (value instanceof Blob) form.append(name, value)
    else if (!holdsFile(value))
      form.append(name, isObject(value) ? stringifyJson(value) : String(value ?? ''))
    else if (Array.isArray(value) && value.every((item) => item instanceof Blob || !isObject(item)))
      value.forEach((item) => add(name, item))
    else for (const [key, inner] of Object.entries(value as Bean)) add(`${name}[${key}]`, inner)
  }
  for (const [name, value] of Object.entries(body)) if (value !== undefined) add(name, value)
  return form
}
