import { h } from 'vue'
import { highlight, type Token } from './highlight.js'

interface Props {
  code: string
  /** The indexes of the lines to mark. */
  marked?: ReadonlySet<number>
}

/** Highlighted code. A long line wraps under its own indentation, so nothing scrolls sideways. */
export function CodeBlock({ code, marked }: Props) {
  const drawToken = ({ text, kind }: Token) => (kind ? h('span', { class: `code-${kind}` }, text) : text)
  const drawLine = (tokens: Token[], index: number) =>
    h(
      marked?.has(index) ? 'mark' : 'span',
      { class: 'code-line', style: { '--indent': /^ */.exec(tokens[0]?.text ?? '')![0].length } },
      [...tokens.map(drawToken), '\n'],
    )
  return h('pre', { class: 'code', dir: 'ltr' }, h('code', highlight(code).map(drawLine)))
}
CodeBlock.props = ['code', 'marked']
