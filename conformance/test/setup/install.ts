import { join } from 'node:path'
import { install, npm } from '../../../test/package/commands.js'

const root = join(import.meta.dirname, '../..')

/** Installs the packed package, which the tests then import, and builds the admin screen from it. */
export default async function installAndBuild(project) {
  await install(root, '--no-save', project.getProvidedContext().tarball)
  await npm(root, 'run', 'build')
}
