/**
 * The decimal sign that a number's digits and separators imply: `'either'` for 1.234, and undefined if it has no
 * point or comma, or is no number under either sign.
 */
export function decimalSignOf(body: string): '.' | ',' | 'either' | undefined {
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(body)) return 'either'
  if (!/[.,]/.test(body)) return undefined
  if (/^(\d*|[1-9]\d{0,2}([,' ])(\d{2,3}\2)*\d{3})(\.\d*)?(e[-+]?\d+)?$/i.test(body)) return '.'
  if (/^(\d*|[1-9]\d{0,2}([.' ])(\d{3}\2)*\d{3})(,\d*)?(e[-+]?\d+)?$/i.test(body)) return ','
}

/** The part of a cell that `decimalSignOf` judges: without its sign, currency or unit. */
export const NUMBER_BODY = /(?:(?<!\p{L})[.,])?\d(?:[\d.,' ]*\d)?(?:e[-+]?\d+)?/iu
