// Apostrophes count too, so that text which itself starts with one comes back as it was.
const RUNS = /^'*[=+\-@\t\r]/

/** Keeps a spreadsheet from running text as a formula. Only for text: a negative number must stay a number. */
export const guardFormula = (text: string): string => (RUNS.test(text) ? `'${text}` : text)

/** The inverse of `guardFormula`. */
export const unguardFormula = (text: string): string =>
  text.startsWith("'") && RUNS.test(text) ? text.slice(1) : text
