import type { FormContext } from '../fields/form-context.js'
import { wordsFor, type Messages, type Params } from '../validation/messages.js'

/** The English texts of a table. Apart from the others, so that a page with no table does not load them. */
export const tableTexts = {
  tableLabel: 'Table',
  searchRows: 'Search',
  addRow: 'Add row',
  addRowOf: 'Add {type}',
  undoEdit: 'Undo',
  redoEdit: 'Redo',
  rowActions: 'Actions',
  rowNamed: '{row}, {name}',
  editRow: 'Edit {row}',
  saveRow: 'Save {row}',
  cancelRow: 'Cancel {row}',
  revertRow: 'Revert {row}',
  restoreRow: 'Restore {row}',
  removeRow: 'Remove {row}',
  selectRow: 'Select {row}',
  selectAllRows: 'Select all rows',
  rowNew: 'New',
  rowChanged: 'Changed',
  rowRemoved: 'Removed',
  rowInvalid: 'Has errors',
  invalidRows: { one: '{count} row has errors', other: '{count} rows have errors' },
  rowsFound: '{count} of {total}',
  rowsSelected: '{count} selected',
  noRows: 'No rows yet',
  noRowsFound: 'No rows match “{query}”',
  pageOf: 'Page {page} of {pages}',
  previousPage: 'Previous page',
  nextPage: 'Next page',
  cellsPasted: { one: '{count} cell pasted', other: '{count} cells pasted' },
  cellsSkipped: '{pasted}, {count} skipped: read-only, or outside the table',
  pasteOneRow: 'Nothing was pasted: this table edits one row at a time',
  pasteFailed: 'Nothing was pasted: {cause}',
  rowPendingTitle: 'Save your changes?',
  rowPending: 'Another row has changes that are not saved.',
  stayOnRow: 'Keep editing',
}

/** One of the table's texts: translated where the form has a translation, and otherwise in English. */
export function tableText(context: FormContext, key: keyof typeof tableTexts, params: Params = {}): string {
  const text = context.text(key, params)
  return text === key ? wordsFor(key, params, () => context.locale, tableTexts as Messages) : text
}
