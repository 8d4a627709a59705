/** Unicode lays out every script's digits in runs from zero to nine. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0)!
  let zero = code
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--
  return String((code - zero) % 10)
}

/** Gives digits, spaces, dashes and apostrophes their ASCII form, and drops invisible direction marks. */
export function plainText(text: string): string {
  // Printable ASCII with no run of spaces, as most cells of a long file are, needs none of the steps.
  if (!/[^ -~]| {2}/.test(text)) return text.trim()
  return (
    text
      .replace(/\p{Cf}/gu, '')
      // Full-width forms only: over the whole text, NFKC would turn "5²" into "52".
      .replace(/[\uff01-\uffe6]/g, (wide) => wide.normalize('NFKC'))
      .replace(/\p{Nd}/gu, digitValue)
      .replace(/[\u2010-\u2013\u2212]/g, '-')
      .replace(/[\u2019\u02bc\u066c]/g, "'")
      .replace(/\u060c/g, ',')
      // A tab or line break stays, so that two pasted cells never read as one grouped number.
      .replace(/\p{Zs}+/gu, ' ')
      .trim()
  )
}
