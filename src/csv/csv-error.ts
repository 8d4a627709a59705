/** Why a file was refused. `dateOrder`, `decimal`, `padShortRows` and `encoding` name the option that settles it. */
export type CsvFault =
  | 'tooLarge'
  | 'notCsv'
  | 'encoding'
  | 'noHeader'
  | 'duplicateHeader'
  | 'quote'
  | 'longRow'
  | 'padShortRows'
  | 'dateOrder'
  | 'decimal'
  | 'mixed'
  | 'badCell'
  | 'tooManyBadRows'

/** A file could not be imported, and nothing was added. The message names the cause and the fix. */
export class CsvError extends Error {
  /** The name of its class, which minifying leaves alone. */
  override name = 'CsvError'

  constructor(
    message: string,
    /** Why the file was refused. */
    readonly kind: CsvFault,
    /** The line at fault, if there is one. */
    readonly line?: number,
    /** The text at fault, if there is one. */
    readonly text?: string,
  ) {
    super(message)
  }
}
