import { checkArgument } from '../check-argument.js'
import type { CsvInput, CsvOptions } from './options.js'
import type { Refuse } from './refuse.js'

const MAX_BYTES = 64_000_000
const HEAD = 4096

const MARKS = { 'utf-8': '\xef\xbb\xbf', 'utf-16le': '\xff\xfe', 'utf-16be': '\xfe\xff' }

function checkSignature(head: string, refuse: Refuse): void {
  const startsWith = (...marks: string[]) => marks.some((mark) => head.startsWith(mark))
  if (startsWith('PK\x03\x04', '\xd0\xcf\x11\xe0', '\x1f\x8b')) throw refuse('notCsv', 'csvWorkbook')
  if (startsWith('%PDF-', '\x89PNG', '\xff\xd8\xff', 'GIF8', '<?xml', '<!DOCTYPE', '<html'))
    throw refuse('notCsv', 'csvBinary')
  // UTF-32, which no browser decodes.
  if (startsWith('\xff\xfe\0\0', '\0\0\xfe\xff')) throw refuse('encoding', 'csvEncoding')
}

/** Delimiters, digits and Latin letters all leave a zero in the same half of each UTF-16 unit. */
function unmarkedUtf16(head: string): string | undefined {
  const zeros = (half: number) => [...head].filter((byte, at) => byte === '\0' && at % 2 === half).length
  const [even, odd] = [zeros(0), zeros(1)]
  if (Math.abs(even - odd) > head.length / 8) return odd > even ? 'utf-16le' : 'utf-16be'
}

function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal: true })
  try {
    if (decoder.encoding === 'utf-8') return decoder.decode(bytes)
    // As a stream, since some versions of Node otherwise take Windows-1252 for Latin-1, and lose the euro sign.
    return decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch {
    return undefined
  }
}

/** Whole words of accented letters are another script's code page, and "Ã©" is UTF-8 in a damaged file. */
const NOT_WESTERN = /[\xc0-\xff]{4}|[\x81\x8d\x8f\x90\x9d]|\xc3[\xa0-\xbf]|\xe2\u20ac/

function decodeBytes(bytes: Uint8Array, given: string | undefined, refuse: Refuse) {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD))
  checkSignature(head, refuse)
  const marked = Object.entries(MARKS).find(([, mark]) => head.startsWith(mark))?.[0]
  const known = marked ?? given ?? unmarkedUtf16(head)
  // One stray NUL does not make a file binary.
  if (!known && head.split('\0').length > 2 + head.length / 1000) throw refuse('notCsv', 'csvBinary')
  const text = decodeAs(bytes, known ?? 'utf-8')
  if (text !== undefined) return { text, encoding: known ?? 'utf-8' }
  const western = known ? undefined : decodeAs(bytes, 'windows-1252')
  if (western !== undefined && !NOT_WESTERN.test(western)) return { text: western, encoding: 'windows-1252' }
  const readable = new TextDecoder(known).decode(bytes).split('\ufffd', 1)[0]!
  throw refuse('encoding', 'csvDamaged', { line: readable.split(/\r\n?|\n/).length })
}

/** The text of a file, and the encoding that it was in. */
export async function decode(
  input: CsvInput,
  { maxBytes = MAX_BYTES, encoding }: CsvOptions,
  refuse: Refuse,
): Promise<{ text: string; encoding?: string }> {
  // By their members, since a buffer or a file may come from another window.
  const size =
    typeof input === 'string' ? input.length : ((input as Blob)?.size ?? (input as ArrayBuffer)?.byteLength)
  checkArgument(typeof size === 'number', 'importCsv', 'text, bytes or a file', input)
  if (size > maxBytes) throw refuse('tooLarge', 'csvTooLarge', { limit: maxBytes / 1e6 })
  if (typeof input === 'string') {
    checkSignature(input.slice(0, HEAD), refuse)
    return { text: input.replace(/^\ufeff/, '') }
  }
  const bytes = ArrayBuffer.isView(input)
    ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
    : new Uint8Array('arrayBuffer' in input ? await input.arrayBuffer() : input)
  return decodeBytes(bytes, encoding, refuse)
}
