/** The English messages for a number, date or time that does not parse. */
export const parsingTexts = {
  notNumber: '{label} must be a number',
  notInteger: '{label} must be a whole number',
  numberCharacter: '{label} must be a number, without “{text}”',
  numberSeparator: '{label} has a separator in an unexpected place; write it like {example}',
  numberDigits: '{label} has too many digits to be stored exactly',
  notDate: '{label} must be a date like {example}',
  dateYear: '{label} must have a four-digit year',
  dateCalendar: '{label} must have a year of the Gregorian calendar',
  dateImpossible: '{label} must be a date that exists, written like {example}',
  notDateTime: '{label} must be a date and time like {example}',
  notTime: '{label} must be a time like 14:30',
  timeImpossible: '{label} must have a time between 00:00 and 23:59',
  timeSkipped: '{label} is a time that is skipped when the clocks go forward',
}
