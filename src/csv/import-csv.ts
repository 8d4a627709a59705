import { toValue } from 'vue'
import { forEachBuiltField } from '../access/cell.js'
import { showMessages, stateOf } from '../access/field.js'
import { formOf } from '../access/form.js'
import { asOneStep } from '../access/history.js'
import { itemCheckFor } from '../access/item-check.js'
import { builtField, fieldOf, listOf } from '../access/list.js'
import type { RowsBinder } from '../binder/rows-binder.js'
import { checkArgument } from '../check-argument.js'
import { BindError } from '../errors.js'
import type { Row } from '../fields/field-of.js'
import type { ListField } from '../kinds/list/list-field.js'
import { batch } from '../reactivity.js'
import { csvColumns, fieldIn } from './columns.js'
import { FirstPass } from './first-pass.js'
import { itemMaker, type Candidate } from './item-maker.js'
import type { BadCell, CsvInput, CsvOptions, CsvReport } from './options.js'
import { refuser } from './refuse.js'
import { RowCheck } from './row-check.js'
import { openSheet, type Sheet } from './sheet.js'

const MAX_BAD_ROWS = 1000
/** How many rows have fields, and so async rules under way, at one time. */
const CHECKED_AT_ONCE = 50
/** The first pass's share of the work. */
const FIRST_PASS = 0.3

/** A file that has been read and judged. Nothing is in the draft until `add`. */
export interface PreparedImport {
  readonly report: CsvReport
  /** Adds the rows, as one step to undo. */
  add(): readonly Row[]
}

/** Lets the page paint and take input. Unlike a timer, a message is not slowed in a background tab. */
const nextTask = () =>
  new Promise<void>((resolve) => {
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => (port1.close(), resolve())
    port2.postMessage(0)
  })

function checkOptions({ dateOrder, decimal }: CsvOptions): void {
  checkArgument(
    [undefined, 'dmy', 'mdy'].includes(dateOrder),
    'importCsv',
    'a dateOrder of "dmy" or "mdy"',
    dateOrder,
  )
  checkArgument([undefined, '.', ','].includes(decimal), 'importCsv', 'a decimal of "." or ","', decimal)
}

function addRows(list: ListField, items: object[], bad: ReadonlyMap<number, Candidate>): Row[] {
  let rows: Row[] = []
  if (!items.length) return rows
  asOneStep(list, () => {
    rows = stateOf(list).append(items)
    bad.forEach(({ typed }, index) => {
      const whole = fieldOf(rows[index]!)
      typed?.forEach((text, column) => fieldIn(whole, column)!.setText(text))
      forEachBuiltField(whole, (field) => field.errors.length && showMessages(field))
      // Its async rules have yet to answer in this draft.
      if (whole.pending) forEachBuiltField(whole, (field) => showMessages(field))
    })
  })
  return rows
}

/** Reads a file twice: for what concerns the whole of it, and then for its values. */
export async function prepareImport(
  binder: RowsBinder,
  input: CsvInput,
  options: CsvOptions = {},
  onOpen?: (sheet: Sheet) => void,
): Promise<PreparedImport> {
  const list = listOf(binder)
  const context = formOf(binder)
  const { signal, maxBadRows = MAX_BAD_ROWS } = options
  checkOptions(options)
  signal?.throwIfAborted()
  if (list.readOnly) throw new BindError(`The list of ${binder.type.name} is read-only, so it takes no rows.`)
  const refuse = refuser(context)
  const columns = csvColumns(list)
  const sheet = await openSheet(input, columns, options, refuse)
  const { header, encoding } = sheet
  onOpen?.(sheet)
  async function pause(done: number): Promise<void> {
    options.onProgress?.(done)
    await nextTask()
    signal?.throwIfAborted()
  }

  const firstPass = new FirstPass(header, options, refuse)
  for (const { records, done } of sheet.batches()) {
    for (const record of records) firstPass.see(record)
    await pause(done * FIRST_PASS)
  }
  const habits = firstPass.settle(options.locale ?? toValue(context.options.locale))

  const [make, passes] = batch(
    () => [itemMaker(list, header, habits), itemCheckFor(builtField(stateOf(list).sampleRow)!)] as const,
  )
  const rowCheck = new RowCheck(binder, header, refuse)
  const items: object[] = []
  const bad = new Map<number, Candidate>()
  const badCells: BadCell[] = []
  const stop = () => rowCheck.end()
  signal?.addEventListener('abort', stop)
  try {
    let before = 0
    for (const { records, done } of sheet.batches()) {
      const doubtful: [index: number, candidate: Candidate][] = []
      for (const candidate of records.map(make)) {
        if (candidate.typed || !passes(candidate.item)) doubtful.push([items.length, candidate])
        items.push(candidate.item)
      }
      while (doubtful.length) {
        const some = doubtful.splice(0, CHECKED_AT_ONCE)
        const verdicts = await rowCheck.check(some.map(([, candidate]) => candidate))
        await pause(FIRST_PASS + before * (1 - FIRST_PASS))
        verdicts.forEach((cells, i) => cells.length && (bad.set(...some[i]!), badCells.push(...cells)))
        if (bad.size > maxBadRows)
          throw refuse('tooManyBadRows', 'csvTooManyBad', { ...badCells[0], limit: maxBadRows })
      }
      await pause(FIRST_PASS + (before = done) * (1 - FIRST_PASS))
    }
  } finally {
    signal?.removeEventListener('abort', stop)
    stop()
  }

  const report: CsvReport = {
    added: items.length,
    badCells,
    unknownColumns: header.cells.flatMap((name, at) =>
      header.columns[at] ? [] : name || (firstPass.filled.has(at) ? `#${at + 1}` : []),
    ),
    missingColumns: columns
      .filter((it) => !it.field.computed && !header.columns.includes(it))
      .map(({ path }) => path),
    headerLine: header.line,
    encoding,
    delimiter: header.delimiter,
    dateOrder: habits.dateOrder,
    decimal: habits.decimal,
  }
  return { report, add: () => addRows(list, items, bad) }
}
