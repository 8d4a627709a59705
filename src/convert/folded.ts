/** Letters that Unicode does not take apart. */
const PLAIN: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
}

/** Text without case or accents, so that "sao" finds "São". */
export const folded = (text: unknown): string =>
  String(text)
    .normalize('NFD')
    .toLowerCase()
    .replace(/[\u0300-\u036fßæœøłđıς]/g, (letter) => PLAIN[letter] ?? '')
