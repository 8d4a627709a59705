import type { Class } from '../../decorators/options.js'
import { listOf } from '../access/list.js'
import type { ItemOf } from '../binder/binder.js'
import { RowsBinder, type ListBinderOptions } from '../binder/rows-binder.js'
import { batch } from '../reactivity.js'
import type { CsvInput, CsvOptions, CsvReport } from './options.js'
import { writeCsv } from './write-csv.js'

/**
 * Edits an array of objects as one transaction. It has a list field's members and a binder's.
 * Only new and edited rows are validated, and a row has no fields until they are asked for.
 */
export class ListBinder<T extends object = object> extends RowsBinder<T> {
  /**
   * Adds a CSV file's rows to the draft, as one step to undo. A bad cell keeps its text and shows its error.
   * A fault in the file as a whole rejects with a `CsvError`, and adds nothing.
   */
  async importCsv(input: CsvInput, options?: CsvOptions): Promise<CsvReport> {
    const { prepareImport } = await import('./import-csv.js')
    const { report, add } = await prepareImport(this as never, input, options)
    add()
    return report
  }

  /** The draft as CSV, with a byte-order mark for Excel. Passwords are left out. */
  toCsv(): string {
    return writeCsv(listOf(this))
  }
}

/**
 * A binder for an array of `type`, for an `AutoTable` or your own rows.
 *
 * @example
 * const binder = createListBinder(Product, products)
 */
export function createListBinder<T extends object>(
  type: Class<T>,
  items: readonly NoInfer<ItemOf<T>>[],
  options?: NoInfer<ListBinderOptions<T>>,
): ListBinder<T> {
  // So that an effect or a render that creates it does not run again, and create another, on its first change.
  return batch(() => {
    const binder = new ListBinder(type, options)
    binder.items = items as T[]
    return binder
  })
}
