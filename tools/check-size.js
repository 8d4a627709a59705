// Bundles a page with a text form from each entry point in dist/, and checks what it loads at once against its budget.
import { existsSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { projectRoot } from './source-aliases.js'

/** What only other features need. */
const FORBIDDEN =
  /(^|\/)node_modules\/(reka-ui|papaparse|@tanstack|vuetify)\/|^dist\/(.*\/)?(table|admin|csv|vuetify)(\/|\.js$)/

const { sizeBudget, coreSizeBudget } = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'))
const ENTRIES = [
  { name: 'fieldwright', file: 'dist/index.js', budget: sizeBudget },
  { name: 'fieldwright/core', file: 'dist/core.js', budget: coreSizeBudget },
]

// Both pages are whole apps, so the parts of Vue that only Fieldwright uses count as ours.
const VUE_PAGE = `import { createApp, h, ref } from 'vue'
  const name = ref('')
  const onInput = (event) => (name.value = event.target.value)
  createApp({ render: () => h('input', { value: name.value, onInput }) }).mount('#app')`

const formPage = (entry) => `import { createApp, h } from 'vue'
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

// Under any other value, Vite bundles Vue's development build.
process.env.NODE_ENV = 'production'
const vue = await load(VUE_PAGE)

for (const { name, file, budget } of ENTRIES) {
  const entry = join(projectRoot, file)
  if (!existsSync(entry)) fail(`There is no ${file} to measure. Run \`npm run build\` first.`)
  else if (!(budget > 0)) fail(`package.json needs a size budget for ${name}, in gzipped bytes.`)
  else {
    const form = await load(formPage(entry))
    const bytes = form.bytes - vue.bytes
    console.log(
      `${name}: a text form loads ${bytes} bytes of gzipped JavaScript beyond Vue. The budget is ${budget}.`,
    )
    if (bytes > budget) fail(`That is ${bytes - budget} bytes over the budget in package.json.`)
    const strays = form.modules.filter((id) => FORBIDDEN.test(id))
    if (strays.length)
      fail(`A text form must not load these. Import them on demand:\n  ${strays.join('\n  ')}`)
  }
}
