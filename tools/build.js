// Builds dist/: one ES module and one declaration file per source file, and the stylesheets.
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { build } from 'vite'
import { projectRoot } from './source-aliases.js'

const ENTRIES = [
  'index.ts',
  'core.ts',
  'src/model.ts',
  'src/infer.ts',
  'src/features/hand-binding.ts',
  'src/features/private-state.ts',
  'src/features/write-through.ts',
  'renderers/refresh.ts',
  'renderers/sections.ts',
  'renderers/view.ts',
  'renderers/vuetify/index.ts',
]
/** Each file in these is an entry point too. */
const FOLDERS = ['src/messages/locales', 'renderers/kinds']
const dist = join(projectRoot, 'dist')
const manifest = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'))
// The package is among them, since the Vuetify renderer imports it by name, as any other kit's would.
const dependencies = [
  manifest.name,
  ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
]
const shared = { root: projectRoot, configFile: false, publicDir: false, logLevel: 'warn' }

// Under any other value (a test runner sets one) the Vue plugin writes this machine's paths into components.
process.env.NODE_ENV = 'production'

await buildModules()
await buildStylesheet('renderers/styles/index.css', 'style.css')
await buildStylesheet('renderers/vuetify/style.css', 'vuetify.css')
buildDeclarations()

function buildModules() {
  const more = FOLDERS.flatMap((folder) =>
    readdirSync(join(projectRoot, folder)).map((file) => `${folder}/${file}`),
  )
  return build({
    ...shared,
    plugins: [vue()],
    build: {
      target: 'es2022',
      minify: false,
      lib: { entry: [...ENTRIES, ...more], formats: ['es'] },
      rolldownOptions: {
        external: (id) => dependencies.some((name) => id === name || id.startsWith(`${name}/`)),
        output: { preserveModules: true, preserveModulesRoot: projectRoot, entryFileNames: '[name].js' },
      },
    },
  })
}

function buildStylesheet(source, name) {
  return build({
    ...shared,
    build: {
      emptyOutDir: false,
      // Left as written: lowering `light-dark()` or logical properties would change how the host page themes it.
      cssMinify: false,
      rolldownOptions: {
        input: join(projectRoot, source),
        output: { assetFileNames: name },
      },
    },
  })
}

function buildDeclarations() {
  const vueTsc = createRequire(import.meta.url).resolve('vue-tsc/bin/vue-tsc.js')
  const project = join(import.meta.dirname, 'tsconfig.build.json')
  const { status } = spawnSync(process.execPath, [vueTsc, '-p', project], { stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)

  // Under Node's module resolution, TypeScript finds `x.vue.d.ts` only through `x.vue.js`.
  for (const file of readdirSync(dist, { recursive: true }).filter((name) => name.endsWith('.d.ts'))) {
    const path = join(dist, file)
    const code = readFileSync(path, 'utf8')
    writeFileSync(path, code.replaceAll(/((?:from |import\()['"]\.[^'"]*\.vue)(['"])/g, '$1.js$2'))
  }
}
