import { formOf } from '../access/form.js'
import type { CsvColumn } from './columns.js'
import type { CsvError } from './csv-error.js'
import { batchesOf, type CsvRecord } from './records.js'
import type { Refuse } from './refuse.js'

const DELIMITERS = [',', ';', '\t', '|']
/** How many rows may stand above the header. */
const TOP = 50

/** The header line, and the column that each of its cells names. */
export interface Header extends CsvRecord {
  readonly delimiter: string
  readonly columns: readonly (CsvColumn | undefined)[]
}

const fold = (name: string) =>
  name
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]|[^\p{L}\p{M}\p{N}]/gu, '')
    .toLowerCase()

/** A column's labels, from the outermost object in. */
export const labelOf = ({ parents, field }: CsvColumn): string =>
  [...parents, field].map(({ label }) => label).join(' › ')

function tableHeader({ field, parents }: CsvColumn): string {
  const header = parents.length ? undefined : field.info?.column?.header
  return header ? formOf(field).translate(header) : ''
}

/** Tries the closest kind of match first. A name that fits several columns equally well names none. */
function matcher(columns: readonly CsvColumn[]): (cell: string | null) => CsvColumn | undefined {
  const names = [({ path }: CsvColumn) => path, labelOf, tableHeader, ({ field }: CsvColumn) => field.label]
  const ways = [String, fold].flatMap((spell) =>
    names.map((name) => ({ spell, all: columns.map((it) => spell(name(it))) })),
  )
  return (cell) => {
    for (const { spell, all } of cell ? ways : []) {
      const name = spell(cell!)
      const at = name ? all.indexOf(name) : -1
      if (at >= 0 && at === all.lastIndexOf(name)) return columns[at]
    }
  }
}

/** Finds the delimiter and the header together: they are those that name the most columns. */
export function findHeader(text: string, columns: readonly CsvColumn[], refuse: Refuse): Header {
  const match = matcher(columns)
  const declared = /^"?sep=([^"\r\n])"?[,;\t]*[\r\n]/i.exec(text)?.[1]
  let best: Header | undefined
  let most = 0
  for (const delimiter of declared ? [declared] : DELIMITERS) {
    const [top] = batchesOf(text, delimiter, TOP, refuse)
    for (const record of top?.records ?? []) {
      const named = record.cells.map(match)
      const count = new Set(named.filter(Boolean)).size
      if (count > most) [best, most] = [{ ...record, delimiter, columns: named }, count]
    }
  }
  if (!best) throw noHeader(text, declared ?? ',', columns, refuse)
  const { cells, line, columns: named } = best
  named.forEach((column, at) => {
    const first = named.indexOf(column)
    if (column && first < at)
      throw refuse('duplicateHeader', 'csvDuplicate', {
        line,
        text: cells[at]!,
        other: cells[first],
        label: labelOf(column),
      })
  })
  // Nothing separates one column, so a comma in it is text or a decimal sign.
  if (cells.length === 1 && !declared && !text.includes(';')) return { ...best, delimiter: ';' }
  return best
}

function noHeader(text: string, delimiter: string, columns: readonly CsvColumn[], refuse: Refuse): CsvError {
  const names = columns.filter(({ field }) => !field.computed).map(labelOf)
  const batches = batchesOf(text, delimiter, TOP, refuse)
  // With no rows before it, a broken quote is what hides the header, and the next step throws for it.
  const first = batches.next()
  if (!first.done && !first.value.records.length && !/^[^\r\n]*"[;\t|]/.test(text)) batches.next()
  return refuse('noHeader', text.trim() ? 'csvNoHeader' : 'csvEmpty', { names })
}
