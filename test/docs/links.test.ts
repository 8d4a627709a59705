import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { projectRoot } from '../../tools/source-aliases.js'
import { anchors, links, pages, readText } from './markdown.js'

function brokenLinks({ path, text }) {
  return links(text).filter((link) => {
    if (/^[a-z]+:/i.test(link)) return false
    const [target, anchor] = link.split('#').map(decodeURIComponent)
    const file = join(projectRoot, target ? join(dirname(path), target) : path)
    if (!existsSync(file)) return true
    return anchor && file.endsWith('.md') && !anchors(readText(file)).includes(anchor)
  })
}

test.each(pages)('every relative link in $path leads to a file and heading that exist', (page) => {
  expect(brokenLinks(page)).toEqual([])
})

test('a link to a missing file or heading is reported', () => {
  const text = '[a](../README.md#install) ![b](gone.png) [c](../README.md#gone) `[d](code)`'
  expect(brokenLinks({ path: 'docs/page.md', text })).toEqual(['gone.png', '../README.md#gone'])
})
