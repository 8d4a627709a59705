import { meansTheSame } from './declared-types.js'
import { ExactNumber } from './json-text.js'
import { isStructured, WireObject, type Wire } from './wire.js'

/** Whether two pieces of JSON agree wherever both have a value, however each spells its numbers and dates. */
export function alike(a: Wire, b: Wire | undefined): boolean {
  if (b === undefined) return true
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, i) => alike(item, b[i]))
  if (a instanceof WireObject) return b instanceof WireObject && [...a].every(([k, v]) => alike(v, b.get(k)))
  const [x, y] = [a, b].map((each) => (each instanceof ExactNumber ? each.text : each))
  return !isStructured(b) && meansTheSame(x, y)
}
