/**
 * Writes a number in JavaScript's notation without its exponent, times ten to the power `shift`.
 * It moves the point through the text, so no digit changes and trailing zeros stay. Undefined for any other text.
 */
export function decimalDigits(text: string, shift = 0): string | undefined {
  const match = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d{1,3}))?$/i.exec(text)
  if (!match) return
  const [, sign, whole = '', fraction = '', exponent = 0] = match
  const point = whole.length + +exponent + shift
  const digits = ('0'.repeat(Math.max(0, 1 - point)) + whole + fraction).padEnd(point, '0')
  const cut = Math.max(1, point)
  return (
    (sign === '-' && /[1-9]/.test(digits) ? sign : '') +
    digits.slice(0, cut).replace(/^0+(?=\d)/, '') +
    (cut < digits.length ? '.' + digits.slice(cut) : '')
  )
}

/** Drops the zeros that end a fraction, so that equal numbers have equal digits. */
export function shortestDigits(digits: string): string {
  return digits.replace(/\.0*$|(\.\d*[1-9])0+$/, '$1')
}
