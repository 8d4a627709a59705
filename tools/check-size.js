// Bundles a page with a text form from dist/, and checks what it loads at once against package.json's `sizeBudget`.
import { existsSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { projectRoot } from './source-aliases.js'

/** What only other features need. */
const FORBIDDEN =
  /(^|\/)node_modules\/(reka-ui|papaparse|@tanstack|vuetify)\/|^dist\/(.*\/)?(table|admin|csv|vuetify)(\/|\.js$)/

const entry = join(projectRoot, 'dist/index.js')
const { sizeBudget } = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'))

// Both pages are whole apps, so the parts of Vue that only Fieldwright uses count as ours.
const VUE_PAGE = `import { createApp, h, ref } from 'vue'
  const name = ref('')
  const onInput = (event) => (name.value = event.target.value)
  createApp({ render: () => h('input', { value: name.value, onInput }) }).mount('#app')`

const FORM_PAGE = `import { createApp, h } from 'vue'
  import { IsNotEmpty, MinLength } from 'class-validator'
  import { AutoForm, FieldBuilder } from ${JSON.stringify(entry)}
  class Model { name = '' }
  for (const decorate of [FieldBuilder.TextField(), IsNotEmpty(), MinLength(3)]) decorate(Model.prototype, 'name')
  const item = new Model()
  createApp({ render: () => h(AutoForm, { item }) }).mount('#app')`

/** The gzipped bytes of a page's entry and of all that it imports statically, and the modules that have code there. */
async function load(page) {
  const { output } = await build({
    root: projectRoot,
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'page',
        resolveId: (id) => (id === 'page' ? '\0page' : null),
        load: (id) => (id === '\0page' ? page : null),
      },
    ],
    build: { write: false, modulePreload: false, rolldownOptions: { input: 'page' } },
  })
  const chunks = new Set(output.filter((chunk) => chunk.isEntry))
  for (const { imports } of chunks)
    for (const name of imports) chunks.add(output.find((chunk) => chunk.fileName === name))
  return {
    bytes: [...chunks].reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0),
    modules: [...chunks]
      .flatMap((chunk) => Object.entries(chunk.modules))
      .filter(([, { renderedLength }]) => renderedLength > 0)
      .map(([id]) => relative(projectRoot, id).replaceAll('\\', '/')),
  }
}

function fail(message) {
  console.error(message)
  process.exitCode = 1
}

if (!existsSync(entry)) fail('There is no dist/ to measure. Run `npm run build` first.')
else if (!(sizeBudget > 0)) fail('package.json needs a "sizeBudget", in gzipped bytes.')
else {
  // Under any other value, Vite bundles Vue's development build.
  process.env.NODE_ENV = 'production'
  const form = await load(FORM_PAGE)
  const bytes = form.bytes - (await load(VUE_PAGE)).bytes
  console.log(
    `A text form loads ${bytes} bytes of gzipped JavaScript beyond Vue. The budget is ${sizeBudget}.`,
  )
  if (bytes > sizeBudget) fail(`That is ${bytes - sizeBudget} bytes over "sizeBudget" in package.json.`)
  const strays = form.modules.filter((id) => FORBIDDEN.test(id))
  if (strays.length) fail(`A text form must not load these. Import them on demand:\n  ${strays.join('\n  ')}`)
}
