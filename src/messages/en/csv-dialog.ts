/** The English texts of the import dialog. */
export const csvDialogTexts = {
  csvTitle: 'Import from CSV',
  csvChoose: 'Choose or drop a CSV file',
  csvChooseOther: 'Choose another file',
  csvExpected: 'Its header line may name these columns, in any order: {names}.',
  csvPreview: 'The first rows of the file',
  csvFrom: 'From “{header}”',
  csvSkipped: 'Not imported',
  csvReading: 'Reading the file…',
  csvReady: { one: '{count} row is ready to import.', other: '{count} rows are ready to import.' },
  csvNoRows: 'The file has no rows below its header.',
  csvMissing: 'Not in the file: {names}.',
  csvBadCells: {
    one: '{count} cell has an error. It will be marked in the table, for you to correct.',
    other: '{count} cells have errors. They will be marked in the table, for you to correct.',
  },
  csvAtLine: 'Line {line}: {message}',
  csvWhich: 'What does “{text}” on line {line} mean?',
  csvShortLine: 'Line {line} has fewer cells than the header. Which are missing?',
  csvPad: 'The last ones: leave them empty',
  csvAddRows: { one: 'Import {count} row', other: 'Import {count} rows' },
  csvImported: { one: '{count} row imported', other: '{count} rows imported' },
}
