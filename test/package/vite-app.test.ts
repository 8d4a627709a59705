import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { beforeAll, expect, inject, test } from 'vitest'
import { projectRoot } from '../../tools/source-aliases.js'
import { openBuiltApp } from './built-app.js'
import { install, newProject, npm, pinned, run } from './commands.js'

const app = join(inject('scratch'), 'app')

beforeAll(async () => {
  cpSync(join(import.meta.dirname, 'app'), app, { recursive: true })
  const tools = pinned('vite', '@vitejs/plugin-vue', 'typescript', 'vue-tsc')
  await install(app, inject('tarball'), ...pinned('vue', 'class-validator', 'class-transformer'), ...tools)
  // Apart, so that its program does not take the place of the newer one's.
  await install(newProject(join(inject('scratch'), 'older')), 'vite@7')
})

async function build(version) {
  const vite = join(version === 7 ? join(inject('scratch'), 'older') : app, 'node_modules/vite/bin/vite.js')
  expect(await run(app, process.execPath, vite, 'build')).toContain(`vite v${version}.`)
}

test.each([7, 8])('Vite %i builds a styled form that saves under a strict policy', async (version) => {
  await build(version)
  const { page, complaints } = await openBuiltApp(app)
  const save = page.getByRole('button', { name: 'Save' }).first()
  const contract = () => page.evaluate('({ ...window.contract })')
  const title = page.getByRole('textbox', { name: 'Title' })

  await save.click()
  await page.getByText('There is 1 problem').waitFor()
  await title.fill('Office lease')
  await page.getByRole('checkbox', { name: 'Approved?' }).check()
  await page.getByRole('textbox', { name: 'Approved by' }).fill('Legal')
  expect(await contract()).toEqual({ title: '', approved: false, approvedBy: null, term: null })

  await save.click()
  const changes = { title: 'Office lease', approved: true, approvedBy: 'Legal' }
  await expect.poll(contract, { timeout: 10_000 }).toEqual({ ...changes, term: null })
  expect(await page.evaluate('window.saved')).toEqual([changes])

  await page.getByRole('checkbox', { name: 'Fixed term' }).check()
  await page.getByRole('button', { name: 'Edit' }).click()
  await page.getByRole('dialog', { name: 'Contract term' }).getByLabel('Start date').waitFor()
  await page.keyboard.press('Escape')
  await page.getByRole('listbox', { name: 'Hub' }).waitFor()
  await page.getByRole('combobox', { name: 'Port' }).and(page.locator(':not([readonly])')).fill('Ro')
  await page.getByRole('listbox', { name: 'Port' }).getByRole('option', { name: 'Rome' }).click()
  expect(complaints).toEqual([])

  // The policy is in force, and a breach of it would have been seen.
  await page.evaluate(() => document.body.setAttribute('style', 'color: red'))
  await expect.poll(() => complaints.join()).toContain('Content Security Policy')

  const padding = () => title.evaluate((input) => getComputedStyle(input).padding)
  const styled = await padding()
  await page.evaluate(() => [...document.styleSheets].forEach((sheet) => (sheet.disabled = true)))
  expect(await padding()).not.toBe(styled)

  const asked = []
  page.on('dialog', (dialog) => asked.push(dialog.type()) && dialog.accept())
  await page.reload()
  expect(asked).toEqual(['beforeunload'])
})

test('compiled by tsc alone, forms render in Node, and requests share nothing', async () => {
  await npm(app, 'run', 'compile')
  const [lease, loan, again] = JSON.parse(await run(app, process.execPath, 'compiled/server/render.js'))
  expect(lease).toContain('value="Lease"')
  expect(lease).toContain('Waybill')
  // A strict policy refuses these in served HTML.
  expect(lease).not.toMatch(/ style="[^"]/)
  expect([loan, again]).toEqual([lease.replace('Lease', 'Loan'), lease])
})

test('the app and the shipped declarations pass the type checker, which still rejects mistakes', async () => {
  await expect(npm(app, 'run', '--silent', 'typecheck')).resolves.toBe('')
})

test('both entry points share one copy of the code, and every locale loads, in Node', async () => {
  const names = readdirSync(join(projectRoot, 'src/messages/locales')).map((file) => basename(file, '.ts'))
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
