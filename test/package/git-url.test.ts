import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, inject, test } from 'vitest'
import { copyCheckout, install, newProject, pinned, run } from './commands.js'

test('installing from a git URL builds the package', async () => {
  const repository = copyCheckout(join(inject('scratch'), 'repository'))
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false']
  const git = (...args) => run(repository, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args)
  await git('init')
  await git('add', '.')
  await git('commit', '-m', 'Snapshot')

  const app = newProject(join(inject('scratch'), 'from-git'))
  await install(
    app,
    `git+${pathToFileURL(repository)}`,
    ...pinned('vue', 'class-validator', 'class-transformer'),
  )

  const script = 'console.log(JSON.stringify(Object.keys(require("fieldwright"))))'
  const exported = JSON.parse(await run(app, process.execPath, '-e', script))
  expect(exported).toEqual(expect.arrayContaining(['AutoForm', 'FieldBuilder']))
  const built = readdirSync(join(app, 'node_modules/fieldwright/dist'))
  expect(built).toEqual(expect.arrayContaining(['index.d.ts', 'style.css']))
})
