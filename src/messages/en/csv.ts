/** The English texts of an import. */
export const csvTexts = {
  csvTooLarge: 'The file is larger than the limit of {limit} MB. Split it into smaller files.',
  csvWorkbook: 'This is an Excel workbook or an archive, not a CSV file. Open it, and save it as CSV.',
  csvBinary: 'This is not a CSV file. Save the table as CSV, in UTF-8.',
  csvEncoding: 'The file is in UTF-32, which cannot be read. Save it as “CSV UTF-8”.',
  csvDamaged:
    'Line {line} has a character that is damaged, or in an unknown encoding. Save the file as “CSV UTF-8”.',
  csvEmpty: 'The file is empty. It needs a header line with some of these: {names}.',
  csvNoHeader:
    'No line at the top of the file names a column. Add a header line with some of these: {names}.',
  csvDuplicate:
    'The headers “{other}” and “{text}” on line {line} both stand for {label}. Remove or rename one.',
  csvQuote:
    'A quote that opens on line {line} is not closed at the end of its cell. Close it, and write a quote inside a cell as two.',
  csvLongRow:
    'Line {line} has {cells} cells, but the header has {width}. Put quotes around any value that contains “{delimiter}”.',
  csvShortRow:
    'Line {line} has only {cells} of the header’s {width} cells, so its values may be in the wrong columns. Add the missing cells, or say that they are the last ones.',
  csvDateOrder:
    'The date “{text}” on line {line} is ambiguous: the day or the month may come first. Say which, or write dates as 2024-12-31.',
  csvDecimal:
    'The number “{text}” on line {line} is ambiguous: its separator may mark decimals or thousands. Say which sign marks decimals.',
  csvMixed:
    '“{text}” on line {line} and “{other}” on line {otherLine} are written in different ways, which makes “{doubtful}” ambiguous. Write them all one way.',
  csvContrary:
    '“{text}” on line {line} is not written in the way that was chosen. Correct it, or choose the other way.',
  csvBadCell: 'Line {line}: {message}. This cell cannot be corrected afterwards, so correct it in the file.',
  csvTooManyBad:
    'More than {limit} rows have errors, so correct them in the file. The first is on line {line}: {message}',
}
