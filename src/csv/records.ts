import papa from 'papaparse'
import type { Refuse } from './refuse.js'

/** One row of a file. */
export interface CsvRecord {
  /** Where it starts, from 1. */
  readonly line: number
  /** Null for a cell with nothing in it, not even quotes. Spaces outside quotes are gone. */
  readonly cells: readonly (string | null)[]
}

/** Some rows, and the share of the text that has been read with them. */
export interface Batch {
  readonly records: CsvRecord[]
  readonly done: number
}

/** Put after an opening quote, since Papa Parse does not tell which cells had quotes. */
const QUOTED = '\0'

const cellOf = (cell: string) => (cell[0] === QUOTED ? cell.slice(1) : cell.trim() || null)

/** Where the quoted text that starts at `from` ends, or -1. */
function closingQuote(text: string, from: number): number {
  let at = text.indexOf('"', from)
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2)
  return at
}

/**
 * The rows of a text, `size` at a time. Papa Parse knows one line ending per file and counts no lines, so it gets
 * whole rows whose ends have been found here.
 */
export function* batchesOf(text: string, delimiter: string, size: number, refuse: Refuse): Generator<Batch> {
  const sign = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`
  const next = new RegExp(`\\r\\n?|\\n|$|(?<=^|[${sign}\\r\\n]) *"`, 'g')
  const cellEnd = new RegExp(` *(?=[${sign}\\r\\n]|$)`, 'y')
  let [at, line, start, rows] = [0, 1, 1, '']
  let lines: number[] = []

  function flush(): Batch {
    const { data } = papa.parse<string[]>(rows, { delimiter, newline: '\n' })
    const records = lines.map((line, i) => ({ line, cells: data[i]!.map(cellOf) }))
    rows = ''
    lines = []
    return { records, done: Math.min(at / text.length, 1) }
  }

  for (let ended = !text; !ended;) {
    next.lastIndex = at
    const { 0: found, index } = next.exec(text)!
    rows += text.slice(at, index)
    at = index + found.length
    if (found.endsWith('"')) {
      const close = closingQuote(text, at)
      cellEnd.lastIndex = close + 1
      if (close < 0 || !cellEnd.test(text)) {
        yield flush()
        throw refuse('quote', 'csvQuote', { line })
      }
      const inside = text.slice(at, close)
      rows += `"${QUOTED}${inside}"`
      line += inside.match(/\r\n?|\n/g)?.length ?? 0
      at = cellEnd.lastIndex
      continue
    }
    rows += '\n'
    lines.push(start)
    start = ++line
    ended = at === text.length
    if (ended || lines.length === size) yield flush()
  }
}
