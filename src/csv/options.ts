/** Options of `importCsv`. */
export interface CsvOptions {
  /** Whether 03/04/2024 is the 3rd of April (`'dmy'`) or March the 4th (`'mdy'`). */
  dateOrder?: 'dmy' | 'mdy'
  /** The decimal sign, which tells whether 1.234 is about one or about a thousand. */
  decimal?: '.' | ','
  /** Settles those two where no row does. Defaults to the binder's `locale` option, but never to the system's. */
  locale?: string
  /** For bytes with no byte-order mark, by a name that `TextDecoder` knows. */
  encoding?: string
  /** Reads a row with too few cells as one whose last cells are empty. */
  padShortRows?: boolean
  /** A larger file is refused unread. Defaults to 64,000,000. */
  maxBytes?: number
  /** A file with more rows to correct is refused. Defaults to 1,000. */
  maxBadRows?: number
  /** Gets the share of the work that is done, from 0 to 1. */
  onProgress?(done: number): void
  /** Stops the import, which then adds nothing and rejects with the signal's reason. */
  signal?: AbortSignal
}

/** What `importCsv` reads. */
export type CsvInput = string | ArrayBuffer | ArrayBufferView | Blob

/** A cell that has to be corrected. */
export interface BadCell {
  /** The line of the file on which its row starts, from 1. */
  readonly line: number
  /** The property's path. Empty if the message is about the whole row. */
  readonly column: string
  /** What the file holds there. */
  readonly text: string
  /** What is wrong with it. */
  readonly message: string
}

/** How an import went. */
export interface CsvReport {
  /** How many rows were added, those with bad cells included. */
  readonly added: number
  /** What has to be corrected before a commit. */
  readonly badCells: readonly BadCell[]
  /** The headers that name no property. A column with no header is given by its place, as `'#3'`. */
  readonly unknownColumns: readonly string[]
  /** The properties that the file has no column for. They keep their defaults. */
  readonly missingColumns: readonly string[]
  /** The lines above it were skipped. */
  readonly headerLine: number
  /** Undefined if the input was text. */
  readonly encoding: string | undefined
  /** What separated the cells. */
  readonly delimiter: string
  /** Undefined if no date needed one. */
  readonly dateOrder: CsvOptions['dateOrder']
  /** Undefined if no number needed one. */
  readonly decimal: CsvOptions['decimal']
}
