import { isObject, type Bean } from '../classes.js'

// `JSON.parse` rounds 9007199254740993, and `JSON.stringify` writes 1.0 as 1. `JSON.rawJSON` would mend both, but
// needs Node 21. So such numbers pass through the platform's functions as marked strings.

/** A number in JSON that JavaScript would write back with other digits. */
export class ExactNumber {
  constructor(readonly text: string) {}

  /** An integer that no JavaScript number holds stays text, since rounding would make it another record's id. */
  get value(): string | number {
    return /^-?\d{16,}$/.test(this.text) ? this.text : Number(this.text)
  }
}

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?/gi

/** By the object or array that holds them, so that the JSON itself stays plain for whoever maps it. */
const exactNumbers = new WeakMap<object, Map<string, ExactNumber>>()

const newMark = () => `number ${Math.random()} `

export function noteExactNumber(holder: object, key: string, number: ExactNumber): void {
  exactNumbers.set(holder, (exactNumbers.get(holder) ?? new Map<string, ExactNumber>()).set(key, number))
}

/** The digits behind a value, unless it has been replaced since. */
export function exactNumberAt(holder: object, key: string): ExactNumber | undefined {
  const number = exactNumbers.get(holder)?.get(key)
  return number && Object.is(number.value, (holder as Bean)[key]) ? number : undefined
}

/** `JSON.parse`, which also notes the digits of each number that it cannot hold as written. */
export function parseJson(text: string): unknown {
  const parsed: unknown = JSON.parse(text)
  const mark = newMark()
  const marked = text.replace(TOKEN, (token) =>
    token[0] === '"' || String(Number(token)) === token ? token : `"${mark}${token}"`,
  )
  if (marked.length === text.length || !isObject(parsed)) return parsed
  return JSON.parse(marked, function (this: object, key, value: unknown) {
    if (typeof value !== 'string' || !value.startsWith(mark)) return value
    const number = new ExactNumber(value.slice(mark.length))
    noteExactNumber(this, key, number)
    return number.value
  })
}

/** `JSON.stringify`, which writes noted numbers with their own digits. */
export function stringifyJson(json: unknown): string {
  const mark = newMark()
  const text = JSON.stringify(json, function (this: object, key, value: unknown) {
    const number = exactNumberAt(this, key)
    return number ? mark + number.text : value
  })
  return text.replace(new RegExp(`"${mark}([^"]+)"`, 'g'), '$1')
}
