import { chromium, type BrowserContextOptions } from 'playwright'
import { preview, type ProxyOptions } from 'vite'
import { expect, onTestFinished } from 'vitest'
import { findBrowser } from '../../tools/find-browser.js'

interface Options {
  /** The query string of the page's address. */
  search?: string
  /** Another origin that the policy lets the page fetch from. */
  connect?: string
  proxy?: Record<string, ProxyOptions>
  /** Messages that are no complaint. */
  expected?: RegExp
  pageOptions?: BrowserContextOptions
}

/** Serves the `dist` of an app under a strict content security policy. Any violation joins the `complaints`. */
export async function openBuiltApp(
  root: string,
  { search = '', connect = '', proxy, expected, pageOptions }: Options = {},
) {
  const policy = `default-src 'self'; connect-src 'self' ${connect}; require-trusted-types-for 'script'`
  const headers = { 'Content-Security-Policy': policy }
  const server = await preview({
    root,
    configFile: false,
    preview: { host: '127.0.0.1', port: 0, headers, proxy },
  })
  onTestFinished(() => server.close())
  const browser = await chromium.launch(await findBrowser())
  onTestFinished(() => browser.close())

  const page = await browser.newPage({ locale: 'en-US', ...pageOptions })
  const complaints = []
  page.on('pageerror', (error) => complaints.push(error.message))
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type()) && !expected?.test(message.text()))
      complaints.push(message.text())
  })
  await page.goto(server.resolvedUrls.local[0] + search)
  expect(complaints).toEqual([])
  return { page, complaints }
}
