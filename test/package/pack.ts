import { mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { projectRoot } from '../../tools/source-aliases.js'
import { copyCheckout, npm } from './commands.js'

/** Packs the package once for all of these tests, from a copy, so that the checkout's dist/ is left alone. */
export default async function pack({ provide }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'fieldwright-package-')))
  const remove = () => rmSync(scratch, { recursive: true, force: true })
  try {
    const copy = copyCheckout(join(scratch, 'checkout'))
    symlinkSync(join(projectRoot, 'node_modules'), join(copy, 'node_modules'), 'junction')
    await npm(copy, 'pack', '--ignore-scripts=false', '--pack-destination', scratch)
  } catch (error) {
    remove()
    throw error
  }
  provide('scratch', scratch)
  provide(
    'tarball',
    join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith('.tgz')),
    ),
  )
  return remove
}
