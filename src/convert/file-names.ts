import { problem } from './problem.js'
import type { TextConverter } from './text-converter.js'

/** A loaded value may be a nameless `Blob`, or the address of a file that was sent earlier. */
export const fileName = (file: unknown): string =>
  typeof file === 'string' ? file : ((file as Partial<File>).name ?? (file as Blob).type)

const format = (value: unknown) => [value].flat().map(fileName).join(', ')

/** Files read as their names. No text makes a file, so only the loaded names parse. */
export const fileConverter: TextConverter<unknown> = {
  format,
  parse: (text, _, loaded) =>
    loaded && text.trim() === format(loaded) ? { value: loaded } : problem('notAFile'),
}

/** Stored values, one on each line, since an address may hold a comma. */
export const linesConverter: TextConverter<unknown> = {
  format: (value) => [value].flat().join('\n'),
  parse: (text) => ({ value: text.trim().split(/\s*\n\s*/) }),
}
