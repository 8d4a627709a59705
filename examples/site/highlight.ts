/** A run of text of one colour. */
export interface Token {
  text: string
  kind?: string
}

const KINDS = {
  comment: /\/\/.*|\/\*[^]*?\*\/|<!--[^]*?-->/,
  string: /'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\])*`/,
  decorator: /@[A-Z][\w.]*/,
  keyword:
    /\b(?:async|await|class(?= )|const|enum|export|extends|from(?= ')|function|if|import|let|new|return|throw)\b|(?<=<\/|(?<!\w)<)[a-zA-Z][\w-]*/,
  literal: /\b(?:true|false|null|undefined|\d[\d_.]*)\b/,
}

const PATTERN = new RegExp(
  Object.entries(KINDS)
    .map(([kind, { source }]) => `(?<${kind}>${source})`)
    .join('|'),
  'g',
)

/** Splits TypeScript or Vue into lines of tokens. It only colours, so a wrong guess loses no text. */
export function highlight(code: string): Token[][] {
  const lines: Token[][] = [[]]
  const add = (run: string, kind?: string) =>
    run.split(/\r?\n/).forEach((text, index) => {
      if (index) lines.push([])
      if (text) lines.at(-1)!.push({ text, kind })
    })
  let end = 0
  for (const match of code.matchAll(PATTERN)) {
    add(code.slice(end, match.index))
    add(
      match[0],
      Object.keys(KINDS).find((kind) => match.groups![kind]),
    )
    end = match.index + match[0].length
  }
  add(code.slice(end).trimEnd())
  return lines
}
