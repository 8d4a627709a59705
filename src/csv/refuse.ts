import type { FormState } from '../access/form.js'
import { addEnglishTexts, type Params } from '../messages/catalogue.js'
import { csvTexts } from '../messages/en/csv.js'
import { CsvError, type CsvFault } from './csv-error.js'

/** Makes the error that refuses a file. */
export type Refuse = (
  kind: CsvFault,
  key: keyof typeof csvTexts,
  params?: Params & { line?: number; text?: string },
) => CsvError

/** Refuses in the form's language. */
export function refuser(context: FormState): Refuse {
  addEnglishTexts(csvTexts)
  return (kind, key, params) => new CsvError(context.text(key, params), kind, params?.line, params?.text)
}
