import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, inject, test } from 'vitest'
import { openBuiltApp } from './built-app.js'
import { install, newProject, run } from './commands.js'
import { projectRoot } from '../../tools/source-aliases.js'

const app = join(inject('scratch'), 'stylesheets')
const read = (...path) => readFileSync(join(app, ...path), 'utf8')

const FORM = `<form class="fw-form"><div class="fw-layout"><div class="fw-grid">
  <div class="fw-field fw-field--modified">
    <label class="fw-label fw-label--required">Name</label><input class="fw-input" type="email">
    <select class="fw-input fw-select"></select><div class="fw-helper">Hint</div>
  </div>
  <div class="fw-field"><input class="v-field__input" type="url"><div class="fw-popup">Popup</div></div>
  <button class="fw-mini fw-mini--next"></button><svg class="fw-icon fw-icon--back"></svg>
  <div class="fw-table"><div class="fw-table__cell fw-table__cell--changed">Cell</div></div>
  <p class="fw-notice fw-notice--error">Notice</p><button class="fw-button fw-button--primary">Save</button>
</div></div><dialog class="fw-dialog" open>Dialog</dialog></form>`

beforeAll(async () => {
  await install(newProject(app), '--legacy-peer-deps', inject('tarball'), 'vite@7')
  mkdirSync(join(app, 'public'))
  const html = (href) =>
    `<!doctype html><meta charset="utf-8"><link rel="icon" href="/icon.svg"><link rel="stylesheet" href="${href}">${FORM}`
  // The build copies these two untouched.
  cpSync(join(app, 'node_modules/fieldwright/dist/style.css'), join(app, 'public/style.css'))
  writeFileSync(join(app, 'public/style.html'), html('/style.css'))
  writeFileSync(join(app, 'index.html'), html('/main.css'))
  cpSync(join(import.meta.dirname, 'app/public/icon.svg'), join(app, 'public/icon.svg'))
})

/** Every standard property of every element, and of the marks drawn before and after it. */
function computedStyles({ scheme, meta, dir, lang }) {
  Object.assign(document.documentElement, { dir: dir ?? 'ltr', lang: lang ?? 'en' })
  document.documentElement.style.colorScheme = scheme ?? ''
  if (meta)
    document.head.append(
      Object.assign(document.createElement('meta'), { name: 'color-scheme', content: meta }),
    )
  return [...document.querySelectorAll('form *')].flatMap((element) =>
    ['', '::before', '::after'].flatMap((pseudo) => {
      const style = getComputedStyle(element, pseudo)
      // A minifier spells the same position either way.
      const value = (name) => style.getPropertyValue(name).replaceAll(/\b0(px|%)/g, '0')
      return [...style]
        .filter((name) => !name.startsWith('--'))
        .map((name) => `${element.getAttribute('class')}${pseudo} ${name}: ${value(name)}`)
    }),
  )
}

test.each([7, 8])('after a default Vite %i build, the stylesheets compute as written', async (version) => {
  const vite = join(version === 7 ? app : projectRoot, 'node_modules/vite/bin/vite.js')
  writeFileSync(join(app, 'main.css'), "@import 'fieldwright/style.css';")
  expect(await run(app, process.execPath, vite, 'build')).toContain(`vite v${version}.`)
  const { page } = await openBuiltApp(app)
  const built = page.url()
  const looks = new Set()
  for (const setting of [{}, { scheme: 'dark' }, { meta: 'dark' }, { dir: 'rtl' }, { lang: 'ar' }]) {
    await page.goto(`${built}style.html`)
    const written = new Set(await page.evaluate(computedStyles, setting))
    await page.goto(built)
    const changed = (await page.evaluate(computedStyles, setting)).filter((line) => !written.has(line))
    expect(changed.slice(0, 10), JSON.stringify(setting)).toEqual([])
    looks.add([...written].find((line) => line.startsWith('fw-dialog background-color')))
  }
  expect(looks.size).toBe(2)

  // The rules that the sample leaves out, and Vuetify's.
  writeFileSync(join(app, 'main.css'), "@import 'fieldwright/style.css'; @import 'fieldwright/vuetify.css';")
  await run(app, process.execPath, vite, 'build')
  const css = read('dist', read('dist/index.html').match(/assets\/[^"]+\.css/)[0])
  expect(css).toContain('fw-vuetify')
  expect(css.match(/--lightningcss[\w-]*|:lang\(\w+\)/g)).toBeNull()
})
