import { copyFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, inject, test } from 'vitest'
import { install, newProject, pinned, run } from './commands.js'

const server = join(inject('scratch'), 'server')

beforeAll(async () => {
  // The oldest class-validator that the package accepts; all other tests use the newest.
  await install(
    newProject(server),
    inject('tarball'),
    'class-validator@0.14.2',
    ...pinned('class-transformer'),
  )
  // npm brings it as a peer, which a server may prune.
  for (const name of ['vue', '@vue']) rmSync(join(server, 'node_modules', name), { recursive: true })
  copyFileSync(join(import.meta.dirname, 'scan-model.cjs'), join(server, 'scan-model.cjs'))
})

test('Vue is absent from the server that the next tests run on', async () => {
  await expect(run(server, process.execPath, '-e', 'require("vue")')).rejects.toThrow(
    "Cannot find module 'vue'",
  )
})

test.each(['import', 'require'])('fieldwright/model scans a class without Vue, loaded by %s', async (how) => {
  const output = await run(server, process.execPath, 'scan-model.cjs', how)
  expect(JSON.parse(output)).toEqual({ scanned: ['title'], invalid: ['title'], oneCopy: true })
})
