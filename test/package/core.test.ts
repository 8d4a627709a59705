import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, inject, test } from 'vitest'
import { openBuiltApp } from './built-app.js'
import { install, newProject, pinned, run } from './commands.js'

const project = join(inject('scratch'), 'core')

const HTML =
  '<!doctype html><link rel="icon" href="/favicon.svg"><main></main><script type="module" src="./main.ts"></script>'

const CORE_APP = `
  import 'fieldwright/style.css'
  import 'fieldwright/kinds/number'
  import { AutoForm, createBinder, FieldBuilder } from 'fieldwright/core'
  import { createApp } from 'vue'

  class Stock {
    @FieldBuilder.TextField name = ''
    @FieldBuilder.CheckBox listed = false
    @FieldBuilder.IntegerField count = 0
  }
  class Delivery {
    @FieldBuilder.DatePicker due = null
  }
  window.item = new Stock()
  window.openDelivery = () => createBinder(Delivery, new Delivery())
  createApp(AutoForm, { item: window.item }).mount('main')`

const FULL_APP = `
  import 'fieldwright/style.css'
  import { IsEmail } from 'class-validator'
  import { AutoForm, FieldBuilder } from 'fieldwright'
  import { createApp, h } from 'vue'

  class Place {
    @FieldBuilder.TextField city = ''
  }
  class Stock {
    @FieldBuilder.CheckBox listed = false
    @FieldBuilder.IntegerField count = 0
    @FieldBuilder.DatePicker({ as: 'string' }) due = null
    @FieldBuilder.Select({ items: ['Small', 'Large'] }) size = 'Small'
    @FieldBuilder.Input({ inputType: 'color' }) paint = '#000000'
    @FieldBuilder.FileField({ upload: (file) => '/' + file.name }) sheet = ''
    @FieldBuilder.CustomField({ type: () => Place }) place = new Place()
    @FieldBuilder.List({ type: () => String, rowLabel: 'Tag' }) tags = ['']
    @FieldBuilder.TextField @FieldBuilder.FormLayout({ section: 'More' }) note = ''
    @IsEmail() email = ''
  }
  window.item = new Stock()
  const forms = () => [h(AutoForm, { item: window.item, infer: true }), h(AutoForm, { item: new Place(), view: true })]
  createApp(forms).mount('main')`

beforeAll(() =>
  install(
    newProject(project),
    inject('tarball'),
    ...pinned('vue', 'class-validator', 'class-transformer', 'vite'),
  ),
)

/** Builds an app for production, and opens it. `scripts` is all the code that it ships. */
async function openApp(name: string, main: string) {
  const root = join(project, name)
  mkdirSync(join(root, 'public'), { recursive: true })
  const files = {
    'index.html': HTML,
    'main.ts': main,
    'public/favicon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }',
  }
  for (const [file, text] of Object.entries(files)) writeFileSync(join(root, file), text)
  await run(root, process.execPath, '../node_modules/vite/bin/vite.js', 'build')
  const assets = join(root, 'dist/assets')
  const scripts = readdirSync(assets)
    .filter((file) => file.endsWith('.js'))
    .map((file) => readFileSync(join(assets, file), 'utf8'))
    .join('\n')
  return { ...(await openBuiltApp(root)), scripts }
}

async function saveAndExpect(page, expected) {
  await page.getByRole('button', { name: 'Save' }).click()
  const item = () => page.evaluate('JSON.parse(JSON.stringify(window.item))')
  await expect.poll(item, { timeout: 10_000 }).toEqual(expected)
}

/** Texts that only the date, choice, list and sections entry points hold. */
const MARKS = ['datetime-local', 'radiogroup', 'fw-list__rows', 'tablist']

test('a build of the core and one kind keeps that kind, and leaves out the others', async () => {
  const { page, complaints, scripts } = await openApp('one-kind', CORE_APP)
  await page.getByRole('textbox', { name: 'Name' }).fill('Nails')
  await page.getByRole('checkbox', { name: 'Listed' }).check()
  await page.getByRole('textbox', { name: 'Count' }).fill('1,200')
  await saveAndExpect(page, { name: 'Nails', listed: true, count: 1200 })
  await expect(page.evaluate('window.openDelivery()')).rejects.toThrow("import 'fieldwright/kinds/date'")
  expect(MARKS.filter((mark) => scripts.includes(mark))).toEqual([])
  expect(complaints).toEqual([])
})

test('a build of fieldwright keeps every kind and feature, with no set-up', async () => {
  const { page, complaints, scripts } = await openApp('every-kind', FULL_APP)
  const textbox = (name) => page.getByRole('textbox', { name })
  await page.getByRole('checkbox', { name: 'Listed' }).check()
  await textbox('Count').fill('1,200')
  await page.getByLabel('Due').fill('2024-03-01')
  await page.getByRole('combobox', { name: 'Size' }).selectOption('Large')
  await page.locator('[type=color]').fill('#336699')
  await page
    .locator('[type=file]')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') })
  await page.getByText('a.txt').first().waitFor()
  await textbox('City').fill('Oslo')
  await textbox('Tag 1').fill('new')
  await page.getByRole('group', { name: 'More' }).getByRole('textbox', { name: 'Note' }).waitFor()
  await textbox('Email').fill('ada@example.com')
  await saveAndExpect(page, {
    listed: true,
    count: 1200,
    due: '2024-03-01',
    size: 'Large',
    paint: '#336699',
    sheet: '/a.txt',
    place: { city: 'Oslo' },
    tags: ['new'],
    note: '',
    email: 'ada@example.com',
  })
  expect(await page.getByRole('term').allInnerTexts()).toEqual(['City'])
  expect(MARKS.filter((mark) => scripts.includes(mark))).toEqual(MARKS)
  expect(complaints).toEqual([])
})
