/** The English texts of the Import and Export buttons. The dialog brings its own. */
export const csvButtonTexts = {
  csvImport: 'Import',
  csvExport: 'Export',
  csvUnavailable: 'The import could not be loaded. Try again.',
}
