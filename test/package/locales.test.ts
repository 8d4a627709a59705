import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { expect, inject, test } from 'vitest'
import { install, newProject, pinned, run } from './commands.js'

test('a bundle keeps the language that it imports for its effect, and no other', async () => {
  const root = newProject(join(inject('scratch'), 'locales'))
  await install(root, inject('tarball'), ...pinned('vue', 'class-validator', 'class-transformer'))
  writeFileSync(
    join(root, 'main.js'),
    `import 'fieldwright/locales/de'
    import { createBinder, FieldBuilder } from 'fieldwright'
    class Note {}
    FieldBuilder.TextField({ required: true })(Note.prototype, 'text')
    console.log(createBinder(Note, { text: '' }, { locale: 'de-DE' }).getField('text').errors[0])`,
  )
  const lib = { entry: 'main.js', formats: ['es'], fileName: () => 'main.mjs' }
  await build({ root, configFile: false, logLevel: 'error', build: { lib } })
  expect(await run(root, process.execPath, 'dist/main.mjs')).toBe('Text ist erforderlich\n')
  expect(readFileSync(join(root, 'dist/main.mjs'), 'utf8')).not.toContain('obligatoire')
})
