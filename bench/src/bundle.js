import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { build } from 'vite'

const root = join(import.meta.dirname, '..')
const dist = join(root, '../dist')

/**
 * Makes one contender's production build, so that each is tree-shaken alone.
 * Returns its files by name, `index.html` among them.
 */
export async function bundle(page, adapter) {
  const entry = `import * as adapter from ${JSON.stringify(adapter)}
    import { install } from ${JSON.stringify(join(root, 'src/page.js'))}
    import { steps } from ${JSON.stringify(page)}
    install(steps, adapter)`
  const { output } = await build({
    root,
    base: './',
    configFile: false,
    logLevel: 'error',
    plugins: [
      vue(),
      {
        name: 'entry',
        resolveId: (id) => (id === 'bench-entry' ? '\0entry' : null),
        load: (id) => (id === '\0entry' ? entry : null),
      },
    ],
    resolve: {
      alias: [
        { find: /^fieldwright$/, replacement: join(dist, 'index.js') },
        { find: 'fieldwright/style.css', replacement: join(dist, 'style.css') },
      ],
      // dist/ would otherwise find second copies of these in the package's own node_modules.
      dedupe: ['vue', 'class-validator', 'class-transformer'],
    },
    build: {
      write: false,
      modulePreload: false,
      cssCodeSplit: false,
      rolldownOptions: { input: 'bench-entry', output: { entryFileNames: 'main.js' } },
    },
  })

  const modules = output.flatMap((file) => file.moduleIds ?? [])
  const copies = modules.filter((id) => id.includes('/@vue/reactivity/'))
  if (copies.length !== 1)
    throw new Error(`Expected one copy of Vue in ${adapter}, found: ${copies.join(', ')}`)

  const files = new Map(output.map((file) => [file.fileName, file.code ?? file.source]))
  const sheets = [...files.keys()].filter((name) => name.endsWith('.css'))
  return files.set(
    'index.html',
    `<!doctype html><link rel="icon" href="data:,">
    ${sheets.map((name) => `<link rel="stylesheet" href="${name}">`).join('')}
    <div id="app" hidden></div><script type="module" src="main.js"></script>`,
  )
}
