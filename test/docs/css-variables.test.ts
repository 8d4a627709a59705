import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { projectRoot } from '../../tools/source-aliases.js'

const read = (...path) => readFileSync(join(projectRoot, ...path), 'utf8')
const names = (text, pattern) => [...new Set([...text.matchAll(pattern)].map(([, name]) => name))].sort()

test('the styling page lists exactly the variables that the stylesheet reads', () => {
  const css = readdirSync(join(projectRoot, 'renderers/styles')).map((file) => read('renderers/styles', file))
  const documented = names(read('docs/styling.md'), /^\| `(--fw-[a-z-]+)`/gm)
  expect(documented).toContain('--fw-accent')
  expect(documented).toEqual(names(css.join(), /var\(\s*(--fw-[a-z-]+)/g))
})
