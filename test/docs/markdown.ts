import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { projectRoot } from '../../tools/source-aliases.js'

const FENCE = /^([ \t]*)(`{3,}|~{3,})([^`\n]*)\n([^]*?)^[ \t]*\2[ \t]*$/gm

export const readText = (file) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n')

export const pages = readdirSync(join(projectRoot, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name.replaceAll('\\', '/')}`)
  .concat('README.md', 'CONTRIBUTING.md')
  .map((path) => ({ path, text: readText(join(projectRoot, path)) }))

/** The fenced blocks of a page. `line` is that of the opening fence. */
export function codeBlocks(text) {
  return [...text.matchAll(FENCE)].map(({ 3: info, 4: code, index }) => {
    const [language, name] = info.trim().split(/\s+/)
    return { language, name, code, line: text.slice(0, index).split('\n').length }
  })
}

/** The targets of a page's links and images. */
export function links(text) {
  const prose = text.replace(FENCE, '').replace(/`[^`\n]*`/g, '')
  const found = prose.matchAll(/\]\(([^)\s]+)|^\[[^\]^]+\]:\s+(\S+)|\b(?:src|href)="([^"]+)"/gm)
  return [...found].map((match) => match[1] ?? match[2] ?? match[3])
}

/** The ids that GitHub gives a page's headings. */
export function anchors(text) {
  const ids = [...text.replace(FENCE, '').matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  )
  return ids.map((id, index) => {
    const earlier = ids.slice(0, index).filter((other) => other === id).length
    return earlier ? `${id}-${earlier}` : id
  })
}
