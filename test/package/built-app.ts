import { chromium } from 'playwright'
import { preview } from 'vite'
import { expect, onTestFinished } from 'vitest'
import { findBrowser } from '../../tools/find-browser.js'

/** Serves the `dist` of an app under a strict content security policy. Any violation joins the `complaints`. */
export async function openBuiltApp(root: string) {
  const headers = { 'Content-Security-Policy': "default-src 'self'; require-trusted-types-for 'script'" }
  const server = await preview({ root, configFile: false, preview: { host: '127.0.0.1', port: 0, headers } })
  onTestFinished(() => server.close())
  const browser = await chromium.launch(await findBrowser())
  onTestFinished(() => browser.close())

  const page = await browser.newPage({ locale: 'en-US' })
  const complaints = []
  page.on('pageerror', (error) => complaints.push(error.message))
  page.on(
    'console',
    (message) => ['error', 'warning'].includes(message.type()) && complaints.push(message.text()),
  )
  await page.goto(server.resolvedUrls.local[0])
  expect(complaints).toEqual([])
  return { page, complaints }
}
