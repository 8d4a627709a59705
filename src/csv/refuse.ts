import type { FormContext } from '../fields/form-context.js'
import { addEnglishTexts, type Params } from '../messages/catalogue.js'
import { CsvError, type CsvFault } from './csv-error.js'
import { csvTexts } from '../messages/en/csv.js'

/** Makes the error that refuses a file. */
export type Refuse = (
  kind: CsvFault,
  key: keyof typeof csvTexts,
  params?: Params & { line?: number; text?: string },
) => CsvError

/** Refuses in the form's language. */
export function refuser(context: FormContext): Refuse {
  addEnglishTexts(csvTexts)
  return (kind, key, params) => new CsvError(context.text(key, params), kind, params?.line, params?.text)
}
