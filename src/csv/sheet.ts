import type { CsvColumn } from './columns.js'
import { decode } from './decode.js'
import { findHeader, type Header } from './header.js'
import type { CsvInput, CsvOptions } from './options.js'
import { batchesOf, type Batch, type CsvRecord } from './records.js'
import type { Refuse } from './refuse.js'

const BATCH = 1000

/** A file whose header has been found. */
export interface Sheet {
  readonly encoding: string | undefined
  readonly header: Header
  /** The rows below the header, without the empty ones. */
  batches(): Generator<Batch>
}

/** Decodes a file and finds its header. */
export async function openSheet(
  input: CsvInput,
  columns: readonly CsvColumn[],
  options: CsvOptions,
  refuse: Refuse,
): Promise<Sheet> {
  const { text, encoding } = await decode(input, options, refuse)
  const header = findHeader(text, columns, refuse)
  // A program that quotes its headers quotes all text, and means nothing by "".
  const quotesAll = /^ *"/.test(text.split(/\r\n?|\n/, header.line).at(-1)!)
  const emptied = ({ line, cells }: CsvRecord) => ({ line, cells: cells.map((cell) => cell || null) })
  return {
    encoding,
    header,
    *batches() {
      for (const { records, done } of batchesOf(text, header.delimiter, BATCH, refuse)) {
        const rows = quotesAll ? records.map(emptied) : records
        yield {
          records: rows.filter(({ line, cells }) => line > header.line && cells.some((it) => it !== null)),
          done,
        }
      }
    },
  }
}
