// Retakes docs/screenshot.png from the Contract example: `node tools/take-screenshot.js`.
import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { chromium } from 'playwright'
import { findBrowser } from './find-browser.js'
import { projectRoot } from './source-aliases.js'

const browser = await chromium.launch(await findBrowser())
const server = spawn(process.execPath, [join(import.meta.dirname, 'serve-examples.js')], {
  env: { ...process.env, PORT: '0' },
  stdio: ['ignore', 'pipe', 'inherit'],
})

try {
  const page = await browser.newPage({
    viewport: { width: 1400, height: 900 },
    colorScheme: 'light',
    reducedMotion: 'reduce',
    locale: 'en-US',
  })
  await page.goto(`${await address()}#/contract`)
  await page.getByRole('checkbox', { name: 'Approved?' }).check()
  await page.getByRole('textbox', { name: 'Approved by' }).fill('Legal team')
  await page.locator('.example').screenshot({ path: join(projectRoot, 'docs/screenshot.png') })
} finally {
  server.kill()
  await browser.close()
}

async function address() {
  for await (const line of createInterface(server.stdout)) {
    const [url] = /http:\S+/.exec(line) ?? []
    if (url) return url
  }
  throw new Error('The examples server ended before it printed its address.')
}
