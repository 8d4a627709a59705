import { cpSync, existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, inject, test } from 'vitest'
import { projectRoot } from '../../tools/source-aliases.js'
import { install, newProject, pinned, run } from './commands.js'

const app = join(inject('scratch'), 'vuetify-app')
const node = (...args: string[]) => run(app, process.execPath, ...args)

const PAGE = `
  import 'fieldwright/style.css'
  import 'fieldwright/vuetify.css'
  import { AutoForm, Fieldwright } from 'fieldwright'
  import { vuetifyRenderer } from 'fieldwright/vuetify'
  import { createApp } from 'vue'
  import { createVuetify } from 'vuetify'
  createApp(AutoForm).use(createVuetify()).use(Fieldwright, { renderer: vuetifyRenderer }).mount('main')`

let withoutVuetify

beforeAll(async () => {
  const others = pinned('vue', 'class-validator', 'class-transformer', 'vite', 'typescript')
  await install(newProject(app), inject('tarball'), ...others)
  withoutVuetify = {
    installed: existsSync(join(app, 'node_modules/vuetify')),
    main: await node('-e', 'import("fieldwright").then((all) => console.log(typeof all.useField))'),
    entry: await node('-e', 'import("fieldwright/vuetify").catch((error) => console.log(error.message))'),
  }
  await install(app, ...pinned('vuetify'))
})

test('Vuetify is not installed with the package, and only its own entry point misses it', () => {
  expect(withoutVuetify).toEqual({
    installed: false,
    main: 'function\n',
    entry: expect.stringContaining("Cannot find package 'vuetify'"),
  })
})

test('with Vuetify installed, an app builds with the renderer', async () => {
  writeFileSync(join(app, 'index.html'), '<main></main><script type="module" src="./page.js"></script>')
  writeFileSync(join(app, 'page.js'), PAGE)
  await expect(node('node_modules/vite/bin/vite.js', 'build')).resolves.toContain('built in')
})

test("the renderer's source compiles against the published types, which have no internal member", async () => {
  cpSync(join(projectRoot, 'renderers/vuetify'), join(app, 'kit'), { recursive: true })
  // Proves that the use of one would be found.
  writeFileSync(
    join(app, 'kit/internal.ts'),
    "import type { Field } from 'fieldwright'\n// @ts-expect-error\nexport type Context = Field['context']",
  )
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'preserve' }
  writeFileSync(join(app, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['kit'] }))
  await expect(node('node_modules/typescript/bin/tsc')).resolves.toBe('')
})
