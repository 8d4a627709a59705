import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { chromium } from 'playwright'
import { preview } from 'vite'
import { beforeAll, expect, inject, onTestFinished, test } from 'vitest'
import { findBrowser } from '../../tools/find-browser.js'
import { projectRoot } from '../../tools/source-aliases.js'
import { install, npm, pinned, run } from './commands.js'

const app = join(inject('scratch'), 'app')

beforeAll(async () => {
  cpSync(join(import.meta.dirname, 'app'), app, { recursive: true })
  const tools = pinned('vite', '@vitejs/plugin-vue', 'typescript', 'vue-tsc')
  await install(app, inject('tarball'), ...pinned('vue', 'class-validator', 'class-transformer'), ...tools)
})

async function openBuiltApp() {
  await npm(app, 'run', 'build')
  const server = await preview({ root: app, configFile: false, preview: { host: '127.0.0.1', port: 0 } })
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

test('a new Vite app builds a styled form that changes the object on Save, and not before', async () => {
  const { page, complaints } = await openBuiltApp()
  const contract = () => page.evaluate('({ ...window.contract })')
  const title = page.getByRole('textbox', { name: 'Title' })

  await title.fill('Office lease')
  await page.getByRole('checkbox', { name: 'Approved?' }).check()
  await page.getByRole('textbox', { name: 'Approved by' }).fill('Legal')
  expect(await contract()).toEqual({ title: '', approved: false, approvedBy: null, term: null })

  await page.getByRole('button', { name: 'Save' }).click()
  const changes = { title: 'Office lease', approved: true, approvedBy: 'Legal' }
  await expect.poll(contract, { timeout: 10_000 }).toEqual({ ...changes, term: null })
  expect(await page.evaluate('window.saved')).toEqual([changes])

  await page.getByRole('checkbox', { name: 'Fixed term' }).check()
  await page.getByRole('button', { name: 'Edit' }).click()
  await page.getByRole('dialog', { name: 'Contract term' }).getByLabel('Start date').waitFor()
  expect(complaints).toEqual([])

  const padding = () => title.evaluate((input) => getComputedStyle(input).padding)
  await page.keyboard.press('Escape')
  const styled = await padding()
  await page.evaluate(() => [...document.styleSheets].forEach((sheet) => (sheet.disabled = true)))
  expect(await padding()).not.toBe(styled)
})

test('the app and the shipped declarations pass the type checker, which still rejects mistakes', async () => {
  await expect(npm(app, 'run', '--silent', 'typecheck')).resolves.toBe('')
})

test('both entry points share one copy of the code, and every locale loads, in Node', async () => {
  const names = readdirSync(join(projectRoot, 'src/validation/locales')).map((file) => basename(file, '.ts'))
  expect(names).toContain('en')
  const script = `
    const [all, model] = await Promise.all([import('fieldwright'), import('fieldwright/model')])
    const locales = await Promise.all(${JSON.stringify(names)}.map((name) => import('fieldwright/locales/' + name)))
    console.log(JSON.stringify({
      shared: typeof model.FieldBuilder === 'function' && all.FieldBuilder === model.FieldBuilder,
      locales: locales.filter((locale) => Object.keys(locale).length).length,
    }))`
  const output = await run(app, process.execPath, '--input-type=module', '-e', script)
  expect(JSON.parse(output)).toEqual({ shared: true, locales: names.length })
})

test('the shipped files name no path of the machine that built them, and no internal member', () => {
  const dist = join(app, 'node_modules/fieldwright/dist')
  const files = readdirSync(dist, { recursive: true }).filter((name) => /\.(js|ts|css)$/.test(name))
  const holding = (text) => files.filter((name) => readFileSync(join(dist, name), 'utf8').includes(text))

  expect(files).toContain('style.css')
  expect(holding(inject('scratch'))).toEqual([])
  expect(holding('@import')).toEqual([])
  expect(holding('@internal').filter((name) => name.endsWith('.d.ts'))).toEqual([])
})
