import { shallowReactive } from 'vue'
import type { ListBinder } from '../../src/csv/list-binder.js'
import { CsvError } from '../../src/csv/csv-error.js'
import type { Header } from '../../src/csv/header.js'
import { prepareImport, type PreparedImport } from '../../src/csv/import-csv.js'
import type { CsvOptions } from '../../src/csv/options.js'
import type { CsvRecord } from '../../src/csv/records.js'
import type { Sheet } from '../../src/csv/sheet.js'
import { messageOf } from '../../src/errors.js'

const PREVIEW_ROWS = 5
const ANSWERABLE = ['dateOrder', 'decimal', 'padShortRows']

/** What the import dialog shows of one file. */
export interface ImportState {
  file?: File
  preview?: { readonly header: Header; readonly records: readonly CsvRecord[] }
  /** From 0 to 1, while the file is being read. */
  progress?: number
  /** The refusals that an answer settles, answered or not. */
  questions: readonly CsvError[]
  answers: CsvOptions
  failure?: string
  ready?: PreparedImport
}

/** Reads the chosen file, and again after each answer. Nothing reaches the draft from here. */
export function importState(binder: ListBinder) {
  const state = shallowReactive<ImportState>({ questions: [], answers: {} })
  let running: AbortController | undefined

  async function read(changes: Partial<ImportState>): Promise<void> {
    running?.abort()
    const { signal } = (running = new AbortController())
    const update = (next: Partial<ImportState>) => void (signal.aborted || Object.assign(state, next))
    update({ ...changes, progress: 0, failure: undefined, ready: undefined })
    function onOpen(sheet: Sheet) {
      const [first] = sheet.batches()
      update({ preview: { header: sheet.header, records: first?.records.slice(0, PREVIEW_ROWS) ?? [] } })
    }
    const onProgress = (progress: number) => update({ progress })
    try {
      update({
        ready: await prepareImport(binder, state.file!, { ...state.answers, signal, onProgress }, onOpen),
      })
    } catch (error) {
      const asks = error instanceof CsvError && ANSWERABLE.includes(error.kind)
      update(asks ? { questions: [...state.questions, error] } : { failure: messageOf(error) })
    }
    update({ progress: undefined })
  }

  return {
    state,
    choose: (file: File) => void read({ file, preview: undefined, questions: [], answers: {} }),
    answer(answer: CsvOptions) {
      const answers = { ...state.answers, ...answer }
      void read({ answers, questions: state.questions.filter(({ kind }) => kind in answers) })
    },
    stop: () => running?.abort(),
  }
}
